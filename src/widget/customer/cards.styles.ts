import { css, type CSSResult } from 'lit';

export const cardStyles: CSSResult = css`
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17em), 1fr));
    gap: 1em;
    padding: 0;
    list-style: none;
  }
  .card {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
    padding: 1.25em;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.17);
    background: linear-gradient(color-mix(in srgb, var(--accent) 10%, var(--paper)), var(--paper) 70%);
  }
  .card .button {
    min-height: 3.1em;
    margin-top: auto;
  }
  /* The figure comes a moment after the card, which must not jump for it. */
  .worth {
    min-height: 3.4em;
  }
  .teaser > * {
    display: block;
  }
  .teaser b {
    color: var(--saving);
    font-size: 1.3em;
    line-height: 1.45;
  }
  .past .worth {
    min-height: 1.6em;
  }
  .card.past {
    background: var(--wash);
  }
  .past .teaser b {
    color: var(--muted);
    font-size: 1.05em;
  }
  .teaser b + b {
    font-size: 1em;
  }
  .standing {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 0.6em;
    font-size: 0.875em;
    color: var(--muted);
  }
  .badge {
    padding: 0.05em 0.8em;
    border: 1px solid;
    border-radius: 1em;
    font-weight: 700;
    white-space: nowrap;
  }
  .badge.open {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
`;
