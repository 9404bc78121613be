import { css, type CSSResult } from 'lit';

export const journeyStyles: CSSResult = css`
  .journey {
    width: 100%;
    max-width: 46em;
    margin-inline: auto;
    scroll-margin-top: var(--top);
  }
  .journey > :is(.notice, [role='status']:not(.unseen)) {
    margin: 0.75em var(--gutter);
  }
  .band.asked {
    border-top: 0;
    padding-top: 0.75em;
  }
  .way-back {
    display: flex;
    align-items: center;
    gap: 0.75em;
    min-height: 1em;
  }
  .way-back .link {
    flex: none;
    margin-block: -0.6em;
    font-size: 0.875em;
  }
  .journey .choice {
    font-weight: 700;
  }
  .program {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 52px;
    padding: 4px var(--gutter);
    font-size: min(0.875em, 5cqi);
  }
  .journey .notice.row:is(.day, .sample) {
    padding-block: 0.4em;
    font-size: min(0.8em, 4.5cqi);
  }
  .journey .notice.row.day {
    padding: 0;
    border: 0;
    background: none;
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
    line-height: 1.4;
  }
  .program .badge {
    font-size: 0.86em;
  }
  .running {
    padding: 0.6em var(--gutter);
    background: color-mix(in srgb, var(--accent) 10%, var(--paper));
    font-size: min(0.95em, 5.6cqi);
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
    font-size: min(1.25em, 9cqi);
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
    .asked > .has-ended,
    .question > :is(.hint, .way-back:has(.link)) {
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
