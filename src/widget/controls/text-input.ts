import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Markup } from '../view.js';

export interface TextInput {
  id: string;
  text: string;
  labelledBy?: string;
  describedBy: string;
  isInvalid: boolean;
  placeholder?: string;
  /** `text` for a date, whose era or slashes no number pad has. */
  keypad: 'numeric' | 'decimal' | 'text';
  onInput: (text: string) => void;
  onEnter: () => void;
  onBlur: () => void;
  onPaste?: (event: ClipboardEvent) => void;
}

/** Safari ends the composition before the Enter that confirms it, and marks that key with this code alone. */
const IME_KEY_CODE = 229;

const isImeKey = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === IME_KEY_CODE;

/** Fields whose last key went to the IME. Its release comes after the composition has ended. */
const afterImeKey = new WeakSet<EventTarget>();

/** Keeps typing away from the page's single-key shortcuts. Tab and Escape still reach its dialogs, unless they were for the IME. */
export function keepKey(event: KeyboardEvent): void {
  const field = event.target!;
  if (event.type === 'keydown') afterImeKey[isImeKey(event) ? 'add' : 'delete'](field);
  const isOurs = afterImeKey.has(field) || !(/^(Tab|Escape)$/.test(event.key) || event.ctrlKey || event.metaKey);
  if (isOurs) event.stopPropagation();
  // A <dialog> closes on Escape by itself.
  if (isOurs && event.key === 'Escape') event.preventDefault();
}

/** Always `type=text`: the other types drop commas and full-width digits. `live` never rewrites a field mid-composition. */
export function renderTextInput(input: TextInput): Markup {
  const onKeyDown = (event: KeyboardEvent): void => {
    keepKey(event);
    if (event.key !== 'Enter' || isImeKey(event)) return;
    event.preventDefault();
    input.onEnter();
  };
  return html`<input
    id=${input.id}
    part="field"
    type="text"
    inputmode=${input.keypad}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    placeholder=${input.placeholder ?? ''}
    aria-invalid=${input.isInvalid}
    aria-labelledby=${input.labelledBy ?? nothing}
    aria-describedby=${input.describedBy}
    .value=${live(input.text)}
    @input=${(event: Event) => input.onInput((event.target as HTMLInputElement).value)}
    @keydown=${onKeyDown}
    @keypress=${keepKey}
    @keyup=${keepKey}
    @blur=${input.onBlur}
    @paste=${input.onPaste}
  />`;
}
