import { css, type CSSResult } from 'lit';

export const staffStyles: CSSResult = css`
  .screen:has(.toolbar) {
    gap: 0.75em;
    padding-top: 1em;
  }
  .toolbar {
    align-items: start;
  }
  .toolbar .field {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.6em;
  }
  .toolbar .notice {
    min-height: 44px;
    padding-block: 0;
    font-size: 0.8em;
  }
  .toolbar > button:first-of-type {
    margin-left: auto;
  }
  .toolbar [type='text'] {
    width: 9.5em;
    height: 44px;
  }
  @container (max-width: 56em) {
    .toolbar .notice {
      order: 1;
      flex-basis: 100%;
    }
  }
  .tabs {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 13em), 1fr));
    gap: 0.5em;
  }
  .tab {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    font-size: 0.9em;
    text-align: start;
  }
  .tab small {
    color: var(--muted);
    font-weight: 400;
  }
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 2em;
  }
  .asking {
    gap: 1.25em;
  }
  .asking .question {
    gap: 0.4em;
  }
  .asking h3 {
    font-size: 1em;
  }
  .asking .choices {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 12.5em), 1fr));
    align-items: stretch;
    font-size: 0.9em;
  }
  .asking .short {
    grid-template-columns: repeat(auto-fit, minmax(5.6em, 1fr));
  }
  .asking .choice {
    gap: 0.5em;
    min-height: 44px;
    padding-inline: 0.7em;
  }
  .asking :is(button, input, select, summary) {
    scroll-margin-bottom: 6em;
  }
  .ticker,
  .idle {
    padding: 0.75em 1em;
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    background: var(--tint);
    box-shadow: 0 2px 12px #0003;
    font-weight: 700;
  }
  .ticker {
    position: sticky;
    bottom: 0.75em;
    z-index: 1;
  }
  .idle {
    position: sticky;
    top: 0.75em;
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    margin-inline: 1em;
  }
  @media screen and (orientation: landscape) {
    @container (min-width: 50em) {
      .panes {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
      .showing {
        position: sticky;
        top: 0;
        height: 100dvh;
        contain: strict;
        margin: -6px;
        padding: 6px;
        overflow-y: auto;
      }
      .ticker {
        display: none;
      }
    }
  }
`;
