import { css, type CSSResult } from 'lit';

export const quoteStyles: CSSResult = css`
  .quote {
    scroll-margin-top: var(--top);
  }
  .quote > .notice {
    margin: 0.5em var(--gutter);
  }
  .opening {
    padding-block: 1.4em 1.2em;
  }
  .opening h2 {
    margin-bottom: 0.35em;
    font-size: min(clamp(1.55em, 4.2cqi, 2.1em), 11cqi);
    line-height: 1.35;
  }
  .one-question {
    max-width: 36em;
    margin-inline: auto;
  }
  .quote .question {
    border-top: 0;
  }
  .quote .question h3 {
    font-size: min(1.25em, 9cqi);
    line-height: 1.4;
  }
  .steps-so-far {
    display: flex;
    align-items: center;
    gap: 0.75em;
    margin-top: -0.6em;
  }
  .steps-so-far .link {
    flex: none;
  }
  .quote .choices {
    gap: 0.6em;
  }
  .quote .choice {
    font-weight: 700;
  }
  .quote :is(.asks-people, .asks-size) .short {
    grid-template-columns: repeat(auto-fill, minmax(max(30%, min(100%, 5em)), 1fr));
  }
  .quote .short .choice {
    flex-direction: column;
    justify-content: center;
    gap: 0.2em;
    padding: 0.7em 0.2em;
    text-align: center;
  }
  .quote .short .choice::after {
    display: none;
  }
  .family {
    max-width: 100%;
    height: 28px;
    fill: var(--accent);
  }
  .tick {
    padding-block: 0.75em;
  }
  .tick input {
    width: 1.35em;
    height: 1.35em;
  }
  .quote figure {
    margin-inline: auto;
  }
  .campaign-list,
  .plans {
    padding: 0;
    list-style: none;
  }
  .campaign-list {
    columns: 15em;
    column-gap: 1.5em;
  }
  .campaign-list li {
    break-inside: avoid;
    padding-bottom: 0.7em;
    border-bottom: 1px solid var(--line);
  }
  .campaign-list .standing {
    color: var(--muted);
    font-size: 0.8125em;
  }
  button.item {
    width: 100%;
    border: 0;
    background: none;
    text-align: start;
    cursor: pointer;
  }
  .campaign-list .item {
    align-items: center;
    padding-bottom: 0.25em;
  }
  .campaign-list .item::after {
    content: '›' / '';
    color: var(--accent);
    font-size: 1.5em;
  }
  .summary-of-quote {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em 2em;
  }
  .summary-of-quote > :is(.notice, .year-bars) {
    grid-column: 1 / -1;
  }
  .verdict h2 {
    margin-bottom: 0.35em;
    font-size: 1.25em;
  }
  .hero .muted {
    font-size: 0.8125em;
    line-height: 1.55;
  }
  .year-bars {
    display: grid;
    grid-template-columns: fit-content(32%) minmax(0, 1fr);
    align-items: center;
    gap: 0.4em 0.75em;
    font-size: 0.8125em;
    line-height: 1.25;
  }
  .year-bar {
    display: block;
    min-width: fit-content;
    padding: 0.4em 0.7em;
    border: 1px solid transparent;
    border-radius: calc(var(--radius) * 0.58);
    background: var(--before);
    font-size: 1.08em;
    font-weight: 700;
    text-align: end;
    transition: width 0.25s;
  }
  .year-bar.of-offer {
    background: var(--accent);
    color: var(--on-accent);
  }
  .the-home {
    padding-block: 0.5em 0.75em;
  }
  .the-home > .row {
    flex-wrap: nowrap;
    justify-content: space-between;
  }
  .the-home .link,
  .breakdown .link {
    flex: none;
    max-width: 100%;
    font-size: 0.875em;
  }
  .quote .question .link {
    font-size: 0.875em;
  }
  .quote section.stack {
    gap: 0.4em;
  }
  .quote h4 {
    margin-top: 0.5em;
    font-size: 0.9em;
  }
  .chart .row {
    margin-bottom: 0.5em;
    gap: 0 0.75em;
  }
  .chart h3 {
    flex: 1 0 auto;
  }
  .chart > svg {
    display: block;
    width: 100%;
  }
  .chart path {
    stroke: var(--line);
  }
  .chart text {
    fill: var(--muted);
    font-size: 11px;
  }
  .chart .of-now {
    --ink: var(--before);
  }
  .chart .of-offer {
    --ink: var(--accent);
  }
  .chart rect {
    fill: var(--ink);
  }
  .key {
    color: var(--muted);
  }
  .key::before {
    content: '■ ';
    color: var(--ink);
  }
  .plans {
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    margin-top: 0.3em;
  }
  .plans .plan {
    padding: 0.7em 0.85em;
    border: 1px solid var(--edge);
    border-radius: calc(var(--radius) * 1.17);
  }
  .plans [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--tint);
  }
  .plans .item > :last-child {
    max-width: 60%;
  }
  .likely {
    font-size: 0.875em;
  }
  .plans .left-out {
    border-color: var(--line);
    color: var(--muted);
  }
  .left-out small {
    display: block;
  }
  .tools-of-quote > .row {
    margin-top: 0.5em;
  }
  .quote .qr {
    width: min(100%, 15em);
  }
  @container (max-width: 17em) {
    .quote .item > :last-child:not(:first-child) {
      max-width: 100%;
    }
    .the-home > .row {
      flex-wrap: wrap;
    }
    .year-bars {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @container (min-width: 46em) {
    .first-screen:has(> * + *),
    .columns,
    .summary-of-quote {
      display: grid;
      grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr);
    }
    .columns {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    /* A long list takes two columns, so that all of it is on the first screen. */
    .first-screen:has(.campaign-list > :nth-child(5)) {
      grid-template-columns: minmax(23em, 1fr) minmax(0, 1.5fr);
    }
    .first-screen > .band {
      border-top: 0;
    }
    .first-screen > :only-child {
      max-width: 36em;
    }
    .summary-of-quote {
      align-items: center;
      padding-block: 1.6em;
    }
    .summary-of-quote .big-figure {
      font-size: 1.45em;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .year-bar {
      transition: none;
    }
  }
`;
