import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { attempt, InputError } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import { parseDate } from '../basics/typing/date.js';
import type { PlacedIssue } from '../files/check.js';
import { checkSize, decode } from '../files/decode.js';
import type { Program } from '../format/program.js';
import { bundledPrograms } from '../programs/index.js';
import { shiftedByYears, valueAt } from './draft.js';
import { renderForm } from './form-view.js';
import { staleWording } from './stale-wording.js';
import { Workspace } from './workspace.js';
import '../index.js';

const asFile = (program: Program): string => `${JSON.stringify(program, null, 2)}\n`;
const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** A form and the JSON for one program file, beside the real widget. */
export class CampaignEditor extends LitElement {
  /** Templates to offer after the bundled programs. */
  examples: Program[] = [];
  readonly #work = new Workspace();
  #showsJson = false;
  #dayText = '';
  #fileProblem = '';
  #startText = '';
  #savedText = '';

  constructor() {
    super();
    this.#start(asFile(bundledPrograms[0]!));
    addEventListener('beforeunload', (event) => this.#work.text !== this.#savedText && event.preventDefault());
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Wraps a handler so that the page repaints after it. */
  #act<Args extends unknown[]>(action: (...args: Args) => unknown): (...args: Args) => void {
    return (...args) => {
      action(...args);
      this.requestUpdate();
    };
  }

  #start(text: string): void {
    this.#work.replace(text);
    this.#startText = this.#savedText = text;
    this.#fileProblem = '';
  }

