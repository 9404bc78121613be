import { adoptStyles, type CSSResult, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Input } from '../engine/input.js';
import { openFirst } from './cards/standing.js';
import { cardStyles } from './cards/cards.styles.js';
import { baseStyles } from './denki-savings.styles.js';
import type { Emit, ResultDetail } from './events.js';
import { Catalog } from './host/catalog.js';
import { safeUrl } from './host/safe-url.js';
import { languageOf, Surroundings } from './host/surroundings.js';
import { PartLoader } from './parts.js';
import { renderScreen } from './screen.js';
import { hasAnswers, newSession, prefilledSession, type Session } from './session.js';
import { dropLinkFromAddress, linkInAddress } from './share/fragment.js';
import { IdleWatch } from './staff/idle.js';
import { ja } from './strings/ja.js';
import { wordingIn } from './strings/wording.js';
import { HEADING, type View } from './view.js';

/**
 * Tells a household whether it qualifies for an electricity discount, what it saves, and when.
 *
 * @tag denki-savings
 *
 * @fires {CustomEvent<{ program: string }>} denki-started - The customer began a program.
 * @fires {CustomEvent<{ program: string, step: number }>} denki-step - They answered or skipped a question.
 * @fires {CustomEvent<ResultDetail>} denki-result - A new or changed result is on screen.
 * @fires {CustomEvent<{ program: string }>} denki-apply - They followed the apply link.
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
 *
 * @cssprop [--denki-accent=#0a6b5e] - Buttons, links, bars and ticks.
 * @cssprop [--denki-on-accent=#fff] - Text on the accent.
 * @cssprop [--denki-text=#1b2528] - Text. The greys are mixed from it.
 * @cssprop [--denki-background=#fff] - The background.
 * @cssprop [--denki-error=#b3261e] - Messages and crosses.
 * @cssprop --denki-font - The font family. Default: the system's Japanese font.
 * @cssprop [--denki-radius=12px] - Corners.
 */
export class DenkiSavings extends LitElement {
  static override styles: CSSResult[] = [baseStyles, cardStyles];

  /** The ids to offer, separated by spaces or as a list. Default: all. */
  @property() programs?: string | string[] | null;
  /** The day of asking. Default: today in Japan. */
  @property({ attribute: 'as-of' }) asOf?: string | null;
  @property() mode: 'customer' | 'staff' = 'customer';
  /** URLs of the host's program and price files, separated by spaces. */
  @property() src?: string | null;
  /** The host's programs and prices as parsed JSON: one, or a list. */
  @property({ attribute: false }) data?: unknown;
  /** Apply links by program id. */
  @property({ attribute: 'apply-urls', type: Object }) applyUrls?: Record<string, string> | null;
  /** A page with this widget on it. With it, a result can be sent to a phone. */
  @property({ attribute: 'share-url' }) shareUrl?: string | null;
  /** In staff mode, the seconds without a touch after which everything is wiped. */
  @property({ attribute: 'idle-timeout', type: Number }) idleTimeout?: number | null;

  /** `ja` or `en`. Default: the page's, else `ja`. */
  @property()
  override set lang(value: string) {
    if (this.lang !== (value ?? '')) this.setAttribute('lang', value ?? '');
  }
  override get lang(): string {
    return this.getAttribute('lang') ?? '';
  }

