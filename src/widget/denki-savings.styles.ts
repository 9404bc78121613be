import { css, type CSSResult } from 'lit';

export const baseStyles: CSSResult = css`
  :host {
    display: block;

    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  /* A query container has no width of its own, so a parent that fits its content would shrink to nothing. A picture has one, and gives way. */
  .strut {
    display: block;
    width: 640px;
    max-width: 100%;
    height: 0;
  }
  /* The reset is here and not on :host, where the page's own rules would outrank it. */
  .root {
    all: initial;
    display: block;
    container-type: inline-size;
    --accent: var(--denki-accent, #0a6b5e);
    --on-accent: var(--denki-on-accent, #fff);
    --text: var(--denki-text, #1b2528);
    --paper: var(--denki-background, #fff);
    --alert: var(--denki-error, #b3261e);
    --saving: var(--denki-saving, #b93d0b);
    --radius: var(--denki-radius, 12px);
    --top: 0px;
    --seen: 100dvh;
    --pinned: 0px;
    --muted: color-mix(in srgb, var(--text) 74%, var(--paper));
    --edge: color-mix(in srgb, var(--text) 52%, var(--paper));
    --line: color-mix(in srgb, var(--text) 16%, var(--paper));
    --wash: color-mix(in srgb, var(--text) 4%, var(--paper));
    --before: color-mix(in srgb, var(--text) 25%, var(--paper));
    --tint: color-mix(in srgb, var(--accent) 8%, var(--paper));
    border-radius: var(--radius);
    background: var(--paper);
    color: var(--text);
    font-family: var(
      --denki-font,
      'Hiragino Sans',
      'Noto Sans JP',
      'Noto Sans CJK JP',
      'Yu Gothic UI',
      Meiryo,
      system-ui,
      sans-serif
    );
    font-variant-numeric: tabular-nums;
    line-height: 1.65;
    line-break: strict;
    word-break: auto-phrase;
    overflow-wrap: anywhere;
    visibility: inherit;
    -webkit-text-size-adjust: 100%;
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  /* Not grids: each nested grid lays its content out twice, which a keystroke cannot afford. */
  .screen,
  .stack {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
  }
  .screen {
    --gutter: clamp(14px, 5cqi, 2em);
    gap: 1.25em;
    padding: clamp(12px, 3.5cqi, 2em);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }
  h2,
  h3,
  h4 {
    font-size: 1.125em;
    line-height: 1.5;
  }
  h2 {
    font-size: 1.3em;
  }
  .sentence::first-letter {
    text-transform: uppercase;
  }
  .phrased {
    word-break: keep-all;
  }
  .muted,
  .small {
    font-size: 0.875em;
  }
  .muted {
    color: var(--muted);
  }
  button,
  input,
  select {
    font: inherit;
    color: inherit;
  }
  .button,
  .link {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    min-width: 44px;
    min-height: 44px;
    border: 1px solid var(--edge);
    border-radius: calc(var(--radius) * 2.5);
    padding: 0.45em 1.1em;
    background: var(--paper);
    color: inherit;
    font-weight: 700;
    line-height: 1.4;
    text-decoration: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  .primary {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .link {
    border: 0;
    padding: 0 0.25em;
    background: none;
    color: var(--accent);
    font-weight: 400;
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .link:focus-visible {
    outline-offset: -3px;
  }
  @media (hover: hover) {
    .button:hover {
      box-shadow: 0 0 0 1px var(--accent);
    }
  }
  :focus-visible {
    outline: 3px solid var(--text);
    outline-offset: 2px;
  }
  [tabindex='-1'] {
    outline: 0;
  }
  /* Whatever is brought into sight must clear the page's header and our own pinned figure, with room for its label. */
  [tabindex='-1'],
  button,
  input,
  select,
  summary {
    scroll-margin: calc(var(--top) + var(--pinned) + 3em) 0 3em;
  }
  .notice {
    padding: 0.6em 1em;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 0.67);
    background: var(--wash);
    font-size: 0.9em;
  }
  .notice.row {
    justify-content: space-between;
    gap: 0 1em;
  }
  .notice.row:has(.link) {
    padding-block: 0;
  }
  .problem {
    border-color: var(--alert);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media screen {
    .print-only {
      display: none !important;
    }
  }
  @media print {
    .screen-only {
      display: none !important;
    }
  }
`;
