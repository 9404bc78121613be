import { html, nothing } from 'lit';
import type { Markup } from '../../widget/view.js';
import type { Line } from '../approval/condition-wording.js';

const renderLines = (lines: Line[]): Markup =>
  html`<ul>
    ${lines.map(({ text, under }) => html`<li>${text}${under ? renderLines(under) : nothing}</li>`)}
  </ul>`;

/** Prices that a file can hold and no form can edit. */
export const readOnly = (lines: Line[]): Markup =>
  lines.length > 0
    ? html`<div class="field text read-only">
        ${renderLines(lines)}
        <p class="hint">
          フォームでは変更できません。このまま公開されます。変更は、「プランと単価」の「JSON」でできます。
        </p>
      </div>`
    : nothing;
