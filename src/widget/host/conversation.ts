import type { LitElement, ReactiveController } from 'lit';
import { isDay } from '../../basics/calendar.js';
import { canonical, jsonOf } from '../../basics/records.js';
import type { Input } from '../../format/input.js';
import type { Arrival as ByLinkOrInputs } from '../../interview/link/arrivals.js';
import type { Action } from '../../interview/state/actions.js';
import { reportsOf } from '../../interview/state/reports.js';
import {
  type Context,
  currentProgram,
  holdsAnything,
  type Interview,
  newInterview,
  QUOTE,
  showsQuote,
} from '../../interview/state/state.js';
import type { Emit } from '../events.js';
import { dropLinkFromAddress, linkInAddress } from './address.js';
import { hasPrices } from './areas.js';
import { isOwnEntry } from './browser-history.js';
import { Catalog } from './catalog.js';
import { PartLoader } from './part-loader.js';

/** What the element knows, and the conversation needs. */
export interface Sources {
  parts: PartLoader;
  catalog: Catalog;
  context: () => Context;
  emit: Emit;
  /** A share link has been opened, so the visitor came for the widget. */
  onLink: () => void;
}

/** What starts an interview afresh from outside. */
type Arrival = ByLinkOrInputs | { type: 'household'; household: unknown };

const isArrival = (action: Action | Arrival): action is Arrival =>
  action.type === 'prefill' || action.type === 'open-link' || action.type === 'household';

const UNDO_MS = 8000;

const areSame = (some: Context['programs'], others: Context['programs']): boolean =>
  some.length === others.length && some.every((program) => others.includes(program));

/** The longest wait for a paint. A hidden page never calls `requestAnimationFrame` back. */
const LONGEST_FRAME_MS = 50;

const afterPaint = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });

const NO_INPUTS = canonical({});

/** Holds one element's interview: it takes actions, fetches what they need, and tells the host what came of them. */
export class Conversation implements ReactiveController {
  interview: Interview = newInterview();
  /** Settles once the last keystroke has asked for its update. */
  typing?: Promise<void>;
  readonly #host: LitElement;
  readonly #sources: Sources;
  /** Actions wait here, in order, while the interview's code or the host's files load, or a typed character is painted. */
  #waiting: (Action | Arrival)[] = [];
  /** The host's last `inputs`, and what they were read into. */
  #given?: { json: string; inputs: Record<string, unknown>; interview?: Interview; peers?: Context['peers'] };
  /** The blank interview that the host's own `reset()` left. */
  #blank?: Interview;
  /** The inputs on screen while a keystroke has yet to be shown. A host may still hand those back. */
  #beforeKeystroke?: string;
  /** The host's last `household`, and what it was read into. */
  #household?: { json: string; given: unknown; interview?: Interview; programs?: Context['programs'] };
  /** The customer whom staff have just wiped, for a few seconds. */
  #wiped?: { interview: Interview; timer: ReturnType<typeof setTimeout> };
  #linkInAddress?: string;
  #openedLink?: string;
  /** What the last link was read into, and against which programs. */
  #linked?: { arrival: Arrival; interview: Interview; programs: Context['programs'] };
  #reported = new WeakMap<object, Map<string, string>>();

