import { css, type CSSResult } from 'lit';

/** Dark on white whatever the host's theme, but for its two colours. The chart gives way where the rest needs the page. */
export const proposalStyles: CSSResult = css`
  .proposal {
    --text: #1b2528;
    --paper: #fff;
    --muted: #3d484b;
    --line: #c9d2d3;
    --before: #c3cccf;
    --accent: var(--denki-accent, #0a6b5e);
    --on-accent: var(--denki-on-accent, #fff);
    --gutter: 6mm;
    display: flex;
    flex-direction: column;
    gap: 3mm;
    min-height: 256mm;
    background: #fff;
    color: var(--text);
    font-size: 10.5pt;
    line-height: 1.4;
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
  }
  .proposal :is(small, .muted, .item small, .hero .muted, .year-bars, .item.aside, footer, header p) {
    font-size: 9pt;
    line-height: 1.35;
  }
  .proposal header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    font-size: 15pt;
  }
  .proposal header p {
    text-align: end;
  }
  .proposal img {
    max-width: 60mm;
    max-height: 12mm;
  }
  .proposal .hero {
    display: flex;
    flex-direction: column;
    gap: 2mm;
    padding-block: 4mm;
    border-radius: 4mm;
  }
  .proposal .big-figure {
    font-size: 17pt;
  }
  .proposal .big-figure b {
    font-size: 42pt;
  }
  .proposal h3 {
    font-size: 11.5pt;
  }
  .side-by-side {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8mm;
  }
  .proposal .item {
    padding-block: 1.2mm;
    line-height: 1.35;
  }
  .if-room {
    flex: 1 1 0;
    container-type: size;
  }
  @container (max-height: 39mm) {
    .if-room .chart {
      display: none;
    }
  }
  .proposal .to-know {
    padding: 2mm 3mm;
    border: 1.2pt solid;
    font-size: 12pt;
    line-height: 1.35;
  }
  .proposal footer {
    display: flex;
    align-items: center;
    gap: 4mm;
  }
  .proposal figure {
    flex: none;
    width: 28mm;
    margin: 0;
    text-align: center;
  }
  .proposal .qr {
    display: block;
    width: 100%;
  }
  .shop-line {
    font-size: 11pt;
    font-weight: 700;
  }
`;
