import {
  type CSSResult,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Language } from '../basics/language.js';
import { unlessEmpty } from '../basics/records.js';
import type { Input } from '../format/input.js';
import { hasEnglish } from '../format/texts.js';
import type { GivenUsage } from '../home/usage.js';
import { type Context, currentProgram, depthOf, type Interview, showsQuote } from '../interview/state/state.js';
import { cardStyles } from './customer/cards.styles.js';
import { baseStyles } from './denki-savings.styles.js';
import type { Emit } from './events.js';
import { utmTags } from './host/address.js';
import { areasFor } from './host/areas.js';
import { BrowserHistory } from './host/browser-history.js';
import { Catalog } from './host/catalog.js';
import { rememberingContext } from './host/context.js';
import { Conversation } from './host/conversation.js';
import { ignoreDoubleTaps } from './host/double-tap.js';
import { PartLoader } from './host/part-loader.js';
import { Printer } from './host/printer.js';
import { reveal, scrollToStart } from './host/reveal.js';
import {
  type HostTexts,
  idsFrom,
  linksFrom,
  misspeltAttributes,
  safeUrl,
  secondsFrom,
  type Settings,
  settingsOf,
  unquoted,
} from './host/settings.js';
import { adopt } from './host/stylesheets.js';
import { languageOf, Surroundings } from './host/surroundings.js';
import { Translation } from './host/translation.js';
import { Viewport } from './host/viewport.js';
import { partsFor, renderPaper, renderScreen } from './screen.js';
import type { IdleWatch } from './staff/idle.js';
import { HEADING, type View } from './view.js';
import { ja } from './wording/ja.js';
import { wordingIn } from './wording/wording.js';

const JAPANESE = wordingIn('ja', ja);

/**
 * Tells a household whether it qualifies for an electricity discount, what it saves, and when.
 *
 * @tag denki-savings
 *
 * @fires {CustomEvent<{ program: string }>} denki-started - The customer began a program.
 * @fires {CustomEvent<{ program: string, step: number }>} denki-step - They answered or skipped a question.
 * @fires {CustomEvent<ResultDetail>} denki-result - A new or changed result is on screen.
 * @fires {CustomEvent<QuoteDetail>} denki-quote - A new or changed offer is on screen.
 * @fires {CustomEvent<{ program: string, plan: string | null, programs: string[], saving: string | null }>} denki-apply - They followed the apply link.
 * @fires {CustomEvent<null>} denki-reset - Everything was wiped for the next customer.
 *
 * @csspart card - A program's card.
 * @csspart question - A question with its fields.
 * @csspart choice - An answer to pick.
 * @csspart field - A text field or a drop-down.
 * @csspart button - An action button.
 * @csspart summary - The verdict and the amounts.
 * @csspart section - Each later part of the result.
 * @csspart apply - The apply link.
 * @csspart plan - A plan's row in a quote.
 * @csspart chart - A chart.
 *
 * @cssprop [--denki-accent=#0a6b5e] - Buttons, links, bars and ticks.
 * @cssprop [--denki-saving=#b93d0b] - A saving.
 * @cssprop [--denki-on-accent=#fff] - Text on the accent.
 * @cssprop [--denki-text=#1b2528] - Text. The greys are mixed from it.
 * @cssprop [--denki-background=#fff] - The background.
 * @cssprop [--denki-error=#b3261e] - Messages and crosses.
 * @cssprop --denki-font - The font family. Default: the system's Japanese font.
 * @cssprop [--denki-radius=12px] - Corners.
 */
export class DenkiSavings extends LitElement {
  static override styles: CSSResult[] = [baseStyles, cardStyles];

