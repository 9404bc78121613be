import { html, LitElement, noChange, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { DatedTariff, FuelEntry } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { readFuel } from '../pasting/fuel.js';
import styles from '../pasting/paste-box.css?inline';
import type { Answers, Question } from '../pasting/questions.js';
import type { Reading } from '../pasting/reading.js';
import { readTariff } from '../pasting/tariff.js';
import type { Paste, Place } from './place.js';

interface Source<T> {
  place: Place<T>;
  /** What the page keeps its paste under. */
  key: string;
  example: string;
  read: (text: string, current: T, answers: Answers) => Reading<T>;
}

/** Far more than any table of prices, and little enough to read again at each keystroke. */
const MOST_CHARACTERS = 10_000;

const renderRows = (rows: Reading<unknown>['rows']): Markup =>
  html`<table>
    <thead>
      <tr>
        <th scope="col">貼り付けた行</th>
        <th scope="col">読み取った内容</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            <td>${row.text}</td>
            <td>${row.outcomes.map(({ kind, text }) => html`<p data-kind=${kind}>${text}</p>`)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;

function statusOf({ rows, questions, value }: Reading<unknown>): string {
  if (questions.some(({ answer }) => answer === undefined)) return '質問に答えると、取り込めます。';
  if (!value) return '取り込める単価がありません。';
  const count = (kind: string): number =>
    rows.flatMap(({ outcomes }) => outcomes).filter((one) => one.kind === kind).length;
  return `${count('taken')}件の単価を取り込みます。${count('left') > 0 ? `${count('left')}件は取り込みません。` : ''}`;
}

const NO_PASTE: Paste = { text: '', answers: {} };

/** Shows a paste and its answers, which are no part of the project until they are taken. */
class PasteBox<T> extends LitElement {
  static override properties = { source: { attribute: false } };
  declare source: Source<T>;

  get #paste(): Paste {
    return this.source.place.page.pastes.get(this.source.key) ?? NO_PASTE;
  }

  set #paste(paste: Paste) {
    this.source.place.page.pastes.set(this.source.key, paste);
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Answers about one table must not be carried over to the next. */
  #enter(text: string): void {
    this.#paste = { text, answers: {} };
  }

  #take(value: T | undefined): void {
    if (!value) return;
    const { place } = this.source;
    place.set(value);
    place.page.say('単価を取り込みました。');
    this.#enter('');
    this.querySelector('summary')!.focus();
  }

  #renderQuestion({ id, text, options, answer }: Question, index: number): Markup {
    return html`<fieldset>
      <legend>${text}</legend>
      <div class="ticks">
        ${options.map(
          (option, at) =>
            html`<label class="tick">
              <input
                type="radio"
                name="${this.source.place.id}:paste:${index}"
                .checked=${live(answer === at)}
                @change=${() => (this.#paste = { ...this.#paste, answers: { ...this.#paste.answers, [id]: at } })}
              />${option}
            </label>`,
        )}
      </div>
    </fieldset>`;
  }

  protected override render(): Markup {
    const { place, example, read } = this.source;
    const id = `${place.id}:paste`;
    const { text, answers } = this.#paste;
    const isTooLong = text.length > MOST_CHARACTERS;
    const reading = read(isTooLong ? '' : text, place.value, answers);
    const { rows, questions, warnings, value } = reading;
    const status = isTooLong
      ? '長すぎます。単価の表だけを貼り付けてください。'
      : rows.length > 0
        ? statusOf(reading)
        : '';
    return html`<details .open=${text ? true : noChange}>
      <summary>表計算ソフトから貼り付ける${text ? '（まだ取り込んでいません）' : ''}</summary>
      <div class="field text">
        <label for=${id}>見出しと単価の表</label>
        <textarea
          id=${id}
          rows="5"
          placeholder=${example}
          .value=${live(text)}
          @input=${(event: Event) => this.#enter((event.target as HTMLTextAreaElement).value)}
        ></textarea>
      </div>
      <div class="pasted">
        ${rows.length > 0 ? renderRows(rows) : nothing}
        ${questions.map((question, index) => this.#renderQuestion(question, index))}
        ${warnings.map((warning) => html`<p class="finding warning">${warning}</p>`)}
        <p role="status">${status}</p>
        <button type="button" ?disabled=${!value} @click=${() => this.#take(value)}>この内容で取り込む</button>
      </div>
      <style .textContent=${styles}></style>
    </details>`;
  }
}

if (!customElements.get('denki-paste')) customElements.define('denki-paste', PasteBox);

const pasteBox = <T>(source: Source<T>): Markup => html`<denki-paste .source=${source}></denki-paste>`;

/** By its plan, since a tariff's place in the file moves when another plan is deleted. */
function tariffKey({ page, path, value }: Place<DatedTariff>): string {
  const before = page.project.prices.data.tariffs!.slice(0, path.at(-1) as number);
  return `${value.plan} ${before.filter(({ plan }) => plan === value.plan).length}`;
}

export const tariffPaste = (place: Place<DatedTariff>): Markup =>
  pasteBox({
    place,
    key: tariffKey(place),
    example: '30A\t935.25\n40A\t1,247.00\n120kWhまで\t29.80\n300kWhまで\t36.40\n300kWh超\t40.49',
    read: readTariff,
  });

export const fuelPaste = (place: Place<FuelEntry>): Markup =>
  pasteBox({ place, key: place.id, example: '2027年7月\t-6.50\n2027年8月\t▲7.12', read: readFuel });