  /** Engine input by program id. Reading it gives what the result was worked out from, estimated bills included. */
  @property({ attribute: false, hasChanged: () => true })
  set inputs(value: Record<string, Input> | null | undefined) {
    const json = JSON.stringify(value ?? {});
    // A framework may assign an equal value on every render, which must not undo the customer's answers.
    if (json === this.#assignedInputs) return;
    this.#assignedInputs = json;
    this.#session = prefilledSession(JSON.parse(json) as Record<string, Input>);
  }
  get inputs(): Record<string, Input> {
    const visits = [...this.#session.visits].filter(([, visit]) => hasAnswers(visit));
    const journey = visits.length > 0 && this.hasUpdated ? this.#parts.use('journey') : undefined;
    return structuredClone(
      Object.fromEntries(
        visits.map(([id, { progress }]) => [id, journey?.inputOf(this.#view(), id) ?? progress.input]),
      ),
    );
  }

  #session: Session = newSession();
  #assignedInputs?: string;
  #openedLink?: string;
  #focusNext?: string;
  #reports: ResultDetail[] = [];
  #adoptedStyles = 0;
  readonly #parts = new PartLoader(this);
  readonly #catalog = new Catalog(this, this.#parts);
  readonly #surroundings = new Surroundings(this);
  readonly #idle = new IdleWatch(this, () => {
    const { visits, asOfDraft, asOf } = this.#session;
    return (
      Boolean(asOfDraft ?? asOf) || [...visits.values()].some((visit) => hasAnswers(visit) || visit.drafts.size > 0)
    );
  });

  /** Wipes everything that the customer gave, as 次のお客さま does. */
  reset(): void {
    this.#session = newSession();
    this.#assignedInputs = undefined;
    dropLinkFromAddress();
    this.requestUpdate();
    this.#emit('denki-reset', null);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // `lang` lives in its attribute, so Lit sees no change in it.
    if (name === 'lang') this.requestUpdate();
    else super.attributeChangedCallback(name, old, value);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('asOf') && this.hasUpdated) this.#session.asOf = this.#session.asOfDraft = undefined;
  }

  protected override render(): TemplateResult {
    const awaitsLink = this.#openLink();
    const view = this.#view();
    // Better a moment of nothing than a flash of the wrong language.
    if (view.language !== languageOf(this) && !this.#parts.failed) return html``;
    const situation = { catalog: this.#catalog, named: this.#namedIds(), awaitsLink };
    // Keyed, so that no field outlives its customer. `lang` twice, as the root's style reset undoes its effect on text.
    return html`<div class="root" lang=${view.language} dir="ltr">
      ${this.#idle.renderWarning(view)}
      ${keyed(this.#session, html`<div class="screen" lang=${view.language}>${renderScreen(view, situation)}</div>`)}
    </div>`;
  }

  protected override updated(): void {
    const { styles, pending } = this.#parts;
    if (styles.length !== this.#adoptedStyles) adoptStyles(this.shadowRoot!, [...DenkiSavings.styles, ...styles]);
    this.#adoptedStyles = styles.length;
    if (this.#focusNext && pending.length === 0) {
      const target = this.shadowRoot!.querySelector<HTMLElement>(this.#focusNext);
      this.#focusNext = undefined;
      target?.focus({ preventScroll: true });
      target?.scrollIntoView({ block: 'nearest' });
    }
    for (const detail of this.#reports.splice(0)) this.#emit('denki-result', detail);
  }

  /** Also waits for any part of the widget that this update found it needs. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    const { pending } = this.#parts;
    return pending.length > 0 ? Promise.all(pending).then(() => this.getUpdateComplete()) : isSettled;
  }

  readonly #emit: Emit = (name, detail) =>
    void this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));

  #namedIds(): string[] {
    return (
      [this.programs ?? []]
        .flat()
        .join(' ')
        .match(/[^\s,]+/g) ?? []
    );
  }

  /** Opens a new link in the address. True while it has to wait for the host's files. */
  #openLink(): boolean {
    const link = linkInAddress();
    if (link && link !== this.#openedLink) {
      const result = this.#parts.use('result');
      if (!result || this.#catalog.isLoading) return true;
      this.#session = result.sessionFromLink(link, this.#view());
    }
    this.#openedLink = link;
    return false;
  }

  #view(): View {
    const session = this.#session;
    const { programs: peers, priceFiles } = this.#catalog;
    const named = this.#namedIds();
    const offered =
      named.length > 0 ? [...new Set(named)].flatMap((id) => peers.filter((program) => program.id === id)) : [...peers];
    const { today } = this.#surroundings;
    const usualDay = this.asOf || today;
    const english = languageOf(this) === 'en' ? this.#parts.use('english')?.en : undefined;
    return {
      ...wordingIn(english ? 'en' : 'ja', english ?? ja),
      session,
      // By the usual day, so that the tabs stay put while staff try other days.
      programs: openFirst(offered, usualDay),
      peers,
      priceFiles,
      asOf: session.asOf ?? usualDay,
      today,
      isStaff: this.mode === 'staff',
      shareUrl: safeUrl(this.shareUrl),
      applyUrlOf: ({ id, applyUrl }) => safeUrl(this.applyUrls?.[id] ?? applyUrl),
      parts: this.#parts,
      emit: this.#emit,
      refresh: (focus) => {
        this.#focusNext = focus ?? this.#focusNext;
        session.linkProblem = undefined;
        this.requestUpdate();
      },
      report: ({ id }, { phase, eligibility, total, remaining }) => {
        const detail = { program: id, phase, eligibility, total, remaining };
        const visit = session.visits.get(id)!;
        if (visit.reported !== JSON.stringify(detail)) this.#reports.push(detail);
        visit.reported = JSON.stringify(detail);
      },
      reset: () => {
        this.#focusNext = HEADING;
        this.reset();
      },
    };
  }
}
