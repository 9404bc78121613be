import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import type { Text } from '../../basics/language.js';
import { isBlank } from '../../basics/typing/normalize.js';
import type { Markup } from '../../widget/view.js';
import { withEntry } from '../editing/entry.js';
import { valueAt, withValue } from '../editing/paths.js';
import { type Finding, TONE_NAMES, toneOf } from '../project/finding.js';
import { isAuto, marked } from '../project/marks.js';
import type { Project } from '../project/project.js';
import { causeOf, FIELD_KINDS, type FieldKindName, valueOfText } from './field-kinds.js';
import { Place } from './place.js';

export interface FieldOptions {
  unit?: string;
  hint?: string;
  /** A blank is kept as '', which the checker reports. In a field that is not required, a blank takes the key out. */
  required?: boolean;
  isLong?: boolean;
  /** Wording that the studio writes until the clerk does, and again once they clear it. */
  isWritten?: boolean;
  /** Sibling keys, of which at least one is required. Typing in this one removes the others' blanks. */
  among?: string[];
  /** The places that a pasted column of figures fills, from this one on. */
  column?: Place[];
}

export type Choices = [value: unknown, label: string][];

export const renderFindings = (findings: Finding[], id?: string): Markup =>
  html`<div id=${ifDefined(id)}>
    ${findings.map((finding) => html`<p class="finding ${toneOf([finding])}"><b>${TONE_NAMES[toneOf([finding])]}</b> ${finding.isBlank && finding.message === '入力してください' ? '' : finding.message}</p>`)}
  </div>`;

const hintOf = (hint: string | undefined): Markup => (hint ? html`<p class="hint">${hint}</p>` : nothing);

function pasteColumn(event: ClipboardEvent, place: Place, kind: FieldKindName, column: Place[]): void {
  // Blank cells at the top keep the others in their places.
  const text = (event.clipboardData?.getData('text') ?? '').trimEnd();
  const cells = text.split(/\r?\n|\t/);
  const places = column.slice(column.findIndex(({ id }) => id === place.id));
  if (cells.length < 2) return;
  event.preventDefault();
  // In a row, a figure may be the label of the next.
  if (
    text.includes('\t') ||
    cells.length > places.length ||
    cells.some((cell) => !isBlank(cell) && causeOf(kind, cell))
  )
    return place.page.say(
      'この欄に貼り付けられるのは、欄の数以下の数字を縦1列に並べたものだけです。ほかの表は、「表計算ソフトから貼り付ける」に貼り付けてください。',
    );
  place.page.edit((project) =>
    cells.reduce((copy, cell, index) => withValue(copy, places[index]!.path, valueOfText(kind, cell)), project),
  );
}

function renderInput(
  place: Place,
  label: string,
  kind: FieldKindName,
  options: FieldOptions,
  value: unknown,
  toValue: (typed: unknown) => unknown,
  id = place.id,
): Markup {
  const { unit, hint, isLong, column, among = [] } = options;
  const others = among
    .filter((key) => key !== place.path.at(-1))
    .map((key) => new Place(place.page, [...place.path.slice(0, -1), key]));
  const required = options.required ?? (others.length > 0 && others.every((other) => other.value === undefined));
  const { show = String, placeholder = '' } = FIELD_KINDS[kind];
  const { typing } = place.page;
  const findings = place.takeFindings(label, causeOf(kind, value));
  const text = typing?.field === id ? typing.text : show(`${value ?? ''}`);
  const onInput = (event: Event): void => {
    const typed = (event.target as HTMLInputElement).value;
    const withoutBlanks = (project: Project): Project =>
      others.reduce(
        (copy, { path }) => (!isBlank(typed) && valueAt(copy, path) === '' ? withValue(copy, path, undefined) : copy),
        project,
      );
    place.page.edit(
      (project) => withEntry(withoutBlanks(project), place.path, toValue(valueOfText(kind, typed, required))),
      { field: id, text: typed },
    );
  };
  const isInvalid = toneOf(findings) === 'error';
  return html`<div class="field ${kind}">
    <label for=${id}>${label}</label>
    <div class="entry">
      ${
        isLong
          ? html`<textarea
              id=${id}
              rows="2"
              maxlength="2000"
              aria-invalid=${isInvalid}
              aria-describedby="${id}:notes"
              .value=${live(text)}
              @input=${onInput}
            ></textarea>`
          : html`<input
              id=${id}
              type="text"
              maxlength="2000"
              autocomplete="off"
              placeholder=${placeholder}
              aria-invalid=${isInvalid}
              aria-describedby="${id}:notes"
              .value=${live(text)}
              @input=${onInput}
              @paste=${column && ((event: ClipboardEvent) => pasteColumn(event, place, kind, column))}
            />`
      }
      ${unit ? html`<span>${unit}</span>` : nothing}
    </div>
    ${renderFindings(findings, `${id}:notes`)} ${hintOf(hint)}
  </div>`;
}

export const field = (place: Place, label: string, kind: FieldKindName, options: FieldOptions = {}): Markup =>
  renderInput(place, label, kind, options, place.value, (value) => value);