  constructor(host: LitElement, sources: Sources) {
    this.#host = host;
    this.#sources = sources;
    host.addController(this);
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  /** The ids that the host's `inputs` name, while those stand. */
  get givenIds(): string[] {
    return this.#given?.interview?.customer === this.interview.customer ? Object.keys(this.#given.inputs) : [];
  }

  get inputs(): Record<string, Input> {
    const { parts, context } = this.#sources;
    const read = (): object => parts.loaded.journey?.inputsOf(this.interview, context()) ?? {};
    if (this.#waiting[0]?.type === 'type') {
      this.#beforeKeystroke ??= canonical(read());
      this.#catchUp();
    }
    const isUnread = this.#waiting.some(({ type }) => type === 'prefill');
    return structuredClone((isUnread ? this.#given!.inputs : read()) as Record<string, Input>);
  }

  set inputs(value: Record<string, Input>) {
    const json = canonical(value);
    // A framework may assign an equal value on every render, or the one it has just read. Neither may undo answers.
    const isSame = json === this.#given?.json && this.interview !== this.#blank;
    if (isSame || (json !== NO_INPUTS && [canonical(this.inputs), this.#beforeKeystroke].includes(json))) return;
    this.#blank = undefined;
    this.#given = { json, inputs: JSON.parse(jsonOf(value)) as Record<string, unknown> };
    if (json === NO_INPUTS) this.#startAfresh();
    else this.dispatch({ type: 'prefill', inputs: this.#given.inputs });
  }

  get household(): unknown {
    return this.#household?.given;
  }

  set household(given: unknown) {
    const json = given ? jsonOf(given) : '';
    if (json === (this.#household?.json ?? '') && this.interview !== this.#blank) return;
    this.#blank = undefined;
    this.#household = given ? { json, given } : undefined;
    if (given) this.dispatch({ type: 'household', household: JSON.parse(json) });
    else this.#startAfresh();
  }

  get canUndoWipe(): boolean {
    return Boolean(this.#wiped);
  }

  dispatch(action: Action | Arrival): void {
    const { interview } = this;
    const wiped = this.#wiped?.interview;
    if (action.type !== 'leave-field') this.#forgetWiped();
    if (action.type === 'undo-wipe') return void (this.interview = wiped ?? interview);
    if (action.type === 'wipe') {
      this.wipe();
      // A second press must not bring back a blank in place of the customer.
      const kept = holdsAnything(interview) ? interview : wiped;
      if (kept && this.#sources.context().isStaff)
        this.#wiped = { interview: kept, timer: setTimeout(() => this.#forgetWiped(), UNDO_MS) };
      return;
    }
    this.#waiting.push(action);
    // An estimate can take longer than a frame, so the typed character is painted first. An update that comes before then applies the keystroke.
    if (action.type === 'type' && action.field) {
      this.typing = afterPaint().then(() => this.#host.requestUpdate());
      return;
    }
    // An action from the host waits for the update, so that the properties set with it count.
    if (!isArrival(action)) this.#catchUp();
    this.#host.requestUpdate();
  }

  /** After the host's own wipe, and until someone answers, it may give the same `inputs` again and mean it. */
  wipe({ byHost = false } = {}): void {
    this.#forgetWiped();
    this.#startAfresh();
    if (byHost) this.#blank = this.interview;
    dropLinkFromAddress();
    this.#sources.emit('denki-reset', null);
  }

  hostUpdate(): void {
    this.#beforeKeystroke = undefined;
    const link = linkInAddress();
    if (link && link !== (isOwnEntry() ? this.#openedLink : this.#linkInAddress)) {
      this.#waiting.push({ type: 'open-link', fragment: link });
      this.#openedLink = link;
    }
    this.#linkInAddress = link;
    // The host may give its programs after its inputs for them.
    const given = this.#given;
    if (given?.interview === this.interview && given.peers !== this.#sources.catalog.programs && !this.isWaiting) {
      this.#waiting.push({ type: 'prefill', inputs: given.inputs });
    }
    const home = this.#household;
    if (
      home?.interview === this.interview &&
      !this.isWaiting &&
      !areSame(home.programs!, this.#sources.context().programs)
    )
      this.#waiting.push({ type: 'household', household: JSON.parse(home.json) });
    // And after the link was read: the parser adds an inline file once the element has connected.
    const linked = this.#linked;
    if (linked?.interview === this.interview && !this.isWaiting) {
      if (!areSame(linked.programs, this.#sources.context().programs)) this.#waiting.push(linked.arrival);
    }
    this.#catchUp();
  }

  /** Tells the host of each result on screen that it has not heard of. */
  hostUpdated(): void {
    const { parts, catalog, context, emit } = this.#sources;
    const { journey, result, quote } = parts.loaded;
    const { interview } = this;
    if (!(journey ?? quote) || this.isWaiting || !isDay(context().day)) return;
    if (currentProgram(interview, context()) && (!result || parts.pending.length > 0)) return;
    if (!hasPrices(interview, context(), parts.loaded)) return;
    const reported = this.#reported.get(interview.customer) ?? new Map<string, string>();
    this.#reported.set(interview.customer, reported);
    const offer = showsQuote(interview, context()) && !catalog.isLoading && quote?.quoteOnShow(interview, context());
    if (offer && reported.get(QUOTE) !== jsonOf(offer)) {
      reported.set(QUOTE, jsonOf(offer));
      emit('denki-quote', offer);
    }
    for (const detail of journey?.resultsOnShow(interview, context()) ?? []) {
      if (reported.get(detail.program) === jsonOf(detail)) continue;
      reported.set(detail.program, jsonOf(detail));
      emit('denki-result', detail);
    }
  }

  #forgetWiped(): void {
    if (!this.#wiped) return;
    clearTimeout(this.#wiped.timer);
    this.#wiped = undefined;
    this.#host.requestUpdate();
  }

  #startAfresh(): void {
    this.interview = newInterview();
    this.#waiting = [];
    this.#host.requestUpdate();
  }

  #catchUp(): void {
    const { parts, catalog, context, emit, onLink } = this.#sources;
    while (this.isWaiting) {
      const action = this.#waiting[0]!;
      const actorName = action.type !== 'prefill' && showsQuote(this.interview, context()) ? 'quote' : 'journey';
      const wanted = action.type === 'household' ? 'household' : isArrival(action) ? 'arrivals' : actorName;
      const { [actorName]: actor, arrivals, household, reader } = parts.loaded;
      parts.want(actorName);
      parts.want(wanted);
      if (!actor || !parts.loaded[wanted] || (isArrival(action) && catalog.isLoading)) return;
      if (!reader && !isArrival(action) && actor.needsReader(this.interview, action, context()))
        return parts.want('reader');
      this.#waiting.shift();
      const before = this.interview;
      if (action.type === 'household') {
        this.interview = household!.withHousehold(action.household, context());
        Object.assign(this.#household ?? {}, { interview: this.interview, programs: context().programs });
      } else
        this.interview = isArrival(action)
          ? arrivals!.arrive(action, context())
          : actor.act(before, action, context(), reader);
      if (action.type === 'open-link') {
        this.#linked = { arrival: action, interview: this.interview, programs: context().programs };
        onLink();
      }
      if (action.type === 'prefill')
        Object.assign(this.#given!, { interview: this.interview, peers: catalog.programs });
      for (const { name, detail } of reportsOf(before, this.interview)) emit(name, detail);
    }
  }
}