  #startFromTemplate(event: Event): void {
    const template = [...bundledPrograms, ...this.examples].find(({ id }) => id === valueOf(event));
    if (template) this.#start(asFile(template));
    (event.target as HTMLSelectElement).value = '';
  }

  async #open(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    const size = attempt(() => checkSize(file.size));
    const bytes = size instanceof InputError ? undefined : new Uint8Array(await file.arrayBuffer());
    const text = bytes ? attempt(() => decode(bytes)) : (size as InputError);
    if (text instanceof InputError) this.#fileProblem = `${file.name}：${text.issues[0]!.messageJa}`;
    // A textarea holds only LF, and a problem's place must match it.
    else this.#start(text.replace(/\r\n?/g, '\n'));
    input.value = '';
    this.requestUpdate();
  }

  #download(): void {
    const { text, data } = this.#work;
    const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: `${valueAt(data, 'id') ?? 'campaign'}.json` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    this.#savedText = text;
  }

  async #goTo({ path, place }: PlacedIssue): Promise<void> {
    const field = this.#showsJson ? null : document.getElementById(path);
    if (field) return field.focus();
    this.#showsJson = true;
    this.requestUpdate();
    await this.updateComplete;
    const area = this.querySelector('textarea')!;
    area.focus();
    if (!place) return;
    area.setSelectionRange(place.offset, place.offset + place.length);
    area.scrollTop = (place.line - 4) * Number.parseFloat(getComputedStyle(area).lineHeight);
  }

  #renderToolbar(): TemplateResult {
    const work = this.#work;
    const shift = (years: number): (() => void) => this.#act(() => work.replace(shiftedByYears(work.text, years)));
    return html`<div class="toolbar">
      <select
        id="template"
        aria-label="ひな形を選ぶ"
        @change=${this.#act((event: Event) => this.#startFromTemplate(event))}
      >
        <option value="">ひな形を選ぶ…</option>
        ${[...bundledPrograms, ...this.examples].map(({ id, name }) => html`<option value=${id}>${textIn(name, 'ja')}</option>`)}
      </select>
      <label class="open"
        >ファイルを開く<input type="file" accept=".json,application/json" @change=${this.#open}
      /></label>
      <button id="year-later" @click=${shift(1)}>すべての日付を1年後へ</button>
      <button @click=${shift(-1)}>1年前へ</button>
      <button id="undo" ?disabled=${!work.canUndo} @click=${this.#act(() => work.undo())}>元に戻す</button>
      <button id="download" class="primary" @click=${this.#download}>ダウンロード</button>
    </div>`;
  }

  #renderFindings(): TemplateResult {
    const { issues, program } = this.#work;
    const stale = program && this.#work.text !== this.#startText ? staleWording(program) : [];
    return html`<div class="findings ${issues.length > 0 ? 'bad' : ''}">
      <b role="status"
        >${issues.length > 0 ? `問題が${issues.length}件あります。直してから公開してください。` : `問題はありません（計算例 ${program?.examples?.length ?? 0}件）。`}</b
      >
      ${this.#fileProblem ? html`<p class="problem" role="alert">${this.#fileProblem}</p>` : nothing}
      ${issues.map(
        (issue) =>
          html`<button @click=${() => this.#goTo(issue)}>
            ${issue.place ? `${issue.place.line}行目（${issue.path}）：` : ''}${issue.messageJa}
          </button>`,
      )}
      ${stale.map((text) => html`<p class="hint">年や割引率が古いままかもしれません：「${text}」</p>`)}
    </div>`;
  }

  #renderEditing(): TemplateResult | TemplateResult[] {
    const work = this.#work;
    if (this.#showsJson) {
      const onInput = this.#act((event: Event) => work.editText(valueOf(event)));
      return html`<textarea
        aria-label="キャンペーンのJSON"
        spellcheck="false"
        wrap="off"
        .value=${live(work.text)}
        @input=${onInput}
      ></textarea>`;
    }
    if (work.groups.length === 0)
      return html`<p>この内容はフォームにできません。JSONタブで直してください。内容はそのまま残っています。</p>`;
    return renderForm({
      groups: work.groups,
      data: work.data,
      typed: work.typed,
      issues: work.issues,
      onType: this.#act(work.editEntry.bind(work)),
      onRestructure: this.#act(work.restructure.bind(work)),
    });
  }

  #renderPreview(): TemplateResult {
    const { program } = this.#work;
    const day = this.#dayText.trim() ? attempt(() => parseDate(this.#dayText)) : program?.window.from;
    const problem = day instanceof InputError ? day.issues[0]!.messageJa : '';
    const widget = this.querySelector('denki-savings');
    const load = (example: NonNullable<Program['examples']>[0]): void => {
      this.#dayText = example.asOf;
      widget?.reset();
      if (widget) widget.inputs = { [program!.id]: example.input };
    };
    return html`<h2>お客さまの画面</h2>
      <div class="toolbar">
        <label for="preview-day">表示する日</label>
        <input
          id="preview-day"
          placeholder="空欄なら受付の初日"
          aria-invalid=${Boolean(problem)}
          .value=${live(this.#dayText)}
          @input=${this.#act((event: Event) => (this.#dayText = valueOf(event)))}
        />
        ${program?.examples?.map((example) => html`<button @click=${this.#act(() => load(example))}>例：${textIn(example.name, 'ja')}</button>`)}
      </div>
      <p class="problem">${problem || (program ? '' : '問題を直すと、ここに表示されます。')}</p>
      <denki-savings
        ?hidden=${!program || Boolean(problem)}
        .data=${program}
        .programs=${program?.id}
        .asOf=${problem ? null : (day as string)}
      ></denki-savings>`;
  }

  protected override render(): TemplateResult {
    const tab = (label: string, showsJson: boolean): TemplateResult =>
      html`<button
        aria-pressed=${this.#showsJson === showsJson}
        @click=${this.#act(() => (this.#showsJson = showsJson))}
      >
        ${label}
      </button>`;
    return html`${this.#renderToolbar()}
      <div class="editing">
        ${this.#renderFindings()}
        <div class="tabs">${tab('フォーム', false)}${tab('JSON', true)}</div>
        ${this.#renderEditing()}
      </div>
      <div class="preview">${this.#renderPreview()}</div>`;
  }
}

customElements.define('campaign-editor', CampaignEditor);
