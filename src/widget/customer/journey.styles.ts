import { css, type CSSResult } from 'lit';

export const journeyStyles: CSSResult = css`
  .journey {
    width: 100%;
    max-width: 46em;
    margin-inline: auto;
    scroll-margin-top: calc(var(--top) + 0.75em);
  }
  .program {
    display: flex;
    align-items: center;
    gap: 0.5em;
    margin-block: -0.5em -0.35em;
    min-height: 44px;
    font-size: min(0.875em, 5cqi);
  }
  .journey .notice.row:is(.day, .sample) {
    padding-block: 0.4em;
    font-size: min(0.8em, 4.5cqi);
  }
  .journey :is(.day, .sample) .link {
    margin-block: -0.5em;
  }
  .program .link {
    margin-inline: -14px -10px;
    font-size: 1.8em;
    text-decoration: none;
  }
  .program h2 {
    flex: 1;
    min-width: 0;
    font-size: 1.07em;
    line-height: 1.3;
  }
  .program .badge {
    font-size: 0.86em;
  }
  .running {
    padding: 0.4em 0.75em;
    border-radius: calc(var(--radius) * 0.67);
    background: color-mix(in srgb, var(--text) 6%, var(--paper));
    font-size: min(0.9em, 5.6cqi);
    font-weight: 700;
    line-height: 1.45;
  }
  /* Not where large text or a keyboard would leave no room for the question under it. */
  @media (min-height: 26em) {
    @container (min-width: 14em) {
      .running {
        position: sticky;
        top: var(--top);
        z-index: 1;
      }
    }
  }
  .journey .question h3 {
    font-size: min(1.2em, 9.5cqi);
    line-height: 1.4;
  }
  progress {
    display: block;
    width: 100%;
    height: 0.3em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    appearance: none;
    background: var(--line);
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
  .back-then {
    margin-bottom: -0.6em;
    font-size: min(0.875em, 5.6cqi);
  }
  /* With very large text the answers come first, so that one is in view. */
  @container (max-width: 14em) {
    .question > .hint {
      order: 1;
    }
    /* A whole phrase no longer fits a line. */
    :is(.question, .how) .phrased {
      word-break: inherit;
    }
  }
  .beside {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.5em;
  }
  @container (min-width: 44em) {
    .drawing {
      grid-template-columns: minmax(0, 1fr) 15em;
    }
  }
  .actions {
    justify-content: end;
    margin-top: 0.25em;
  }
  .actions .primary {
    min-width: 5.5em;
  }
  .actions .link {
    margin-right: auto;
  }
  figure {
    max-width: 16em;
  }
  .slip {
    margin-bottom: 0.4em;
    padding: 0.8em;
    border: 1px solid var(--line);
    background: var(--wash);
    color: var(--muted);
    font-size: 0.75em;
  }
  .slip b {
    display: block;
    margin-bottom: 0.4em;
    text-align: center;
  }
  .slip p {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 0.1em 0.4em;
    border-top: 1px solid var(--line);
    white-space: pre-wrap;
  }
  .slip .here {
    position: relative;
    border-radius: 3px;
    outline: 2px solid var(--accent);
    background: var(--paper);
    color: var(--text);
    font-weight: 700;
  }
`;
