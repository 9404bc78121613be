import { html, nothing } from 'lit';
import type { Visit } from '../../interview/state/state.js';
import { FIRST_PROBLEM } from '../controls/form.js';
import type { RenderHandOff } from '../result/applying.js';
import { qrCode } from '../result/qr-code.js';

/** The customer applies on their own phone, so no tab with their answers is left on the tablet. */
export const byQrCode =
  ({ unfolded }: Visit, isHeld: boolean, isQuiet = false): RenderHandOff =>
  ({ t, dispatch }, url, onApply) => {
    const isShown = !isHeld && unfolded.includes('apply');
    function onPress(): void {
      if (isHeld) return dispatch({ type: 'leave-field' }, FIRST_PROBLEM);
      if (!isShown) onApply();
      dispatch({ type: 'toggle', part: 'apply' });
    }
    return html`<button
        class="button large ${isQuiet ? '' : 'primary'}"
        part="apply"
        aria-expanded=${isShown}
        aria-disabled=${isHeld}
        @click=${onPress}
      >
        ${t.staff.applyByQr}
      </button>
      ${
        isShown
          ? html`<div class="to-scan">
              ${qrCode(url, t.staff.applyQr)}
              <p class="muted">${t.staff.scanToApply}</p>
            </div>`
          : nothing
      }`;
  };
