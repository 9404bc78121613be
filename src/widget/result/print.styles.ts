import { css, type CSSResult } from 'lit';

/** One A4 sheet for a program, 36 months included. The same markup as on screen, set smaller in two columns. */
export const printStyles: CSSResult = css`
  @media print {
    .root {
      container-type: normal;
      --denki-text: #000;
      --denki-background: #fff;
      font-size: 8pt;
      line-height: 1.4;
      word-break: normal;
      print-color-adjust: exact;
    }
    .screen,
    .stack {
      display: block;
      max-width: none;
      padding: 0;
    }
    .letterhead span:only-child {
      float: right;
    }
    .letterhead h2 {
      font-size: 14pt;
    }
    .summary {
      margin: 2mm 1px 3mm 0;
      padding: 2mm 4mm;
    }
    .figures b {
      font-size: 16pt;
    }
    .sections {
      columns: 2;
      column-gap: 8mm;
    }
    section,
    section + section {
      margin-bottom: 2.5mm;
      border: 0;
    }
    section h3 {
      margin-bottom: 1mm;
      border-bottom: 1px solid var(--edge);
      break-after: avoid;
    }
    section:not(.months),
    table,
    li {
      break-inside: avoid;
    }
    .timeline svg,
    .timeline .today,
    th > button::before {
      display: none;
    }
    .lane {
      margin-bottom: 0.5mm;
    }
    table {
      margin-bottom: 1.5mm;
      table-layout: auto;
      line-height: 1.2;
    }
    table small,
    .answers span {
      display: inline;
    }
    th,
    td,
    th > button,
    .after,
    tfoot tr,
    :is(.after, tfoot) th:first-child,
    .answers li,
    .steps li {
      height: auto;
      min-height: 0;
      padding: 0.2mm 0;
    }
    th > button span {
      display: inline-block;
      min-width: 7em;
    }
    .reasons li {
      margin-top: 0.3mm;
    }
    .reasons .reasons {
      font-size: 7.5pt;
    }
    .result > .muted {
      margin-top: 2mm;
    }
    .clause {
      font-size: 6.5pt;
    }
  }
`;