  static override properties: PropertyDeclarations = {
    programs: {},
    asOf: { attribute: 'as-of' },
    mode: {},
    view: {},
    plans: {},
    applyUrl: { attribute: 'apply-url' },
    texts: { converter: linksFrom },
    household: { attribute: false, hasChanged: () => true },
    src: {},
    data: { attribute: false },
    applyUrls: { attribute: 'apply-urls', converter: linksFrom },
    shareUrl: { attribute: 'share-url' },
    idleTimeout: { attribute: 'idle-timeout', converter: secondsFrom },
    shopName: { attribute: 'shop-name' },
    shopContact: { attribute: 'shop-contact' },
    shopLogo: { attribute: 'shop-logo' },
    shopRegistration: { attribute: 'shop-registration' },
    edition: {},
    source: {},
    history: { converter: (text) => text !== null && unquoted(text).toLowerCase() !== 'false' },
    lang: {},
    inputs: { attribute: false, hasChanged: () => true },
  };

  /** The ids to offer, separated by spaces or as a list. Default: all. */
  programs?: string | string[] | null;
  /** The day of asking. Default: today in Japan. */
  asOf?: string | null;
  mode: 'customer' | 'staff' = 'customer';
  /** `quote` starts with the home. Default: `campaigns`. */
  view?: 'quote' | 'campaigns' | null;
  /** The ids of the plans to quote, separated by spaces or as a list. Default: the retailer's own. */
  plans?: string | string[] | null;
  /** The quote's apply link. */
  applyUrl?: string | null;
  /** The host's own `heading`, `lead` and `apply` label for the quote. */
  texts?: HostTexts | null;
  /** URLs of the host's program and price files, separated by spaces. */
  src?: string | null;
  /** The host's programs and prices as parsed JSON: one, or a list. */
  data?: unknown;
  /** Apply links by program id. */
  applyUrls?: Record<string, string> | null;
  /** A page with this widget on it. With it, a result can be sent to a phone. */
  shareUrl?: string | null;
  /** In staff mode, the seconds without a touch after which everything is wiped. */
  idleTimeout?: number | null;
  /** The shop's name, for the printed sheet. */
  shopName?: string | null;

  /** How to reach the shop, such as its telephone number and hours, for the printed sheet. */
  shopContact?: string | null;

  /** The URL of the retailer's logo, for the printed sheet. */
  shopLogo?: string | null;
  /** The retailer's 登録番号, for the printed sheet. */
  shopRegistration?: string | null;
  /** Which edition of the site this is, for the printed sheet. */
  edition?: string | null;
  /** The shop, flyer or page that the visit came from, for `{source}` in an apply link and for the events. */
  source?: string | null;

  /** Lets the browser's Back button go back one question. Off by default, since the page is the host's. */
  history?: boolean | null;

  /** `ja` or `en`. Default: the page's, else `ja`. */
  override set lang(value: string) {
    if (this.lang !== (value ?? '')) this.setAttribute('lang', value ?? '');
  }
  override get lang(): string {
    return this.getAttribute('lang') ?? '';
  }

  /** Engine input by program id. Reading it gives what the result was worked out from, estimated bills included. */
  set inputs(value: Record<string, Input> | null | undefined) {
    this.#conversation.inputs = value ?? {};
  }
  get inputs(): Record<string, Input> {
    return this.#conversation.inputs;
  }

  /** The home, as `quote` takes it. With enough in it, the quote shows at once. */
  set household(value: { input?: Input; usage?: GivenUsage } | null | undefined) {
    this.#conversation.household = value;
  }
  get household(): { input?: Input; usage?: GivenUsage } | undefined {
    return this.#conversation.household as DenkiSavings['household'];
  }

  readonly #attributeNames = DenkiSavings.observedAttributes;
  readonly #contextOf = rememberingContext();
  #focusNext: string[] = [];

