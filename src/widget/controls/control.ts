import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Day } from '../../basics/calendar.js';
import { PICK_SEPARATOR, textOf } from '../../basics/typing/field.js';
import type { Markup } from '../view.js';
import type { WordedField } from '../wording/field-wording.js';
import { phrased } from '../wording/phrases.js';
import type { Choice } from '../wording/question-wording.js';
import type { Wording } from '../wording/wording.js';
import { renderDatePicker } from './date-picker.js';
import { keepKey, renderTextInput } from './text-input.js';

export interface Control {
  field: WordedField;
  id: string;
  /** The form's title, for a field with no label of its own. */
  title: string;
  /** The ids of what describes it: the question's hint, if that is shown, and its own note. */
  describedBy: string;
  problem?: string;
  /** A pick leads straight to the next question. */
  movesOn: boolean;
  /** Its form has optional fields too, so a required one says so. */
  marksRequired: boolean;
  /** New text by field name. `isTyping` while more of it may follow. */
  onChange: (texts: Record<string, string>, isTyping?: boolean) => void;
  onEnter: () => void;
  onBlur: () => void;
}

/** Two to a row on a phone. A digit is half as wide as a kana. */
const isShortLabel = (label: string): boolean => label.replace(/[ -~]{2}/g, '・').length <= 6;
const MINUS = /^\s*[-−－ー▲△]/;

/** A pick that is a whole answer is a button, since arrow keys would pick a radio and so move on to the next question. */
function renderChoice({ field: { name, type, text }, id, movesOn, onChange }: Control, choice: Choice): Markup {
  const picks = text ? text.split(PICK_SEPARATOR) : [];
  const isPicked = picks.includes(choice.text);
  const words = html`${choice.picture}<span
      >${phrased(choice.label)}${choice.hint ? html`<small>${choice.hint}</small>` : nothing}</span
    >`;
  const others = type === 'choices' ? picks.filter((pick) => pick !== choice.text) : [];
  const pick = (): void =>
    onChange({ [name]: (type === 'choices' && isPicked ? others : [...others, choice.text]).join(PICK_SEPARATOR) });
  if (movesOn)
    return html`<button class="button choice onward" part="choice" aria-pressed=${isPicked} @click=${pick}>
      ${words}
    </button>`;
  return html`<label class="button choice" part="choice">
    <input
      type=${type === 'choices' ? 'checkbox' : 'radio'}
      name=${id}
      .checked=${live(isPicked)}
      @click=${pick}
      @keydown=${keepKey}
    />${words}
  </label>`;
}

function renderChoices(control: Control): Markup {
  const {
    field: { type, choices = [] },
    id,
    describedBy,
    movesOn,
  } = control;
  const isShort = choices.every(({ label, hint }) => !hint && isShortLabel(label));
  const areRadios = type === 'choice' && !movesOn;
  const group = html`<div
    class="choices ${isShort ? 'short' : ''}"
    id=${id}
    role=${areRadios ? 'radiogroup' : 'group'}
    aria-labelledby="${id}-label"
    aria-describedby=${describedBy}
  >
    ${choices.map((choice) => renderChoice(control, choice))}
  </div>`;
  // Chrome never lets go of a radio that belongs to no form in a shadow root, nor of the whole screen around it.
  return areRadios ? html`<form @submit=${(event: Event) => event.preventDefault()}>${group}</form>` : group;
}

const renderSelect = (
  { t }: Wording,
  { field: { name, text, choices = [] }, id, describedBy, problem, onChange }: Control,
): Markup =>
  html`<select
    id=${id}
    part="field"
    aria-labelledby="${id}-label"
    aria-invalid=${Boolean(problem)}
    aria-describedby=${describedBy}
    @change=${(event: Event) => onChange({ [name]: (event.target as HTMLSelectElement).value })}
    @keydown=${keepKey}
  >
    ${[{ text: '', label: t.choose }, ...choices].map(
      ({ text: value, label }) => html`<option value=${value} .selected=${live(value === text)}>${label}</option>`,
    )}
  </select>`;

function renderText(view: Wording, control: Control): Markup {
  const { field, id, onChange } = control;
  const { name, type, text, unit } = field;
  const isNegative = MINUS.test(text);
  const flipSign = (): void => onChange({ [name]: isNegative ? text.replace(MINUS, '') : `-${text.trim()}` }, true);
  return html`<div class="entry ${type}">
    ${
      type === 'signed' || type === 'unit-price'
        ? // The iPad's decimal keypad has no minus.
          html`<button
            class="button sign"
            aria-label=${view.t.minus}
            aria-describedby="${id}-label"
            aria-pressed=${isNegative}
            @click=${flipSign}
          >
            ±
          </button>`
        : nothing
    }
    ${renderTextInput({
      ...control,
      text,
      labelledBy: `${id}-label`,
      isInvalid: Boolean(control.problem),
      keypad: type === 'date' ? 'text' : type === 'count' ? 'numeric' : 'decimal',
      placeholder: type === 'date' ? view.t.datePlaceholder : '',
      onInput: (typed) => onChange({ [name]: typed }, true),
    })}
    ${type === 'date' ? renderDatePicker(view.t.pickDay, field.value as Day | undefined, (day) => onChange({ [name]: textOf(field, day) })) : nothing}
    ${unit ? html`<span>${unit}</span>` : nothing}
  </div>`;
}

/** A field with its label, hint and problem, all in one shadow root so that a screen reader can tie them together. */
export function renderControl(view: Wording, control: Control): Markup {
  const { field, id, title, problem, marksRequired } = control;
  const isPick = field.type.startsWith('choice');
  const label = html`${field.label ?? title}${marksRequired && field.required ? html` <small>${view.t.required}</small>` : nothing}`;
  // A title that is the heading too only names the field, or a screen reader would read it out twice.
  const isNameOnly = !field.label;
  return html`<div class="field ${isPick ? 'wide' : ''}">
    ${
      isPick
        ? html`<span id="${id}-label" class="label" ?hidden=${isNameOnly}>${label}</span>`
        : html`<label id="${id}-label" class="label" ?hidden=${isNameOnly} for=${id}>${label}</label>`
    }
    ${isPick ? renderChoices(control) : field.type === 'select' ? renderSelect(view, control) : renderText(view, control)}
    <div id="${id}-note">
      ${problem ? html`<p class="error" role="alert">${problem}</p>` : nothing}
      ${field.hint ? html`<p class="muted">${field.hint}</p>` : nothing}
    </div>
  </div>`;
}
