import { html, nothing } from 'lit';
import { isDay } from '../basics/calendar.js';
import type { Issue } from '../basics/input-error.js';
import { hasEnglish } from '../format/texts.js';
import {
  type Context,
  currentProgram,
  type Entry,
  type Interview,
  isBegun,
  QUOTE,
  showsQuote,
  visitOf,
} from '../interview/state/state.js';
import { renderCards } from './customer/cards.js';
import { hasPrices } from './host/areas.js';
import type { PartName, Parts } from './host/part-loader.js';
import type { BadSetting } from './host/settings.js';
import { dayNotice, loadingNotice, problemNotice } from './notices.js';
import type { Markup, View } from './view.js';

/** How far the host's setup has got. */
export interface Readiness {
  parts: Readonly<Parts>;
  partFailed: boolean;
  /** Set while something that could not be fetched can be asked for again. */
  retry?: () => void;
  badSettings: BadSetting[];
  misspelt: [written: string, meant: string][];
  isLoadingFiles: boolean;
  failedFiles: { name: string; issues: Issue[] }[];
  /** An action has yet to take effect. */
  isWaiting: boolean;
  /** The ids that the host names, in `programs` or `inputs`. */
  namedIds: string[];
}

const STAFF_PARTS: PartName[] = [
  'journey',
  'result',
  'reader',
  'tools',
  'arrivals',
  'staff',
  'english',
  'whatIf',
  'lookBack',
  'sheet',
];

const STAFF_QUOTE_PARTS: PartName[] = ['quote', 'counter', 'proposal'];

const namesIn = (wanted: Partial<Record<PartName, unknown>>): PartName[] =>
  (Object.keys(wanted) as PartName[]).filter((name) => wanted[name]);

const billsIn = ({ facts, visits }: Interview): Entry[] =>
  [facts, ...Object.values(visits).map(({ entries }) => entries)].flatMap(({ total }) => total ?? []);

/** The parts that the screen for this interview is drawn from, or soon will be. */
export function partsFor(interview: Interview, context: Context, parts: Readonly<Parts>): PartName[] {
  const { journey, result, quote } = parts;
  const program = currentProgram(interview, context);
  const isQuote = showsQuote(interview, context);
  if (!isDay(context.day)) return [];
  // A tablet may lose its signal, or its files to an update that another tab lets in, so it takes everything at once.
  if (context.isStaff && (program ?? isQuote))
    return [...STAFF_PARTS, ...(isQuote || context.startsWithHome || context.priceFiles[0] ? STAFF_QUOTE_PARTS : [])];
  if (isQuote) {
    const isPriced = quote && hasPrices(interview, context, parts);
    const isOnShow = isPriced && quote.quoteOnShow(interview, context);
    const { unfolded } = visitOf(interview, QUOTE);
    return namesIn({
      // A campaign's page is then one tap away, and the element's `inputs` are read through it.
      journey: isOnShow && context.peers.some(({ id }) => isBegun(interview.visits[id])),
      quote: true,
      reader: isPriced && quote.isTypingNear(interview, context),
      tools: unfolded.includes('share') || unfolded.includes('cannot-print'),
      proposal: isOnShow,
    });
  }
  const { unfolded, whatIf } = visitOf(interview, program?.id ?? '');
  const isResultNear = program
    ? journey?.isResultNear(interview, program, context)
    : Object.values(interview.visits).some(isBegun);
  return namesIn({
    // The cards are drawn at once, and their figures follow with the engine.
    journey: true,
    result: isResultNear,
    reader: program && journey?.isTypingNear(interview, program, context),
    tools: unfolded.includes('share') || unfolded.includes('cannot-print'),
    whatIf: whatIf ?? (program && isResultNear),
    lookBack: billsIn(interview).length > 0,
    // The browser's own Print will not wait for it.
    sheet: result && journey?.resultsToPrint(interview, context).length,
  });
}

/** Until then a figure could be the whole country's, a supposed one pass for real, or a bill go unchecked. */
const isReady = (interview: Interview, context: Context, parts: Readonly<Parts>): boolean =>
  hasPrices(interview, context, parts) &&
  Boolean(parts.whatIf ?? !visitOf(interview, currentProgram(interview, context)?.id ?? '').whatIf) &&
  Boolean(parts.lookBack ?? !billsIn(interview).some(({ answer }) => answer));