  /** Whose screen staff last saw, and for which program. */
  #served?: Pick<Interview, 'customer' | 'program'>;
  readonly #emit: Emit = (name, detail) =>
    void this.dispatchEvent(
      new CustomEvent(name, {
        detail: detail && this.source ? { ...detail, source: this.source } : detail,
        bubbles: true,
        composed: true,
      }),
    );
  // Controllers update in this order, and each of the later ones reads the earlier.
  readonly #parts = new PartLoader(this);
  readonly #catalog = new Catalog(this, this.#parts);
  readonly #surroundings = new Surroundings(this, () => this.#catalog.retry());
  readonly #conversation = new Conversation(this, {
    parts: this.#parts,
    catalog: this.#catalog,
    context: () => this.#context(),
    emit: this.#emit,
    onLink: () => (this.#focusNext = [HEADING]),
  });
  readonly #printer: Printer = new Printer(this, {
    paper: () => renderPaper(this.#view(), this.#parts.loaded),
    isTyping: () => Boolean(this.#conversation.interview.typingIn),
    paintNow: () => this.performUpdate(),
  });
  readonly #viewport = new Viewport(this);
  /** Made once the code for staff mode has loaded. */
  #idle?: IdleWatch;

  constructor() {
    super();
    new Translation(this);
    new BrowserHistory(this, {
      depth: () => (this.history ? depthOf(this.#conversation.interview, this.#context()) : undefined),
      back: () => this.#view().dispatch({ type: 'back' }, HEADING),
    });
  }

  /** Wipes everything that the customer gave, as 次のお客さま does. */
  reset(): void {
    this.#conversation.wipe({ byHost: true });
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // `lang` lives in its attribute, so Lit sees no change in it.
    if (name === 'lang') this.requestUpdate();
    else super.attributeChangedCallback(name, old, value);
  }

  /** `updated` gives it its styles, for whichever document it is in. */
  protected override createRenderRoot(): ShadowRoot {
    return this.attachShadow({ mode: 'open' });
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { visits } = this.#conversation.interview;
    if (changed.has('asOf') && unlessEmpty(visits)) this.#conversation.dispatch({ type: 'forget-days' });
  }

  protected override update(changed: PropertyValues<this>): void {
    const parts = this.#parts;
    if (this.#language() === 'en') parts.want('english');
    const wanted = [this.#conversation.interview, this.#context(), parts.loaded] as const;
    for (const name of [...partsFor(...wanted), ...areasFor(...wanted)]) parts.want(name);
    const { staff } = parts.loaded;
    this.#idle ??= staff && new staff.IdleWatch(this, this.#conversation);
    super.update(changed);
  }

  protected override render(): TemplateResult {
    const settings = settingsOf(this);
    const view = this.#view(settings);
    const { language, interview } = view;
    // Better a moment of nothing than a flash of the wrong language.
    if (language !== this.#language() && !this.#parts.failed) return html``;
    const screen = renderScreen(view, {
      parts: this.#parts.loaded,
      partFailed: this.#parts.failed,
      retry: this.#parts.failed || this.#catalog.canRetry ? () => this.#catalog.retry() : undefined,
      badSettings: settings.bad,
      misspelt: misspeltAttributes(this.getAttributeNames(), this.#attributeNames),
      isLoadingFiles: this.#catalog.isLoading,
      failedFiles: this.#catalog.failures,
      isWaiting: this.#conversation.isWaiting,
      namedIds: [...idsFrom(this.programs), ...this.#conversation.givenIds],
    });
    const paper = this.#printer.isPrinting ? renderPaper(view, this.#parts.loaded) : nothing;
    // Keyed, so that no field outlives its customer. Resetting the root's style also resets the language that its
    // text is set in, so the screen inside it names the language again. The logo is fetched now, as printing will not wait.
    return html`<svg class="strut" aria-hidden="true"></svg>
      <div class="root" lang=${language} dir="ltr">
        ${this.#idle?.renderWarning(view)}
        ${keyed(interview.customer, html`<div class="screen ${paper === nothing ? '' : 'screen-only'}" lang=${language}>${screen}</div>`)}
        ${view.shop.logo ? html`<img hidden src=${view.shop.logo} alt="" />` : nothing} ${paper}
      </div>`;
  }

  protected override firstUpdated(): void {
    ignoreDoubleTaps(this.renderRoot);
  }

  protected override updated(): void {
    const { styles, pending } = this.#parts;
    adopt(this.shadowRoot!, [...DenkiSavings.styles, ...styles]);
    if (this.#conversation.isWaiting || (pending.length > 0 && !this.shadowRoot!.querySelector(HEADING))) return;
    const targets = this.#focusNext.splice(0).map((selector) => this.shadowRoot!.querySelector<HTMLElement>(selector));
    const target = targets.find(Boolean);
    if (this.#context().isStaff) this.#startFromTop();
    if (!target) return;
    this.#viewport.measure();
    reveal(target);
  }

  /** Also waits for a keystroke's result, and for any part of the widget that this update found it needs. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#conversation.typing;
    const isSettled = await super.getUpdateComplete();
    const { pending } = this.#parts;
    return pending.length > 0 ? Promise.all(pending).then(() => this.getUpdateComplete()) : isSettled;
  }

  /** On the tablet, another customer or another program starts from the top. */
  #startFromTop(): void {
    const { interview } = this.#conversation;
    const before = this.#served;
    this.#served = { customer: interview.customer, program: currentProgram(interview, this.#context())?.id };
    if (before && (before.customer !== interview.customer || before.program !== this.#served.program))
      scrollToStart(this);
  }

  async #print(): Promise<void> {
    // On a slow line the button can be pressed before the sheet's code has come.
    if (this.#parts.pending.length > 0) await this.updateComplete;
    this.#printer.print(() => this.#conversation.dispatch({ type: 'unfold', part: 'cannot-print' }));
  }

  #language(): Language {
    const { interview } = this.#conversation;
    const context = this.#context();
    const open = currentProgram(interview, context);
    const shown = open ? [open] : showsQuote(interview, context) ? [] : context.programs;
    return shown.length > 0 && !shown.some(hasEnglish) ? 'ja' : (interview.language ?? languageOf(this));
  }

  #context(): Context {
    const { programs: peers, priceFiles } = this.#catalog;
    return this.#contextOf({
      programs: `${this.programs ?? ''}`,
      asOf: this.asOf,
      mode: this.mode,
      view: this.view,
      plans: `${this.plans ?? ''}`,
      today: this.#surroundings.today,
      peers,
      priceFiles,
      areaFiles: this.#parts.areaFiles,
      lookBackOf: this.#parts.loaded.lookBack?.lookBackOf,
    });
  }

  #view({ shareUrl, applyUrls, applyUrl, texts }: Settings = settingsOf(this)): View {
    const english = this.#language() === 'en' ? this.#parts.loaded.english : undefined;
    return {
      ...(english ? wordingIn('en', english.en, english.basisWords) : JAPANESE),
      interview: this.#conversation.interview,
      context: this.#context(),
      today: this.#surroundings.today,
      canReadTyping: Boolean(this.#parts.loaded.reader),
      tools: this.#parts.loaded.tools,
      whatIf: this.#parts.loaded.whatIf,
      print: () => void this.#print(),
      japanese: JAPANESE,
      source: this.source ?? undefined,
      shareUrl,
      shop: {
        name: this.shopName,
        contact: this.shopContact,
        logo: safeUrl(this.shopLogo),
        registration: this.shopRegistration,
        edition: this.edition,
      },
      applyUrlOf: ({ id, applyUrl }) => safeUrl(applyUrls[id] ?? applyUrl),
      onApply: ({ id }, plan) => this.#emit('denki-apply', { program: id, plan, programs: [id], saving: null }),
      applyUrl,
      visitTags: { source: this.source ?? '', ...utmTags() },
      onApplyFor: ({ plan, programs, saving }) =>
        this.#emit('denki-apply', { program: programs[0] ?? '', plan, programs: [...programs], saving: saving.likely }),
      texts,
      canUndoWipe: this.#conversation.canUndoWipe,
      dispatch: (action, ...focus) => {
        if (focus.length > 0) this.#focusNext = focus;
        this.#conversation.dispatch(action);
      },
    };
  }
}
