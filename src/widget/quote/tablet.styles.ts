import { css, type CSSResult } from 'lit';

export const tabletStyles: CSSResult = css`
  .screen:has(> .counter) {
    scroll-margin-top: var(--top);
    gap: 0;
    padding: 0;
  }
  .counter .bar {
    margin: 0;
    padding-inline: 1em;
    border-color: var(--line);
  }
  .counter .top {
    flex-wrap: wrap;
    column-gap: 0.6em;
  }
  .counter .tabs {
    flex: 1 1 auto;
    flex-wrap: wrap;
    margin: 0;
  }
  .counter .top > * {
    max-width: 100%;
  }
  .counter .top > small {
    flex: 1 1 4em;
    line-height: 1.3;
    text-align: end;
  }
  .counter .next {
    margin-left: 0;
  }
  .home-form {
    display: flex;
    flex-direction: column;
    gap: 0.7em;
    padding: 0.9em 1em;
    background: var(--wash);
  }
  .home-form h3 {
    margin-bottom: 0.3em;
    font-size: 0.875em;
  }
  .home-form .choices {
    gap: 0.4em;
  }
  .home-form :is(.asks-people, .asks-size) .choices {
    display: flex;
    flex-wrap: wrap;
  }
  .home-form :is(.asks-people, .asks-size) .choice {
    flex: 1 1 auto;
    width: auto;
    min-width: 44px;
  }
  .home-form :is(.asks-yen, .asks-switching) .choices {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--least)), 1fr));
  }
  .home-form .asks-yen {
    --least: 4.6em;
  }
  .home-form .asks-switching {
    --least: 9em;
  }
  .home-form .choice {
    position: relative;
    min-height: 44px;
    font-size: 0.875em;
    font-weight: 700;
    line-height: 1.25;
  }
  .home-form .choice:not(.tick) {
    justify-content: center;
    padding: 0.2em 0.15em;
    text-align: center;
  }
  .home-form .choice:not(.tick) input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .home-form .choice:not(.tick) span {
    font-size: 0.93em;
  }
  .home-form .tick {
    padding-block: 0.4em;
  }
  .home-form .several {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 6.6em), 1fr));
    gap: 0.4em;
  }
  .home-form .asks-total > .several {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .home-form .asks-total .field:has(select) {
    grid-column: 1 / -1;
  }
  .home-form .asks-yen .several,
  .home-form .asks-total details .several {
    grid-template-columns: minmax(0, 1fr);
  }
  .home-form .label,
  .home-form summary,
  .home-form .entry > span {
    font-size: 0.8125em;
    font-weight: 400;
  }
  .home-form .label small {
    display: none;
  }
  .home-form .entry {
    gap: 0.2em;
  }
  .home-form :is(select, [type='text']) {
    height: 44px;
    padding-inline: 0.35em;
  }
  .home-form summary {
    margin-bottom: -0.6em;
    padding-block: 0.9em;
  }
  .live-quote {
    container-type: inline-size;
  }
  .live-quote .hero {
    border-radius: 0;
    padding-block: 1.1em;
  }
  .live-quote .link {
    font-size: 0.875em;
  }
  .live-quote .band {
    padding-top: 0.8em;
    border-top: 0;
  }
  .held .big-figure,
  .held .year-bars {
    filter: grayscale(1);
  }
  @container (min-width: 44em) {
    .counter-panes {
      display: grid;
      grid-template-columns: clamp(19em, 35%, 26em) minmax(0, 1fr);
    }
    /* It stays in sight while a long form is scrolled. */
    .live-quote {
      position: sticky;
      top: calc(var(--top) + var(--pinned));
      align-self: start;
      max-height: calc(var(--seen) - var(--pinned));
      overflow-y: auto;
    }
  }
  @container (min-width: 40em) {
    .live-quote .summary-of-quote {
      grid-template-columns: minmax(0, 1.35fr) minmax(0, 1fr);
      align-items: center;
      column-gap: 1.25em;
    }
    .live-quote .columns {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .live-quote .columns > :first-child {
      padding-right: 0.75em;
    }
    .live-quote .columns > :last-child {
      padding-left: 0.75em;
    }
    .live-quote .plans {
      font-size: 0.875em;
    }
    .live-quote .big-figure {
      font-size: min(1.5em, 3cqi);
    }
    .live-quote .big-figure b {
      font-size: min(3.3em, 9.4cqi);
    }
  }
`;
