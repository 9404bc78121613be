import { html, nothing } from 'lit';
import { FIRST_PROBLEM } from '../controls/form.js';
import { HEADING, type Markup, type View } from '../view.js';

export function renderSpeak({ language, dispatch }: View): Markup {
  const other = language === 'ja' ? 'en' : 'ja';
  return html`<button class="link" lang=${other} @click=${() => dispatch({ type: 'speak', language: other })}>
    ${other === 'en' ? 'English' : '日本語'}
  </button>`;
}

/** Quiet, since the strongest button is the one that closes the sale. For a few seconds it can be undone. */
export const renderNextCustomer = ({ t, canUndoWipe, dispatch }: View): Markup =>
  html`${
      canUndoWipe
        ? html`<p class="wiped" role="status">
            ${t.staff.wiped}
            <button class="link" @click=${() => dispatch({ type: 'undo-wipe' }, HEADING)}>${t.staff.undo}</button>
          </p>`
        : nothing
    }
    <button class="button next" part="button" @click=${() => dispatch({ type: 'wipe' }, HEADING)}>
      ${t.staff.nextCustomer}
    </button>`;

/** Nothing may leave the tablet while a field is unfinished, so then each of these buttons goes to that field instead. */
export const toolsOf =
  ({ dispatch }: View, isHeld: boolean) =>
  (label: string, use: () => void): Markup =>
    html`<button
      class="button"
      part="button"
      aria-disabled=${isHeld}
      @click=${isHeld ? () => dispatch({ type: 'leave-field' }, FIRST_PROBLEM) : use}
    >
      ${label}
    </button>`;
