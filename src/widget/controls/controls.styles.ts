import { css, type CSSResult } from 'lit';

export const questionStyles: CSSResult = css`
  .journey {
    gap: 1.25em;
    width: 100%;
    max-width: 46em;
    margin-inline: auto;
  }
  .program .link {
    margin: -0.75em -0.25em 0;
  }
  .program .standing {
    margin-top: 0.4em;
  }
  .journey .question {
    padding-top: 1em;
    border-top: 1px solid var(--line);
  }
  .journey .question h3 {
    font-size: 1.25em;
  }
  .progress {
    display: flex;
    align-items: center;
    gap: 1em;
  }
  progress {
    flex: 1;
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
  .hint {
    white-space: pre-line;
  }
  .beside,
  .fields,
  .choices {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 0.5em;
  }
  .beside {
    gap: 1.5em;
  }
  @container (min-width: 44em) {
    .drawing {
      grid-template-columns: minmax(0, 1fr) 15em;
    }
  }
  .several {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13.5em), 1fr));
    gap: 0.75em 1em;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .short {
    grid-template-columns: repeat(auto-fit, minmax(7.5em, 1fr));
  }
  .choice {
    justify-content: start;
    gap: 0.7em;
    min-height: 3.25em;
    padding-inline: 0.9em;
    font-weight: 400;
    text-align: start;
  }
  .choice::before {
    content: '';
    flex: none;
    box-sizing: border-box;
    width: 1.2em;
    height: 1.2em;
    border: 2px solid var(--edge);
    border-radius: 50%;
  }
  .many::before {
    border-radius: 4px;
  }
  .choice small {
    display: block;
    color: var(--muted);
    font-weight: 400;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--tint);
    box-shadow: inset 0 0 0 1px var(--accent);
    font-weight: 700;
  }
  .choice[aria-pressed='true']::before {
    border: 0.4em solid var(--accent);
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
  .sign {
    padding: 0;
  }
  input,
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
  .actions {
    margin-top: 0.5em;
  }
  .actions .primary {
    min-width: 7em;
  }
  .actions .link {
    margin-left: auto;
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
    justify-content: space-between;
    padding: 0.1em 0.4em;
    border-top: 1px solid var(--line);
    white-space: pre;
  }
  .slip .here {
    position: relative;
    border-radius: 3px;
    outline: 2px solid var(--accent);
    background: var(--paper);
    color: var(--text);
    font-weight: 700;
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
  .mark.met {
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
