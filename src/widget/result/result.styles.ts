import { css, type CSSResult } from 'lit';

export const resultStyles: CSSResult = css`
  .result,
  .sections {
    gap: 1.5em;
  }
  /* So that a keystroke lays out and paints only the parts that it changed. */
  @media screen {
    section,
    .summary,
    .question {
      contain: layout style;
    }
  }
  section + section {
    padding-top: 1.25em;
    border-top: 1px solid var(--line);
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
    padding: clamp(1em, 3cqi, 1.5em);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--wash);
  }
  .good {
    border-color: var(--accent);
    background: var(--tint);
  }
  .summary h3 {
    font-size: clamp(1.1em, 5.4cqi, 1.35em);
  }
  .summary .mark {
    margin-top: 0.125em;
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 2.5em;
  }
  .figures dt {
    font-size: 0.875em;
  }
  .figures b {
    font-size: clamp(1.45em, 7cqi, 2em);
    line-height: 1.25;
  }
  .figures small {
    white-space: nowrap;
  }
  .good .figures b {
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
  .timeline svg,
  .chart svg {
    display: block;
    width: 100%;
    height: 18px;
    overflow: visible;
    fill: var(--edge);
  }
  .timeline .today {
    height: 26px;
    fill: var(--text);
    font-size: 0.8em;
  }
  .timeline line {
    stroke: var(--text);
    stroke-width: 2;
  }
  .lane {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 1em;
    margin-bottom: 0.7em;
    font-size: 0.9em;
  }
  .lane dt,
  .lane dd {
    grid-column: 1 / -1;
  }
  .lane dt {
    color: var(--muted);
  }
  .track {
    fill: var(--line);
  }
  .discount dd {
    font-size: 1.1em;
    font-weight: 700;
  }
  .discount svg,
  .chart svg {
    fill: var(--accent);
  }
  .other svg {
    fill: color-mix(in srgb, var(--accent) 40%, var(--paper));
  }
  .chart svg {
    height: 5em;
    border-top: 1px dashed var(--line);
    border-bottom: 1px solid var(--edge);
  }
  .chart p {
    display: flex;
    justify-content: space-between;
    color: var(--muted);
    font-size: 0.75em;
  }
  .each span {
    flex: 1;
    text-align: center;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    /* So that a new figure does not have every cell measured again. */
    table-layout: fixed;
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
    white-space: nowrap;
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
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
  @container (max-width: 26em) {
    :lang(en) :is(th, td) {
      white-space: normal;
      overflow-wrap: normal;
    }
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
    min-height: 44px;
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
  section:has(> h3 > button) {
    margin-bottom: -1em;
    padding-top: 0.5em;
  }
  section:has(> h3 > [aria-expanded='true']) {
    margin-bottom: 0;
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
  .aside > p,
  .aside > p .mark {
    color: var(--muted);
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
  :is(.next, .share) > .button {
    align-self: start;
    min-width: min(100%, 16em);
  }
  .qr {
    width: min(100%, 22em);
    forced-color-adjust: none;
  }
  @media (forced-colors: active) {
    .timeline svg,
    .timeline .today,
    .chart svg {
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
