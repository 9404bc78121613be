import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Day } from '../../basics/calendar.js';
import type { Markup } from '../view.js';

/** Safari on an iPad opens its calendar only for a tap on the input itself, so that lies unseen over the icon. */
export function renderDatePicker(label: string, day: Day | undefined, onPick: (day: Day) => void): Markup {
  const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
  const open = (event: Event): void => {
    try {
      input(event).showPicker();
    } catch {
      // A frame from another origin may not, and there the tap alone has to do.
    }
  };
  // The keyboard is better served by the text field beside it than by three more stops.
  return html`<span class="button picker">
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M4 6h16v14H4zM4 10h16M8 3v5m8-5v5" /></svg>
    <input
      type="date"
      tabindex="-1"
      min="1900-01-01"
      max="2199-12-31"
      aria-label=${label}
      .value=${live(day ?? '')}
      @click=${open}
      @change=${(event: Event) => onPick(input(event).value)}
    />
  </span>`;
}
