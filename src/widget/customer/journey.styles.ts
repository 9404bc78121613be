import { css, type CSSResult } from 'lit';

export const journeyStyles: CSSResult = css`
  .journey {
    width: 100%;
    max-width: 46em;
    margin-inline: auto;
    scroll-margin-top: calc(var(--top) + 0.75em);
  }
  .program .link {
    margin: -0.75em -0.25em -0.4em;
  }
  .program h2 {
    font-size: clamp(1em, 4cqi, 1.3em);
  }
  .program h2 small {
    display: block;
    color: var(--muted);
    font-size: max(0.7em, 13px);
    font-weight: 400;
  }
  .program .standing {
    margin-top: 0.25em;
  }
  .running {
    padding: 0.45em 0.875em;
    border: 1px solid var(--accent);
    border-radius: calc(var(--radius) * 0.67);
    background: var(--tint);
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
  .running p + p {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.9em;
  }
  .running b {
    color: var(--accent);
    font-size: 1.33em;
  }
  .running span {
    display: inline-block;
  }
  .running p + p {
    font-size: 0.9em;
  }
  .journey .question h3 {
    font-size: 1.2em;
  }

  .progress {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1em;
  }
  progress {
    flex: 1 3em;
    width: 0;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    background: var(--line);
    appearance: none;
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background: var(--accent);
  }
  ::-moz-progress-bar {
    background: var(--accent);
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
