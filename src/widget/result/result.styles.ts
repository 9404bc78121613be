import { css, type CSSResult } from 'lit';

export const resultStyles: CSSResult = css`
  .result {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 0.5em 2.5em;
  }
  @container (min-width: 52em) {
    .journey:has(.result) {
      max-width: 64em;
    }
    .result {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    @media (min-height: 36em) {
      .result > .summary {
        position: sticky;
        top: calc(var(--top) + 1em);
      }
    }
  }
  @container (max-width: 38em) {
    .journey .for-wide {
      display: none;
    }
  }
  /* So that a keystroke lays out and paints only the parts that it changed. */
  @media screen {
    section,
    .summary,
    .question {
      contain: layout style;
    }
  }
  .details > section {
    border-top: 1px solid var(--line);
  }
  .details > .timeline {
    border: 0;
  }
  .share h3,
  .details h3 {
    font-size: 1em;
  }
  .fold > div {
    padding: 0.25em 0 1.25em;
  }
  h4 {
    font-size: 0.9em;
  }
  ul {
    padding-left: 1.25em;
  }
  .clause {
    color: var(--muted);
    font-size: max(0.78em, 11px);
    font-weight: 400;
    white-space: nowrap;
  }
  .summary {
    gap: 0.5em;
    padding: clamp(min(0.75em, 12px), 3cqi, 1.5em);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--wash);
  }
  .good {
    border-color: var(--accent);
    background: var(--tint);
  }
  .summary h3 {
    font-size: clamp(1em, 4.7cqi, 1.3em);
  }
  .summary .mark {
    margin-top: 0.125em;
  }
  .points :is(li, .phrased) {
    white-space: pre-line;
  }
  .figures > b {
    display: block;
    font-size: clamp(1.3em, 7.4cqi, 2em);
    line-height: 1.3;
  }
  .rest {
    font-weight: 700;
  }
  .rest small {
    display: inline-block;
    font-weight: 400;
  }
  .summary :is(.small, .muted) {
    line-height: 1.5;
  }
  .provisos,
  .carried {
    font-size: 0.8em;
  }
  .cautions {
    padding: 0.45em 0.6em 0.45em 1.7em;
    border: 1px solid var(--edge);
    border-radius: calc(var(--radius) * 0.5);
    background: var(--paper);
    font-size: 0.875em;
    line-height: 1.45;
  }
  .how {
    font-weight: 700;
    line-height: 1.5;
  }
  [part='apply'] {
    min-height: 3em;
  }
  .good .figures > b {
    color: var(--accent);
  }
  .supposed {
    border: 1px dashed var(--edge);
    background: var(--paper);
  }
  .prompts {
    display: grid;
    justify-items: start;
  }
  .prompts:not(:has(*)) {
    display: none;
  }
  .prompts .link {
    font-size: max(0.9em, 14px);
  }
  .summary .prompts:has(.link) {
    margin-block: min(0px, 0.625em - 22px);
  }
  .timeline {
    padding-bottom: 0.25em;
  }
  .timeline svg {
    display: block;
    width: 100%;
    height: 12px;
    overflow: visible;
    fill: var(--edge);
  }
  .timeline line {
    stroke: var(--text);
    stroke-width: 2;
  }
  .timeline .axis {
    height: 1.4em;
    fill: var(--muted);
    font-size: min(0.75em, 5cqi);
  }
  .timeline .axis line {
    stroke: var(--line);
    stroke-width: 1;
  }
  .lane {
    margin-top: 0.25em;
    font-size: 0.8em;
    line-height: 1.5;
  }
  .lane > :first-child {
    margin-right: 0.25em;
    color: var(--muted);
  }
  .lane .phrased {
    display: inline-block;
  }
  .track {
    fill: var(--line);
  }
  .discount svg {
    fill: var(--accent);
  }
  .other svg {
    fill: color-mix(in srgb, var(--accent) 40%, var(--paper));
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9em;
    line-height: 1.4;
  }
  tr {
    border-bottom: 1px solid var(--line);
  }
  th,
  td {
    padding: 0.25em 0 0.25em 0.5em;
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
  }
  td {
    overflow-wrap: normal;
  }
  td > b {
    white-space: nowrap;
  }
  /* Three columns would break a figure in two, so a bill's name goes above its figures. */
  @container (max-width: 21em) {
    .with-bills tr {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      align-items: center;
      height: auto;
    }
    .with-bills :is(th:first-child, .working td) {
      grid-column: 1 / -1;
    }
  }
  thead,
  table small,
  .after {
    color: var(--muted);
  }
  table small {
    display: block;
    font-size: 0.85em;
  }
  .after,
  tfoot tr {
    height: 3em;
  }
  :is(.after, tfoot) th:first-child {
    padding-left: 1.2em;
  }
  :is(th, h3) > button {
    position: relative;
    width: 100%;
    min-height: 46px;
    border: 0;
    padding: 0 0 0 1.2em;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  :is(th, h3) > button::before {
    content: '';
    position: absolute;
    top: calc(50% - 0.25em);
    left: 0.1em;
    width: 0.4em;
    height: 0.4em;
    border: solid var(--accent);
    border-width: 0 2px 2px 0;
    rotate: -45deg;
  }
  :is(th, h3) > [aria-expanded='true']::before {
    rotate: 45deg;
  }
  .working td {
    padding: 0.6em 0.8em;
    background: var(--wash);
    text-align: left;
    white-space: normal;
  }
  .steps,
  .reasons,
  .answers {
    padding: 0;
    list-style: none;
  }
  .steps li {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    padding: 0.25em 0;
  }
  .steps li > :last-child {
    margin-left: auto;
    text-align: right;
  }
  .steps .clause {
    display: inline;
  }
  .chip {
    padding-inline: 0.9em;
    font-size: 0.9em;
    font-weight: 400;
  }
  .reasons li {
    margin-top: 0.35em;
  }
  .reasons .reasons {
    margin-left: 0.6em;
    padding-left: 0.8em;
    border-left: 1px solid var(--line);
    font-size: max(0.92em, 13px);
  }
  .advice {
    display: block;
    font-size: 0.9em;
    font-weight: 700;
  }
  .answers li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    padding: 0.3em 0;
  }
  .answers span {
    display: block;
    color: var(--muted);
  }
  .answers .link {
    flex: none;
  }
  .qr {
    width: min(100%, 22em);
    forced-color-adjust: none;
  }
  @media (forced-colors: active) {
    .timeline svg {
      fill: CanvasText;
    }
    .discount svg {
      fill: Highlight;
    }
    .timeline line {
      stroke: CanvasText;
    }
  }
`;
