import { css, type CSSResult } from 'lit';

/** For a reader of seventy: nothing under 10 pt, and dark on white whatever the host's theme. */
export const sheetStyles: CSSResult = css`
  @media print {
    .root {
      container-type: normal;
      --accent: #000;
      --alert: #000;
      --text: #000;
      --muted: #000;
      --paper: #fff;
      --wash: #fff;
      --tint: #fff;
      --edge: #000;
      --on-accent: #fff;
      --line: #777;
      font-size: 10pt;
      line-height: 1.35;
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
    padding-left: 8mm;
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
    gap: 1.5mm;
    margin: 2mm 1px 0 0;
    padding: 3mm 5mm;
    border: 1.5pt solid;
  }
  .sheet .summary h3 {
    font-size: 15pt;
  }
  .sheet .figures b {
    font-size: 20pt;
  }
  .sheet .period p,
  .sheet .rest {
    font-size: 12pt;
  }
  .sheet section,
  .sheet footer {
    margin-top: 2.5mm;
  }
  .sheet section h3 {
    margin-bottom: 1mm;
    border-bottom: 1pt solid;
    font-size: 12pt;
    break-after: avoid;
  }
  .sheet :is(tr, li) {
    height: auto;
    break-inside: avoid;
  }
  .sheet :is(th, td, th:first-child) {
    padding-block: 0.6mm;
    padding-left: 0;
  }
  .sheet table small {
    display: inline;
  }
`;
