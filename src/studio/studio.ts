import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { attempt, InputError } from '../basics/input-error.js';
import type { Markup } from '../widget/view.js';
import { hasAnyEnglish, hasOwnEnglish, withoutEnglish } from './editing/english.js';
import { nextFuelField } from './forms/fuel.js';
import { button } from './forms/layout.js';
import type { Page } from './forms/place.js';
import { inClerksWords } from './project/clerks-words.js';
import { withDerived } from './project/derived.js';
import { readDraft } from './project/draft-file.js';
import {
  contentOf,
  forgetReplaced,
  isDraftChange,
  isUnpublished,
  notePublished,
  type Replaced,
  replacedDrafts,
  setAside,
  storedDraft,
  storeDraft,
} from './project/draft-storage.js';
import { edited, type EditHistory, redone, startHistory, undone } from './project/edit-history.js';
import { openFiles } from './project/open-file.js';
import { newProject, type Project } from './project/project.js';
import { review } from './project/review.js';
import { renderApprovalScreen } from './screens/approval.js';
import { type Desk, hasAside, nameOfScreen, type Screen, screenOf, screensChanged } from './screens/desk.js';
import {
  renderCampaignScreen,
  renderCompanyScreen,
  renderFuelScreen,
  renderLookScreen,
  renderPricesScreen,
} from './screens/editing.js';
import { renderHeader, saveDraft } from './screens/header.js';
import { type Preview, previewFor, renderAside } from './screens/preview.js';
import { renderPublishing } from './screens/publishing.js';
import { askToDiscard, askToReplace, renderReplaced } from './screens/replacing.js';
import { renderStart } from './screens/start.js';
import siteStyles from './screens/site.css?inline';
import styles from './studio.css?inline';

const SCREENS = {
  company: renderCompanyScreen,
  prices: renderPricesScreen,
  fuel: renderFuelScreen,
  start: renderStart,
  look: renderLookScreen,
  approval: renderApprovalScreen,
  publish: renderPublishing,
};

const holdsPrices = ({ prices: { data, json } }: Project): boolean =>
  Boolean(json ?? data.tariffs?.[0] ?? data.fuel?.[0] ?? data.plans?.[0]);

/** The retailer's editor. It holds the project, and the screens read it and ask for edits. It takes the whole page. */
export class Studio extends LitElement {
  #history: EditHistory;
  #screen: Screen;
  #showsJson = false;
  /** The id of a campaign that has no English yet, but is about to. */
  #wantsEnglish?: string;
  #typing?: Page['typing'];
  #notice = '';
  /** The browser would not keep the draft. */
  #isUnkept = false;
  #focusNext?: string;
  #preview?: Preview;
  #replaced = replacedDrafts();