/** Words that customers see: Japanese, and English where the campaign has any. */
export function wording(place: Place, label: string, options: FieldOptions = {}): Markup {
  const text = place.value as Text | undefined;
  const { ja, en } = typeof text === 'object' ? text : { ja: text, en: undefined };
  const joined = (inJa: unknown, inEn: unknown): unknown => (inEn ? { ja: inJa ?? '', en: inEn } : inJa);
  const ofEnglish = place.at('en').takeFindings(`${label}（英語）`);
  const hint = !options.isWritten
    ? options.hint
    : isAuto(text)
      ? '【自動】設定から書いています。書き換えると、その後は自動では変わりません。'
      : 'ご自分で書いた文です。設定を変えても変わりません。空欄にすると、自動に戻ります。';
  const japanese = renderInput(place, label, 'text', { ...options, hint }, ja, (typed) =>
    !typed && options.isWritten ? marked(joined('', en)) : joined(typed, en),
  );
  // One template with or without the English, or the Japanese field would be made anew under the caret.
  const english =
    place.page.showsEnglish &&
    (ja || en) &&
    renderInput(
      place,
      `${label}（英語）`,
      'text',
      { isLong: options.isLong },
      en,
      (typed) => (isAuto(text) ? marked(joined(ja, typed)) : joined(ja || (options.required ? '' : undefined), typed)),
      `${place.id}.en`,
    );
  return html`${japanese}
    <div class="field text">${english || nothing}${ofEnglish.length > 0 ? renderFindings(ofEnglish) : nothing}</div>`;
}

export const clause = (place: Place): Markup =>
  field(place.at('clause'), '規約の条項番号', 'text', { hint: '例：2(1)イ。判定の理由のそばに表示します。' });

export function checkbox(id: string, label: string, isOn: boolean, onToggle: (isOn: boolean) => void): Markup {
  return html`<label class="tick"
    ><input id=${id} type="checkbox" .checked=${live(isOn)} @change=${() => onToggle(!isOn)} />${label}</label
  >`;
}

export const flag = (place: Place, label: string, hint?: string): Markup =>
  html`<div class="field text">
    ${checkbox(place.id, label, Boolean(place.value), (isOn) => place.set(isOn || undefined))}
    ${renderFindings(place.takeFindings(label))} ${hintOf(hint)}
  </div>`;

/** A drop-down that is not itself a value, such as one that changes the form's shape. */
export function chooser(
  id: string,
  label: string,
  choices: Choices,
  current: unknown,
  onPick: (value: never) => void,
  below: Markup = nothing,
): Markup {
  const chosen = choices.findIndex(([value]) => value === current);
  const pick = (event: Event): void => onPick(choices[Number((event.target as HTMLSelectElement).value)]![0] as never);
  return html`<div class="field choice">
    <label for=${id}>${label}</label>
    <select id=${id} @change=${pick}>
      ${chosen < 0 ? html`<option disabled .selected=${live(true)}>選んでください</option>` : nothing}
      ${choices.map(([, name], index) => html`<option value=${index} .selected=${live(index === chosen)}>${name}</option>`)}
    </select>
    ${below}
  </div>`;
}

export const select = (
  place: Place,
  label: string,
  choices: Choices,
  onPick = (value: never): void => place.set(value),
): Markup =>
  chooser(
    place.id,
    label,
    choices,
    place.value,
    onPick,
    renderFindings(place.takeFindings(label, place.value === '' ? '選んでください' : undefined)),
  );

/** Several picks from a list. One that is no longer on offer stays in sight, so that it can be taken off. */
export function ticks(place: Place, label: string, choices: Choices): Markup {
  const picks = Array.isArray(place.value) ? (place.value as unknown[]) : [];
  const strays = picks
    .filter((pick) => !choices.some(([value]) => value === pick))
    .map((pick): Choices[0] => [pick, '（見つからない項目）']);
  const all = [...choices, ...strays];
  const toggle = (value: unknown, isOn: boolean): void =>
    place.set(all.map(([one]) => one).filter((one) => (one === value ? isOn : picks.includes(one))));
  return html`<fieldset class="field text" id=${place.id}>
    <legend>${label}</legend>
    <div class="ticks">
      ${all.map(([value, name], index) => checkbox(`${place.id}:${index}`, name || '（名前なし）', picks.includes(value), (isOn) => toggle(value, isOn)))}
    </div>
    ${renderFindings(place.takeFindings(label))}
  </fieldset>`;
}

/** The last day, month or count of something, which may be left open on purpose but not by accident. */
export const ending = (
  place: Place,
  label: string,
  kind: FieldKindName,
  noEnd: string,
  options: FieldOptions = {},
): Markup =>
  html`${place.value === undefined ? nothing : field(place, label, kind, { ...options, required: true })}
    <div class="field beside">
      ${checkbox(`${place.id}:none`, noEnd, place.value === undefined, (isOn) => place.set(isOn ? undefined : ''))}
    </div>`;