function renderBody(view: View, { parts, isLoadingFiles, isWaiting }: Readiness): Markup | undefined {
  const { interview, context } = view;
  if (showsQuote(interview, context)) {
    const { quote, counter, reader, staff } =
      isLoadingFiles || isWaiting || !hasPrices(interview, context, parts) ? ({} as Parts) : parts;
    return context.isStaff
      ? counter && reader && staff && quote?.renderQuote(view, counter.renderCounter)
      : quote?.renderQuote(view);
  }
  const { journey, result, staff } = isReady(interview, context, parts) ? parts : {};
  const program = currentProgram(interview, context);
  // What is still loading may be the program wanted, or the second one that calls for cards.
  const mayChange =
    isLoadingFiles && (interview.program ? program?.id !== interview.program : context.programs.length < 2);
  if (isWaiting || mayChange) return undefined;
  if (context.programs.length === 0) return nothing;
  if (!program) return renderCards(view, journey?.renderWorth);
  if (context.isStaff)
    return journey && result && parts.reader && parts.whatIf && parts.lookBack && staff?.renderStaff(view, program);
  return journey?.renderJourney(view, program, result?.renderResult);
}

/** The sheets to print: for the program on screen, and for staff each one that was answered. */
export function renderPaper(view: View, parts: Readonly<Parts>): Markup {
  const { interview, context } = view;
  const { journey, sheet } = isReady(interview, context, parts) ? parts : {};
  const sheets = (journey && sheet && isDay(context.day) ? journey.resultsToPrint(interview, context) : []).map((one) =>
    sheet!.renderSheet(hasEnglish(one.program) ? view : { ...view, ...view.japanese }, one),
  );
  const proposal =
    showsQuote(interview, context) &&
    isDay(context.day) &&
    hasPrices(interview, context, parts) &&
    parts.proposal?.renderProposal(view);
  if (proposal) sheets.push(proposal);
  if (sheets.length === 0 && !context.isStaff) return nothing;
  // Left to itself, the browser would print the tablet's screen, whose result is not current.
  return html`<div class="print-only" lang=${view.language}>
    ${sheets.length > 0 ? sheets : html`<p>${view.t.staff.cannotPrint}</p>`}
  </div>`;
}

/** Whatever is wrong with the host's setup, then the screen that the interview calls for. */
export function renderScreen(view: View, readiness: Readiness): Markup {
  const { t, interview, context } = view;
  const { partFailed, isLoadingFiles, failedFiles, namedIds, badSettings, misspelt, retry } = readiness;
  if (!isDay(context.day)) return problemNotice(view, t.badAsOf(context.day));
  const unknown = isLoadingFiles
    ? []
    : [...new Set(namedIds)].filter((id) => !context.peers.some((program) => program.id === id));
  const body = renderBody(view, readiness);
  const program = currentProgram(interview, context);
  return html`${failedFiles.map(({ name, issues }) => problemNotice(view, t.fileFailed(name), issues))}
  ${unknown.length > 0 && failedFiles.length === 0 ? problemNotice(view, t.unknownProgram(unknown.join(', '), context.peers.map(({ id }) => id).join(', '))) : nothing}
  ${interview.linkProblem ? problemNotice(view, t.badLink, [interview.linkProblem]) : nothing}
  ${misspelt.map((names) => problemNotice(view, t.misspelt(...names)))}
  ${badSettings.map(({ name, text }) => problemNotice(view, t.badSetting(name, text) + t.space + t.settingForm[name]))}
  ${partFailed ? problemNotice(view, t.partFailed) : nothing}
  ${retry ? html`<p><button class="button" part="button" @click=${retry}>${t.retry}</button></p>` : nothing}
  ${(isLoadingFiles || !body) && !partFailed ? loadingNotice(view) : nothing}
  ${program || showsQuote(interview, context) ? nothing : dayNotice(view, context.day)} ${body}`;
}
