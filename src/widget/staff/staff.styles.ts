import { css, type CSSResult } from 'lit';

export const staffStyles: CSSResult = css`
  .screen:has(> .bar) {
    scroll-margin-top: var(--top);
    gap: 0;
    padding: 0 clamp(0.75em, 2cqi, 1.5em);
  }
  .bar {
    position: sticky;
    top: var(--top);
    z-index: 2;
    margin-inline: -4px;
    padding: 6px 4px;
    border-bottom: 1px solid var(--edge);
    background: var(--paper);
  }
  .top,
  .middle,
  .tabs,
  .notices {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .top {
    column-gap: 1em;
  }
  .wiped {
    flex: none;
    font-size: 0.875em;
  }
  button.next {
    margin-left: 0.75em;
  }
  .top > button {
    flex: none;
    font-size: 0.9em;
  }
  .tabs {
    flex: 1;
    align-items: stretch;
    min-width: 0;
    margin: -3px;
    padding: 3px;
    overflow-x: auto;
    line-height: 1.3;
  }
  .tab {
    flex: 0 1 auto;
    min-width: 7em;
    max-width: 16em;
    padding: 0 0.8em;
    font-size: 0.9em;
    line-height: 1.25;
  }
  .tab span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .middle {
    margin-top: 6px;
    column-gap: 1em;
  }
  .tools {
    flex: none;
    gap: 0.4em;
    font-size: 0.9em;
  }
  .tools .button {
    padding-inline: 0.65em;
  }
  [aria-disabled='true']:not(.primary) {
    border-style: dashed;
    color: var(--muted);
  }
  .gist {
    flex: 1;
    min-width: 0;
    min-height: 3.6em;
    padding: 0.25em 0.75em;
    border: 1px solid transparent;
    border-radius: calc(var(--radius) * 0.67);
    line-height: 1.4;
    align-content: center;
  }
  .gist:not(.good) {
    background: var(--wash);
  }
  .gist .marked {
    font-size: 0.95em;
    font-weight: 700;
  }
  .gist .mark {
    margin-top: 0.1em;
  }
  .gist b {
    font-size: 1.1em;
  }
  .gist.good {
    background: var(--tint);
  }
  .gist.good b {
    color: var(--saving);
  }
  .flag {
    padding: 0.1em 0.6em;
    border-radius: 1em;
    background: var(--text);
    color: var(--paper);
    font-size: 0.8em;
    font-weight: 700;
    white-space: nowrap;
  }
  .gist.stale,
  .stale .summary,
  .stale .timeline {
    --accent: var(--muted);
    --saving: var(--muted);
    --tint: var(--wash);
    color: var(--muted);
  }
  .gist.stale,
  .stale .summary {
    border: 1px dashed var(--edge);
  }
  .notices {
    flex-wrap: wrap;
    gap: 0 0.4em;
  }
  .notices .notice {
    flex: 1 1 auto;
    min-height: 2em;
    margin-top: 4px;
    padding: 0 0.75em;
    font-size: 0.8em;
  }
  /* The link keeps a finger's height to the touch, while its row takes less of the screen. */
  .notices .link {
    margin-block: -7px;
  }
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 0 clamp(1em, 2.5cqi, 2em);
  }
  .asking {
    gap: 1.25em;
    padding-block: 0.75em 2em;
  }
  .asking .question,
  .heading {
    gap: 0.4em;
    /* As a layer of its own, a question that a keystroke left alone is not painted again. */
    position: relative;
    z-index: 0;
  }
  /* So that a typed character lays out its own field, and not the page. */
  .question .entry {
    height: 3em;
    contain: size layout;
  }
  .asking h2 {
    font-size: 1.1em;
  }
  .asking h3 {
    font-size: 1em;
  }
  .heading .row {
    gap: 0 1em;
  }
  .heading .row:last-child {
    margin-block: -0.4em -0.8em;
  }
  .heading .field {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.6em;
  }
  .heading [type='text'] {
    width: 8.5em;
    height: 2.875em;
  }
  .asking .choices {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 13.5em), 1fr));
    font-size: 0.9em;
  }
  .asking .short {
    grid-template-columns: repeat(auto-fit, minmax(7.4em, 1fr));
  }
  .asking .choice {
    gap: 0.5em;
    min-height: 44px;
    padding-inline: 0.7em;
  }
  .showing {
    --gutter: 0.9em;
    padding-block: 0.75em;
  }
  .showing .summary {
    border-radius: var(--radius);
  }
  .showing .summary h3 {
    font-size: 1.05em;
  }
  .showing .big-figure {
    font-size: min(1.1em, 5cqi);
  }
  .showing .qr {
    width: min(100%, 20em);
  }
  .to-scan {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75em;
  }
  .to-scan p {
    flex: 1 1 6em;
  }
  .to-scan .qr {
    flex: none;
    width: min(60%, 11em);
  }
  .idle {
    position: sticky;
    top: calc(var(--top) + 0.5em);
    z-index: 3;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    margin-inline: 1em;
    padding: 0.75em 1em;
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    background: var(--tint);
    box-shadow: 0 2px 12px #0003;
  }
  @container (max-width: 40em) {
    .top,
    .middle {
      flex-wrap: wrap;
    }
    .tabs,
    .gist {
      flex-basis: 100%;
    }
    .tab {
      flex: 1 1 5em;
      min-width: 5em;
      padding-inline: 0.3em;
    }
    .tools {
      flex: initial;
      order: 1;
    }
    button.next {
      margin-left: auto;
    }
  }
  /* With very large text the bar would leave no room under it. */
  @container (max-width: 18em) {
    .bar {
      position: static;
    }
  }
  @media (max-height: 26em) {
    .bar {
      position: static;
    }
  }
  @container (min-width: 40em) {
    .panes {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .showing {
      position: sticky;
      top: calc(var(--top) + var(--pinned));
      height: calc(var(--seen) - var(--pinned));
      contain: strict;
      margin-inline: -6px;
      padding-inline: 6px;
      overflow-y: auto;
    }
    .showing :is(button, input, select, summary) {
      scroll-margin-top: 0.25em;
    }
  }
`;