  constructor() {
    super();
    const stored = storedDraft();
    this.#history = startHistory(typeof stored === 'object' ? stored : newProject());
    this.#screen = this.#history.present.campaigns.length > 0 ? 0 : 'company';
    if (stored === 'unreadable')
      this.#notice =
        'このブラウザーに残っていた下書きを読めませんでした。保存したファイルがあれば、「開く」から開いてください。';
    this.addEventListener('focusout', () => queueMicrotask(() => this.#endTyping()));
  }

  /** No shadow root, so that the browser's own search and form tools see every field. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('storage', this.#onStorage);
    // On the window, since deleting an item leaves the focus nowhere.
    window.addEventListener('keydown', this.#onKey);
    window.addEventListener('beforeunload', this.#onLeave);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('storage', this.#onStorage);
    window.removeEventListener('keydown', this.#onKey);
    window.removeEventListener('beforeunload', this.#onLeave);
  }

  protected override render(): TemplateResult {
    const desk = this.#desk();
    const { past, future } = this.#history;
    const main = this.#renderScreen(desk);
    this.#preview = previewFor(desk, this.#preview);
    const steps = {
      undo: past.length > 0 ? () => this.#step(undone) : undefined,
      redo: future.length > 0 ? () => this.#step(redone) : undefined,
    };
    return html`<style>
        ${styles}${siteStyles}
      </style>
      ${renderHeader(desk, steps)}
      ${this.#isUnkept ? html`<p class="finding error unkept" role="alert">このブラウザーには下書きを残せません。閉じる前に「下書きを保存」を押してください。</p>` : nothing}
      ${renderReplaced(
        this.#replaced,
        (one) => void this.#restore(one),
        (one) => void this.#discard(one),
      )}
      <div class="notice" role="status">
        ${this.#notice ? html`<p>${this.#notice} ${button('閉じる', () => this.#say(''), 'quiet')}</p>` : nothing}
      </div>
      <div class="desk">
        ${keyed(desk.screen, html`<main id="form" tabindex="-1">${main}</main>`)}
        ${hasAside(desk.screen) ? renderAside(desk, this.#preview) : nothing}
      </div>`;
  }

  protected override updated(): void {
    const target =
      this.#focusNext &&
      (document.getElementById(this.#focusNext) ?? document.getElementById(`${this.#focusNext}:box`));
    this.#focusNext = undefined;
    if (!target) return;
    for (let fold = target.closest('details'); fold; fold = fold.parentElement!.closest('details')) fold.open = true;
    const fields = [target, ...target.querySelectorAll<HTMLElement>('input, select, textarea')];
    fields
      .find((one) => one.matches('input, select, textarea, main, aside') && !one.closest('details:not([open])'))
      ?.focus({ preventScroll: true });
    target.scrollIntoView({ block: target.matches('section, main, aside') ? 'start' : 'center' });
  }

  #renderScreen(desk: Desk): Markup {
    const { screen } = desk;
    if (typeof screen === 'number') return renderCampaignScreen(desk, screen);
    return SCREENS[screen](desk);
  }

  #desk(): Desk {
    const project = this.#history.present;
    const last = project.campaigns.length - 1;
    // Undoing may have taken away the campaign on screen.
    const screen = typeof this.#screen !== 'number' ? this.#screen : last < 0 ? 'start' : Math.min(this.#screen, last);
    const program = typeof screen === 'number' ? project.campaigns[screen]!.data : undefined;
    const found = review(project);
    const page: Page = {
      project,
      edit: (update, options) => this.#edit(update, options),
      typing: this.#typing,
      unplaced: found.findings.filter((finding) => screenOf(finding) === screen),
      placed: [],
      questionsShown: new Set(),
      showsEnglish:
        typeof screen === 'number' && (hasOwnEnglish(project, screen) || this.#wantsEnglish === program!.id),
      say: (notice) => this.#say(notice),
    };
    return {
      page,
      review: found,
      screen,
      showsJson: this.#showsJson,
      go: (to, focus) => {
        if (to !== screen) scrollTo(0, 0);
        [this.#screen, this.#focusNext] = [to, focus];
        this.requestUpdate();
      },
      setJson: (isOn) => {
        this.#showsJson = isOn;
        this.requestUpdate();
      },
      setEnglish: (isOn) => {
        this.#wantsEnglish = isOn ? program!.id : undefined;
        if (isOn) return this.requestUpdate();
        const index = screen as number;
        this.#edit((before) => withoutEnglish(before, index));
        if (hasAnyEnglish(this.#history.present.campaigns[index]!.data))
          this.#say('英語の文を消しました。プランの名前と、ほかのキャンペーンと共通の質問の英語は残しています。');
      },
      open: (files) => void this.#open(files),
      notePublished,
    };
  }

  #edit(
    update: (project: Project) => Project,
    { field, text = '', focus }: NonNullable<Parameters<Page['edit']>[1]> = {},
  ): void {
    const history = attempt(() => edited(this.#history, (project) => withDerived(update(project)), field));
    this.#typing = field ? { field, text } : undefined;
    if (history instanceof InputError) {
      // Typing may go on to something that is allowed. Until then the value is what it was before the first keystroke.
      if (field) this.#keep(edited(this.#history, (project) => project, field));
      return this.#say(inClerksWords(history.issues[0]!));
    }
    this.#focusNext = focus;
    this.#keep(history);
  }

  #step(step: (history: EditHistory) => EditHistory): void {
    const before = this.#history.present;
    const history = step(this.#history);
    // What is undone should be in sight.
    const changed = screensChanged(before, history.present);
    if (!changed.includes(this.#screen)) this.#screen = changed[0] ?? this.#screen;
    this.#typing = undefined;
    this.#preview = undefined;
    this.#keep(history);
    if (history.present === before) return;
    const where = changed.length > 0 ? `「${nameOfScreen(this.#screen, history.present)}」の画面の` : '直前の';
    this.#say(`${where}変更を${step === undone ? '元に戻しました' : 'やり直しました'}。`);
  }

  #keep(history: EditHistory): void {
    this.#history = history;
    this.#isUnkept = !storeDraft(history.present);
    this.#say('');
  }

  #say(notice: string): void {
    this.#notice = notice;
    this.requestUpdate();
  }

  #endTyping(): void {
    if (!this.#history.field || this.#history.field === document.activeElement?.id) return;
    this.#history = { ...this.#history, field: undefined };
    this.#typing = undefined;
    this.requestUpdate();
  }

  async #open(files: File[]): Promise<void> {
    const name = files[0]!.webkitRelativePath.split('/')[0] || files[0]!.name;
    const opened = await openFiles(files).catch((error: Error) => error);
    if (opened instanceof Error) {
      const cause = opened instanceof InputError ? inClerksWords(opened.issues[0]!) : 'ファイルを読めませんでした';
      return this.#say(`「${name}」は開けませんでした。${cause}。今の内容はそのままです。`);
    }
    const before = this.#history.present;
    const isWhole = typeof opened !== 'function';
    const after = attempt(() => withDerived(isWhole ? opened : opened(before)));
    if (after instanceof InputError) return this.#say(inClerksWords(after.issues[0]!));
    // A campaign's file is added. A price file takes the place of the prices.
    const replaces = isWhole || (after.campaigns.length === before.campaigns.length && holdsPrices(before));
    if (replaces && !(await this.#mayReplace(after, `「${name}」`))) return;
    this.#edit(() => after);
    if (replaces) this.#preview = undefined;
    if (isWhole && !name.endsWith('.json')) notePublished(this.#history.present);
    const isOneMore = after.campaigns.length > before.campaigns.length;
    const [asked] = review(after).findings.filter(({ path }) => path.endsWith('.clash'));
    // A site that is opened again is most often there for the monthly update.
    const isUpdate = isWhole && !asked && after.prices.data.fuel !== undefined;
    this.#screen = asked
      ? screenOf(asked)
      : isUpdate
        ? 'fuel'
        : isWhole && after.campaigns.length > 0
          ? 0
          : isOneMore
            ? after.campaigns.length - 1
            : 'prices';
    this.#focusNext = isUpdate ? nextFuelField(after.prices.data) : undefined;
    this.#say(`「${name}」を開きました。開く前の内容には、「元に戻す」で戻れます。`);
  }

  /** Asks before unpublished work is replaced, and keeps that work: in the browser, or else as a file. */
  async #mayReplace(next: Project, what: string): Promise<boolean> {
    const { present } = this.#history;
    if (!isUnpublished(present) || contentOf(present) === contentOf(next)) return true;
    if (!(await askToReplace(this, what))) return false;
    // Another tab may have edited it while the question stood.
    if (!setAside(this.#history.present)) saveDraft(this.#history.present);
    this.#replaced = replacedDrafts();
    return true;
  }

  async #restore(replaced: Replaced): Promise<void> {
    const project = attempt(() => readDraft(JSON.parse(replaced.draft)));
    if (project instanceof InputError) return this.#say(inClerksWords(project.issues[0]!));
    if (!(await this.#mayReplace(project, '前の下書き'))) return;
    this.#edit(() => project);
    this.#preview = undefined;
    if (!this.#isUnkept) this.#forget(replaced);
    this.#say('前の下書きに戻しました。');
  }

  #forget(replaced: Replaced): void {
    forgetReplaced(replaced);
    this.#replaced = replacedDrafts();
    this.requestUpdate();
  }

  async #discard(replaced: Replaced): Promise<void> {
    if (await askToDiscard(this)) this.#forget(replaced);
  }

  readonly #onLeave = (event: Event): void => {
    if (this.#isUnkept) event.preventDefault();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    // The preview and the paste boxes hold text of their own, which the browser undoes.
    if (
      (key !== 'z' && key !== 'y') ||
      event.isComposing ||
      (event.target as Element).matches?.('denki-savings, [id$=":paste"]')
    )
      return;
    event.preventDefault();
    this.#step(key === 'y' || event.shiftKey ? redone : undone);
  };

  /** Another tab's edit is taken in, so that this one does not write over it. */
  readonly #onStorage = (event: StorageEvent): void => {
    this.#replaced = replacedDrafts();
    this.requestUpdate();
    const stored = isDraftChange(event) && storedDraft();
    if (typeof stored !== 'object') return;
    this.#history = edited(this.#history, () => stored);
    this.#preview = undefined;
  };
}
