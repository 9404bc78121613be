import { css, type CSSResult } from 'lit';

export const controlStyles: CSSResult = css`
  .hint {
    white-space: pre-line;
  }
  .fields,
  .choices {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 0.5em;
  }
  .several {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13.5em), 1fr));
    gap: 0.75em 1em;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .short {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 7.5em), 1fr));
  }
  .choices {
    align-items: stretch;
  }
  .choice {
    justify-content: start;
    gap: 0.7em;
    min-height: 3em;
    padding-inline: 0.9em;
    border-radius: calc(var(--radius) * 1.17);
    font-weight: 400;
    text-align: start;
  }
  .choice input {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    accent-color: var(--accent);
    outline: 0;
  }
  .choice:has(:focus-visible) {
    outline: 3px solid var(--text);
    outline-offset: 2px;
  }
  .onward::after {
    content: '';
    flex: none;
    width: 0.5em;
    height: 0.5em;
    margin-left: auto;
    border: solid var(--accent);
    border-width: 2px 2px 0 0;
    rotate: 45deg;
  }
  .choice small {
    display: block;
    color: var(--muted);
    font-weight: 400;
  }
  [aria-pressed='true'],
  .choice:has(:checked) {
    border-color: var(--accent);
    background: var(--tint);
    box-shadow: inset 0 0 0 1px var(--accent);
    font-weight: 700;
  }
  .label {
    display: block;
    margin-bottom: 0.2em;
    font-size: 0.9em;
    font-weight: 700;
  }
  .label small {
    color: var(--alert);
    white-space: nowrap;
  }
  .entry {
    display: flex;
    align-items: center;
    gap: 0.5em;
    max-width: 20em;
    white-space: nowrap;
  }
  .entry.count {
    max-width: 9em;
  }
  .sign,
  .picker {
    flex: none;
    padding: 0;
  }
  .picker {
    position: relative;
    width: 46px;
    height: 46px;
  }
  .picker svg {
    width: 22px;
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .picker input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  [type='text'],
  select {
    width: 100%;
    min-width: 0;
    max-width: 20em;
    height: 3em;
    padding: 0 0.75em;
    border: 1px solid var(--edge);
    border-radius: calc(var(--radius) * 0.67);
    background-color: var(--paper);
  }
  ::placeholder {
    color: var(--muted);
  }
  [aria-invalid='true'] {
    border: 2px solid var(--alert);
  }
  .error {
    color: var(--alert);
    font-size: 0.9em;
    font-weight: 700;
  }
  .field p {
    margin-top: 0.2em;
    line-height: 1.5;
  }
  summary {
    min-height: 44px;
    padding: 0.6em 0;
    color: var(--accent);
    cursor: pointer;
  }
  .marked {
    display: flex;
    gap: 0.45em;
  }
  .mark {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    margin-top: 0.2em;
    color: var(--muted);
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .mark.met,
  .mark.offer {
    color: var(--accent);
  }
  .mark.unmet {
    color: var(--alert);
  }
  @media (forced-colors: active) {
    [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
    .mark {
      stroke: CanvasText;
    }
  }
`;
