import { css, type CSSResult } from 'lit';

/** For a reader of seventy: nothing under 10 pt, and dark on white whatever the host's theme. */
export const sheetStyles: CSSResult = css`
  @media print {
    .root {
      container-type: normal;
      --accent: #000;
      --alert: #000;
      --saving: #000;
      --text: #000;
      --muted: #000;
      --paper: #fff;
      --wash: #fff;
      --tint: #fff;
      --edge: #000;
      --on-accent: #fff;
      --line: #777;
      font-size: 10pt;
      line-height: 1.3;
    }
  }
  .sheet + .sheet {
    break-before: page;
  }
  .sheet :is(p, ul, li, small, dt, dd, table, h4, .small, .muted, .reasons) {
    font-size: 10pt;
  }
  .sheet header p {
    display: flex;
    align-items: center;
    justify-content: space-between;
    flex-wrap: wrap;
    gap: 0 1em;
  }
  .sheet header .stamp,
  .sheet .shop {
    justify-content: center;
    margin: 0 1px 2mm 0;
    padding: 1.5mm 4mm;
    border: 1.5pt solid;
    font-size: 11pt;
  }
  .sheet .stamp {
    font-weight: 700;
  }
  .shop b {
    display: inline-block;
    margin-left: 1em;
    white-space: pre-line;
  }
  .sheet .clause::before {
    content: '[';
  }
  .sheet .clause::after {
    content: ']';
  }
  .run-on span + span::before {
    content: '／';
  }
  .sheet img {
    height: 8mm;
    margin-right: 3mm;
    vertical-align: middle;
  }
  .sheet .cautions {
    margin: 2mm 1px 0 0;
    padding: 1.5mm 3mm 1.5mm 8mm;
    list-style: disc;
    line-height: 1.3;
    border: 1.5pt solid;
    border-radius: 0;
  }
  .sheet .cautions li {
    font-size: 12pt;
  }
  .sheet h2 {
    font-size: 16pt;
  }
  .sheet .summary {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: 1.5mm 5mm;
    margin: 1mm 1px 0 0;
    padding: 2mm 3mm;
    border: 1.5pt solid;
  }
  .sheet .summary > p {
    grid-column: 1 / -1;
  }
  .sheet .summary > .stack {
    gap: 1mm;
  }
  .sheet .summary :is(.small, .muted) {
    line-height: inherit;
  }
  .sheet .points li {
    margin: 0;
  }
  /* Breaking between phrases would cost a line in every few. */
  .sheet :is(p:not(.big-figure), li, li .phrased) {
    word-break: normal;
  }
  .side-by-side {
    display: flex;
    gap: 5mm;
  }
  .side-by-side > * {
    flex: 1;
  }
  .sheet .summary h3 {
    font-size: 14pt;
  }
  .sheet .big-figure {
    margin: 0;
    font-size: 14pt;
  }
  .sheet .big-figure b {
    font-size: 26pt;
  }
  .sheet .period p,
  .sheet .rest {
    font-size: 11pt;
  }
  .sheet section,
  .sheet footer {
    margin-top: 2mm;
  }
  .sheet section h3 {
    margin-bottom: 1mm;
    border-bottom: 1pt solid;
    font-size: 11pt;
    line-height: 1.3;
    break-after: avoid;
  }
  .sheet :is(tr, li) {
    height: auto;
    break-inside: avoid;
  }
  .sheet :is(th, td, th:first-child) {
    padding-block: 0.3mm;
    padding-left: 0;
  }
  .side-by-side > :has(.with-bills) {
    flex: 1.5;
  }
  .sheet td {
    word-break: keep-all;
  }
  .sheet table small {
    display: inline-block;
  }
`;
