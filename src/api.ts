import { type Month, todayInJapan } from './basics/calendar.js';
import { InputError } from './basics/input-error.js';
import type { Amount } from './basics/money.js';
import { jsonOf, patched } from './basics/records.js';
import { validate } from './basics/validate.js';
import { day, sparseObject } from './basics/value-schemas.js';
import { evaluateProgram } from './engine/evaluate.js';
import type { Cadence, Remark, Result } from './engine/result.js';
import { estimate as estimateFor } from './estimate/estimate.js';
import { withImpliedQuestions } from './estimate/implied-questions.js';
import type { Outlook, Spread } from './estimate/outlook.js';
import type { Clash } from './estimate/together/clashes.js';
import { type Entrant, payoutsIn } from './estimate/together/entrant.js';
import { together } from './estimate/together/together.js';
import { caveatsInWords, inWords } from './estimate/words/remarks.js';
import type { Input } from './format/input.js';
import { parseProgram } from './format/parse.js';
import type { Program, Reward } from './format/program.js';
import { readInput } from './format/read-input.js';
import type { GivenUsage as Usage } from './home/usage.js';
import { parsePrices } from './prices/parse-prices.js';
import type { PriceFile } from './prices/price-file.js';
import { bundledPrograms } from './programs/index.js';
import { quoteFor } from './quote/quote.js';
import type { Quote as QuoteOf } from './quote/result.js';
import { quoteInWords } from './quote/words/remarks.js';
import {
  type EstimateOptions,
  type EvaluateOptions,
  type GivenHousehold,
  type Options,
  type QuoteOptions,
  readHousehold,
  readOptions,
  readQuoteCall,
  soundProgram,
} from './read-call.js';

export { priceBill } from './prices/price-bill.js';
export { parseAmount } from './basics/typing/amount.js';
export { parseDate } from './basics/typing/date.js';
export { InputError, parsePrices, parseProgram };

export type { Finding, Offer } from './quote/result.js';
export type { MeteredUse } from './prices/metered-use.js';
export type { EstimateOptions, EvaluateOptions, QuoteOptions, Spread };
export type { Tariff } from './prices/tariff.js';
export type { Bill } from './format/bill.js';
export type { Issue } from './basics/input-error.js';
export type { Answers, ContractEvent } from './format/input.js';
export type { Phase } from './engine/eligibility/phase.js';
export type { ConditionResult, Eligibility, MonthRow, RewardResult, Step } from './engine/result.js';
export type { Text } from './basics/language.js';
export type { Cadence, Input, Outlook, PriceFile, Program, Remark, Result, Reward, Usage };

const optionsShape = sparseObject<EvaluateOptions>({ asOf: day });
type BundledId = 'nanto-chiiki-ouen' | 'tohoku-kaedoki-2024' | 'chubu-shinseikatsu-2024';

/** The bundled programs, by id. */
export const programs = Object.fromEntries(bundledPrograms.map((program) => [program.id, program])) as Record<
  BundledId,
  Program
> &
  Record<string, Program>;

/**
 * The verdict, the reasons, the next question and the savings for one household.
 * A program is checked on its first use and then remembered: to change one, pass a new object.
 */
export function evaluate(program: Program, input: Input = {}, options: EvaluateOptions = {}): Result {
  const sound = soundProgram(program);
  const { asOf = todayInJapan() } = validate(optionsShape, options);
  return inWords(evaluateProgram(sound, readInput(sound, input, bundledPrograms), asOf));
}

function estimateFrom(given: GivenHousehold, sound: Program, options: Options, peers: readonly Program[]): Entrant {
  const household = readHousehold(given, sound, options, peers);
  const program = withImpliedQuestions(
    sound,
    options.files,
    peers,
    household.input.answers?.plan as string | undefined,
  );
  const setup = { program, book: options.book, asOf: options.asOf };
  return { ...setup, household, estimate: estimateFor(household, setup) };
}

export type RewardOutlook = Reward & { outlook: Outlook; cadence: Cadence };

const rewardsIn = (entrant: Entrant): RewardOutlook[] =>
  payoutsIn(entrant).flatMap(({ reward, outlook, likely }) =>
    reward && outlook ? { ...reward, outlook, cadence: likely.cadence } : [],
  );

const NO_YEN: Spread = { low: '0.00', likely: '0.00', high: '0.00' };

/** `evaluate` on estimated bills, with a monthly and a total figure for any household that is not ruled out. */
export function estimate(
  program: Program,
  household: GivenHousehold = {},
  options: EstimateOptions = {},
): { result: Result; outlook: Outlook | null; rewards: RewardOutlook[]; caveats: Remark[] } {
  const entrant = estimateFrom(household, soundProgram(program), readOptions(options), bundledPrograms);
  const found = entrant.estimate;
  const outlook = found.outlook && found.reward ? { monthly: { ...NO_YEN }, total: { ...NO_YEN } } : found.outlook;
  return {
    result: inWords(found.result, found.billBases),
    outlook,
    rewards: rewardsIn(entrant),
    caveats: caveatsInWords(found.caveats),
  };
}

export interface EstimateTogether {
  /** The ids of those that are added up. */
  programs: string[];
  passedOver: { program: string; clash: Clash; inFavourOf: string[] }[];
  months: { month: Month; total: Amount; byProgram: Record<string, Amount> }[];
  total: Spread;
  rewards: RewardOutlook[];
}

/** What one household gets from several programs, of those that do not rule it out and can go together. */
export function estimateTogether(
  offered: Program[],
  household: GivenHousehold = {},
  options: EstimateOptions = {},
): EstimateTogether {
  const shared = readOptions(options);
  const sound = [
    ...new Map(offered.map((program) => soundProgram(program)).map((program) => [program.id, program])).values(),
  ];
  const peers = [...bundledPrograms, ...sound];
  const entrants = sound.map((program) => estimateFrom(household, program, shared, peers));
  const { taken, passedOver, months, total } = together(
    entrants.filter(({ estimate }) => estimate.outlook),
    () => true,
  );
  const idOf = ({ program }: Entrant): string => program.id;
  return {
    programs: taken.map(idOf),
    passedOver: passedOver.map((one) => ({
      program: idOf(one),
      clash: one.clash,
      inFavourOf: one.inFavourOf.map(idOf),
    })),
    months: months.map(({ month, total, amounts }) => ({
      month,
      total,
      byProgram: patched({}, Object.fromEntries(taken.map((one, index) => [idOf(one), amounts[index]]))),
    })),
    total,
    rewards: taken.flatMap(rewardsIn),
  };
}

export type Quote = QuoteOf<Remark>;

/** Each of a retailer's plans, with the campaigns that this home gets on it, ranked by what a year would cost. */
export function quote(household: GivenHousehold = {}, options: QuoteOptions = {}): Quote {
  // A result is plain JSON, with no undefined keys and no part shared with the next.
  return JSON.parse(jsonOf(quoteInWords(quoteFor(readQuoteCall(household, options))))) as Quote;
}
