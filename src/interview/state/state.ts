import type { Day } from '../../basics/calendar.js';
import type { Issue } from '../../basics/input-error.js';
import type { Language } from '../../basics/language.js';
import { patched } from '../../basics/records.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { Input } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import type { Usage } from '../../home/usage.js';
import type { PriceFile } from '../../prices/price-file.js';
import type { Step } from './step.js';

/** What a step's fields show, by field name. */
export type Texts = Record<string, string>;
/** What they mean. */
export type Values = Record<string, unknown>;

/** All that is known of one step. */
export interface Entry {
  step: Step;
  /** What counts towards the result. `null` is わからない. */
  answer?: Values | null;
  /** Exactly as typed. An answer from a host, a link or a sample has none. */
  texts?: Texts;
  /** Why the texts could not be taken. */
  problems?: Issue[];
  /** The problems are only queries about values that are probably a slip. */
  isQueried?: boolean;
  /** Texts that were queried, and that the customer said are right. */
  confirmed?: Texts;
  /** The texts wait for 次へ, and `answer` is the one from before them. */
  isPending?: boolean;
  /** On a fact: how the question was put, since another program may offer other answers to it. */
  askedAs?: string[];
  /** On a bill: the id of the program that its discount line is about. */
  typedFor?: string;
}

/** By the step's key. */
export type Entries = Record<string, Entry>;

/** A step that was answered, with what stood in its two possible places before, for 戻る. */
export interface Turn {
  step: Step;
  own?: Entry;
  fact?: Entry;
}

/** One customer's dealings with one program. */
export interface Visit {
  /** This program's own answers, and any fact that a host gave for this program alone. */
  entries: Entries;
  /** What a host or a link gave that no step asks for. */
  unasked?: Pick<Input, 'events' | 'typicalBills' | 'supplyStartsOn'>;
  /** The host's bills stand for this program, whatever another is told of the household's use. */
  hasHostsBills?: boolean;
  /** Why the host's input was refused. */
  refusal?: Issue[];
  trail: Turn[];
  /** A step opened on purpose. Otherwise the next open one shows. */
  step?: Step;
  /** That step was opened from the result, so 戻る returns there. */
  isChanging?: boolean;
  /** It came by a link, and shows the sender's result whatever they left open. */
  isSettled?: boolean;
  /** A sample household neither reads nor changes the customer's facts. */
  isSample?: boolean;
  /** The customer's own visit, which the sample stands in front of. */
  behindSample?: Visit;
  isStarted?: boolean;
  whatIf?: WhatIf['kind'];
  /** The parts of the screen that are unfolded. */
  unfolded: string[];
  /** The link that the customer agreed to show. A different one needs asking again. */
  agreedLink?: string;
  /** Its step was opened from the quote, which comes back once that is answered. */
  isAskedByQuote?: boolean;
  /** On the quote's visit: the plan that was tapped, and the campaigns picked over their rivals. */
  chosen?: { plan?: string; prefer?: string[] };
  /** On the quote's visit: what a host gave of the home's use that no step holds. */
  unaskedUsage?: Pick<Usage, 'metered' | 'nightShare'>;
  /** On the quote's visit: the day of the link that it came by. The answers may be someone else's. */
  sharedOn?: Day;
}

/** Everything about one customer. It is plain data, replaced and never changed in place. */
export interface Interview {
  /** The same empty object for as long as it is the same customer. What is remembered about them hangs on it. */
  customer: object;
  /** The program that is open, or QUOTE. */
  program?: string;
  /** What is true of the household whatever the program. */
  facts: Entries;
  visits: Record<string, Visit>;
  /** The field that has the caret. Its problems wait until the caret leaves. */
  typingIn?: { step: string; field: string };
  linkProblem?: Issue;
  /** For staff, by program: the interview as it was before a field was left unfinished. */
  lastGood?: Record<string, Interview>;
  /** Chosen for this customer, in place of the page's. */
  language?: Language;
}

/** What the host decides. */
export interface Context {
  /** Those on offer, open ones first. */
  programs: readonly Program[];
  /** Every known program, offered or not. */
  peers: readonly Program[];
  /** The host's, which outrank the bundled ones. */
  priceFiles: readonly PriceFile[];
  /** The bundled files of the areas that have been fetched. */
  areaFiles: readonly PriceFile[];
  /** The day of asking, for a program that has not been given one of its own. */
  day: Day;
  /** Staff see every step at once, and each change counts as it is made. */
  isStaff: boolean;
  /** The first screen is the quote's, and not the campaigns'. */
  startsWithHome?: boolean;
  /** The ids of the plans to quote. Left out, the retailer's own. */
  plans?: readonly string[];
}

/** The quote's place among the visits. No program can have this id. */
export const QUOTE = '_quote';

export const showsQuote = ({ program }: Interview, { programs, startsWithHome }: Context): boolean =>
  program === QUOTE || (Boolean(startsWithHome) && !programs.some(({ id }) => id === program));

/** There is a screen to go back to from a campaign's. */
export const hasOverview = ({ programs, startsWithHome }: Context): boolean =>
  programs.length > 1 || Boolean(startsWithHome);

export const newInterview = (): Interview => ({ customer: {}, facts: {}, visits: {} });

export const newVisit = (): Visit => ({ entries: {}, trail: [], unfolded: [] });

const NO_VISIT = newVisit();

export const visitOf = ({ visits }: Interview, id: string): Visit => visits[id] ?? NO_VISIT;

export const withVisit = (interview: Interview, id: string, changes: Partial<Visit>): Interview => ({
  ...interview,
  visits: { ...interview.visits, [id]: patched(visitOf(interview, id), changes) },
});

/** The program on screen. Undefined for the cards and the quote. */
export function currentProgram(interview: Interview, context: Context): Program | undefined {
  const { programs, isStaff } = context;
  if (showsQuote(interview, context)) return undefined;
  return (
    programs.find(({ id }) => id === interview.program) ?? (isStaff || programs.length === 1 ? programs[0] : undefined)
  );
}

/** Something was said or given for this program. A fact told to another one does not count. */
export const isBegun = (visit: Visit | undefined): boolean =>
  visit !== undefined &&
  (visit.trail.length > 0 ||
    Boolean(visit.unasked ?? visit.refusal ?? visit.isSettled) ||
    Object.values(visit.entries).some(({ step, answer }) => step.kind !== 'day' && answer !== undefined));

/** There is something that the next customer should not find. */
export const holdsAnything = ({ facts, visits }: Interview): boolean =>
  Object.keys(facts).length > 0 ||
  Object.values(visits).some((visit) => isBegun(visit) || Object.keys(visit.entries).length > 0);

/** The day as of which a program is shown. */
export const dayFor = (interview: Interview, { id }: Pick<Program, 'id'>, context: Context): Day =>
  (interview.visits[id]?.entries.day?.answer?.day as Day | undefined) ?? context.day;

/** How many times 戻る can be pressed. */
export function depthOf(interview: Interview, context: Context): number {
  const id = showsQuote(interview, context) ? QUOTE : currentProgram(interview, context)?.id;
  if (!id || context.isStaff) return 0;
  const { trail, isChanging } = visitOf(interview, id);
  const isNested = id === QUOTE ? !context.startsWithHome : hasOverview(context);
  return Number(isNested) + trail.length + Number(isChanging ?? false);
}
