import { css, type CSSResult } from 'lit';

export const resultStyles: CSSResult = css`
  .summary {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em 2em;
  }
  .summary > .stack {
    gap: 0.6em;
  }
  .journey .summary {
    border-radius: 0;
  }
  .summary.bare {
    background: var(--wash);
  }
  @container (min-width: 44em) {
    .journey:has(.result) {
      max-width: 64em;
    }
    .journey :is(.summary:has(> .stack + .stack > *), .details:has(.dates)) {
      display: grid;
      grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr);
    }
    .journey .summary {
      align-items: center;
      padding-block: 1.6em;
    }
    .journey .big-figure {
      font-size: 1.35em;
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
  .share h3 {
    font-size: 1em;
  }
  .answered.band {
    padding-block: 0.25em;
  }
  .answered .link {
    font-size: max(0.875em, 14px);
  }
  .showing .details > :first-child {
    border-top: 0;
  }
  h4 {
    font-size: 0.9em;
  }
  :where(ul, ol.points) {
    padding-left: 1.25em;
  }
  .clause {
    color: var(--muted);
    font-size: max(0.78em, 11px);
    font-weight: 400;
    white-space: nowrap;
  }
  .summary h3 {
    font-size: clamp(1em, 5.2cqi, 1.25em);
  }
  .good h3 {
    color: var(--accent);
  }
  .summary .mark {
    margin-top: 0.125em;
  }
  .points li + li {
    margin-top: 0.2em;
  }
  .figures .big-figure > span {
    display: inline;
    white-space: normal;
  }
  .figures .big-figure:lang(en) > :last-child {
    display: block;
  }
  .figures .big-figure b {
    margin-inline: 0.03em;
  }
  .figures .long b {
    font-size: min(1.9em, 9cqi);
  }
  .rest {
    font-weight: 700;
  }
  .rest small {
    display: inline-block;
    font-weight: 400;
  }
  .summary :is(.small, .muted) {
    line-height: 1.55;
  }
  .provisos,
  .carried {
    font-size: 0.8125em;
  }
  .how {
    font-weight: 700;
    line-height: 1.5;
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
    padding-inline: 0;
    font-size: max(0.9em, 14px);
  }
  .summary .prompts:has(.link) {
    margin-block: min(0px, 0.625em - 22px);
  }
  .timeline.stack {
    gap: 0.5em;
  }
  .timeline svg {
    display: block;
    width: 100%;
    height: 20px;
    margin-top: 2px;
    overflow: visible;
    fill: var(--before);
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
    font-size: 0.8125em;
    line-height: 1.5;
  }
  .lane + .lane {
    margin-top: 0.6em;
  }
  .lane > span {
    margin-right: 0.25em;
    color: var(--muted);
  }
  .lane b {
    display: block;
  }
  .bills .muted {
    margin-left: 0.4em;
  }
  .track {
    fill: var(--wash);
  }
  .discount svg {
    fill: var(--accent);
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
  th > button {
    position: relative;
    width: 100%;
    min-height: 46px;
    border: 0;
    padding: 0 0 0 1.2em;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  th > button::before {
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
  th > [aria-expanded='true']::before {
    rotate: 45deg;
  }
  .working td {
    padding: 0.6em 0.8em;
    background: var(--wash);
    text-align: left;
    white-space: normal;
  }
  .steps,
  .reasons {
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
    font-size: 0.875em;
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
  .qr {
    width: min(100%, 22em);
    forced-color-adjust: none;
  }
  @media (forced-colors: active) {
    .timeline svg {
      fill: CanvasText;
    }
    .track {
      fill: Canvas;
    }
    .discount svg {
      fill: Highlight;
    }
    .timeline line {
      stroke: CanvasText;
    }
  }
`;
