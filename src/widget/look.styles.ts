import { css, type CSSResult } from 'lit';

/** What the quote and a campaign's page have in common: a tinted head, one large figure, and plain bands under it. */
export const lookStyles: CSSResult = css`
  .screen:has(> .full-width) {
    gap: 0;
    padding: 0;
  }
  .screen:has(> .full-width) > :not(.full-width) {
    margin: 0.75em var(--gutter);
  }
  .hero,
  .band {
    padding: 1.15em var(--gutter);
  }
  .hero {
    border-radius: var(--radius) var(--radius) 0 0;
    background: linear-gradient(
      color-mix(in srgb, var(--accent) 12%, var(--paper)),
      color-mix(in srgb, var(--accent) 3%, var(--paper))
    );
  }
  .band {
    border-top: 8px solid var(--wash);
  }
  .hero + .band {
    border-top: 0;
  }
  .band h3 {
    font-size: 1.05em;
  }
  .gain {
    color: var(--saving);
  }
  .whole {
    display: inline-block;
    white-space: pre-wrap;
  }
  .lead-in {
    font-weight: 700;
    line-height: 1.45;
  }
  .big-figure {
    margin-bottom: 0.2em;
    font-size: min(1.2em, 7cqi);
    font-weight: 700;
    line-height: 1.2;
  }
  .big-figure > span {
    display: inline-block;
    white-space: pre-wrap;
  }
  .big-figure b {
    font-size: min(2.85em, 15cqi);
    letter-spacing: -0.02em;
    line-height: 1.1;
  }
  .big-figure .in-words {
    font-size: 1.6em;
  }
  .tag {
    display: inline-block;
    padding: 0.1em 0.85em;
    border: 1px solid transparent;
    border-radius: 99em;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.75rem;
    font-weight: 700;
    line-height: 1.5;
    vertical-align: 0.15em;
  }
  .tag.plain {
    background: var(--line);
    color: var(--text);
  }
  .button.large {
    width: 100%;
    min-height: 3.1em;
    font-size: 1.06em;
    text-align: center;
  }
  .items,
  .to-know,
  .remarks {
    padding: 0;
    list-style: none;
  }
  .item {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 0.75em;
    padding: 0.55em 0;
    line-height: 1.5;
  }
  .items > .item {
    border-bottom: 1px solid var(--line);
  }
  .item > :last-child:not(:first-child) {
    flex: none;
    max-width: 52%;
    text-align: end;
  }
  .item small {
    display: block;
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 400;
  }
  .item.aside {
    font-size: 0.9em;
  }
  .item:has(> .link) {
    align-items: center;
    padding-block: 0.3em;
  }
  .to-know {
    padding: 0.6em 0.9em;
    border: 1px solid color-mix(in srgb, var(--text) 26%, var(--paper));
    border-radius: calc(var(--radius) * 0.83);
    font-size: 0.8125em;
    line-height: 1.55;
  }
  .to-know li + li,
  .remarks li + li {
    margin-top: 0.3em;
  }
  .remarks {
    color: var(--muted);
    font-size: 0.8125em;
    line-height: 1.55;
  }
  .remarks:not(:has(li)) {
    display: none;
  }
  .unfolds button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    min-height: 48px;
    padding: 0;
    border: solid var(--line);
    border-width: 0 0 1px;
    background: none;
    font-size: 0.95em;
    font-weight: 700;
    text-align: start;
    cursor: pointer;
  }
  .unfolds button::after {
    content: '＋' / '';
    color: var(--accent);
  }
  .unfolds [aria-expanded='true']::after {
    content: '−' / '';
  }
  .unfolded {
    padding-block: 0.75em;
  }
  @container (max-width: 17em) {
    .item {
      flex-wrap: wrap;
    }
    .item > :last-child:not(:first-child) {
      max-width: none;
      text-align: start;
    }
    :is(.hero, .band) .phrased {
      word-break: inherit;
    }
  }
`;
