import * as z from 'zod/mini';
import { type Day, todayInJapan } from './basics/calendar.js';
import { noRepeats } from './basics/checks.js';
import { refuseAny, under } from './basics/input-error.js';
import { readingCalendar } from './basics/reading-days.js';
import { patched, remembering } from './basics/records.js';
import { validate } from './basics/validate.js';
import { day, id } from './basics/value-schemas.js';
import type { Household, Setup } from './estimate/household.js';
import type { Input } from './format/input.js';
import { parseProgram } from './format/parse.js';
import type { Program } from './format/program.js';
import { readInput } from './format/read-input.js';
import { billFromLines, billFromTotal } from './home/printed-bill.js';
import { readUsage } from './home/read-usage.js';
import type { GivenUsage as Usage } from './home/usage.js';
import { bundledPrices } from './prices/every-area.js';
import { lintFollowing, lintLeaders } from './prices/lint-fuel.js';
import { parsePrices } from './prices/parse-prices.js';
import { termsOf } from './prices/plans.js';
import type { PriceFile } from './prices/price-file.js';
import { bundledPrograms } from './programs/index.js';
import { plansToOffer } from './quote/parties.js';
import { lintRequest, type QuoteRequest } from './quote/request.js';

// What a caller hands the public functions, checked once where it comes in.

export interface EvaluateOptions {
  /** The day of asking. Default: today in Japan. */
  asOf?: Day;
}

export interface EstimateOptions extends EvaluateOptions {
  /** Price files, which outrank the bundled prices. A later one outranks an earlier one. */
  prices?: PriceFile[];
}

export interface QuoteOptions extends EstimateOptions {
  programs?: Program[];
  /** The ids of the plans to offer. Default: the retailer's own. */
  plans?: string[];
  /** The ids of campaigns to take in place of those that they clash with. */
  prefer?: string[];
}

const estimateOptionsShape = z.strictObject({ asOf: z.optional(day), prices: z.optional(z.array(z.unknown())) });
const householdShape = z.strictObject({ input: z.optional(z.unknown()), usage: z.optional(z.unknown()) });

const quoteOptionsShape = z.strictObject({
  asOf: z.optional(z.unknown()),
  prices: z.optional(z.unknown()),
  programs: z.optional(z.array(z.unknown())),
  plans: z.optional(z.array(id)),
  prefer: z.optional(z.array(id)),
});

export const soundProgram = remembering(parseProgram as (program: Program) => Program);

export type GivenHousehold = { input?: Input; usage?: Usage };
export type Options = Omit<Setup, 'program'> & { files: PriceFile[] };

export function readOptions(options: EstimateOptions): Options {
  const { asOf = todayInJapan(), prices = [] } = validate(estimateOptionsShape, options);
  const files = prices.map((file, index) => under(`prices.${index}`, () => parsePrices(file))).reverse();
  const book = files.length > 0 ? [...files, ...bundledPrices] : bundledPrices;
  files
    .toReversed()
    .forEach((file, index) =>
      under(`prices.${index}`, () => refuseAny([...lintLeaders(file, book), ...lintFollowing(file, book)])),
    );
  return { asOf, files, book };
}

export function readHousehold(
  household: GivenHousehold,
  program: Program,
  { book }: Options,
  peers: readonly Program[],
): Household {
  validate(householdShape, household?.usage ? { ...household, usage: {} } : household);
  const { input: given = {}, usage: told = {} } = household;
  const input = under('input', () => readInput(program, given, peers));
  const usage = under('usage', () => readUsage(told, readingCalendar(input)));
  const { way, total, lines, linesByMonth = {} } = usage;
  if (way === 'total' && total) under('usage.total', () => billFromTotal(total, input.answers?.plan, book));
  if (way === 'lines' && lines) under('usage.lines', () => billFromLines(lines));
  for (const [month, bill] of Object.entries(linesByMonth))
    under(`usage.linesByMonth.${month}`, () => billFromLines(bill));
  return { input, usage };
}

export function readQuoteCall(household: GivenHousehold, options: QuoteOptions): QuoteRequest {
  // Each file and program is checked apart, within its own limits.
  const { plans: named, prefer } = validate(
    quoteOptionsShape,
    options && { ...options, prices: [], programs: Array.isArray(options.programs) ? [] : options.programs },
  );
  const shared = readOptions(patched({}, { asOf: options.asOf, prices: options.prices }));
  const { book, files, asOf } = shared;
  const sound = (options.programs ?? []).map((program, index) =>
    under(`programs.${index}`, () => soundProgram(program)),
  );
  const programs = [...new Set(sound)];
  refuseAny(
    noRepeats(
      programs.map((program) => program.id),
      (index) => `programs.${sound.indexOf(programs[index]!)}.id`,
    ),
  );
  const terms = files.flatMap(({ plans = [] }) => plans).map(termsOf);
  const { input, usage = {} } = readHousehold(household, termsOf({ id: 'home' }), shared, [
    ...bundledPrograms,
    ...terms,
    ...programs,
  ]);
  const plans = named ?? plansToOffer(files, book, programs, usage.switching?.from);
  const request = { input, usage, book, asOf, programs, plans, prefer };
  refuseAny(lintRequest(request));
  return request;
}
