import { addDays, addMonths, type Day, type Month, MONTHS_IN_YEAR, monthsFrom } from '../basics/calendar.js';
import { issueIf } from '../basics/checks.js';
import type { Issue } from '../basics/input-error.js';
import { billMonthOf, firstDayOfBill, readingCalendar, type ReadingCalendar } from '../basics/reading-days.js';
import { forbids } from '../estimate/together/clashes.js';
import type { Answers, Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import type { Usage } from '../home/usage.js';
import { areasIn, type PriceBook, tariffsOf } from '../prices/price-book.js';

/** What a quote is asked for. All of it was checked where it came in. */
export interface QuoteRequest {
  input: Input;
  /** By program: what it alone was told, where two may mean different things by one id. */
  answersTo?: Record<string, Answers>;
  usage: Usage;
  /** The host's price files, and then the bundled ones. */
  book: PriceBook;
  asOf: Day;
  programs: readonly Program[];
  /** The ids of the plans to offer. */
  plans: readonly string[];
  /** The ids of campaigns to take wherever they are certain, whatever their rivals are worth. */
  prefer?: readonly string[];
}

/** The bills that are quoted. Later years repeat their use and prices. */
export interface Year {
  readingIn: ReadingCalendar;
  /** The first reading on or after the application, when supply starts. */
  start: Day;
  months: Month[];
}

export function quotedYear({ input, asOf }: QuoteRequest): Year {
  const readingIn = readingCalendar(input);
  const first = addMonths(billMonthOf(addDays(asOf, -1), readingIn), 1);
  return {
    readingIn,
    start: firstDayOfBill(first, readingIn),
    months: monthsFrom(first, addMonths(first, MONTHS_IN_YEAR - 1)),
  };
}

/** Ids that name nothing, and preferred campaigns that cannot go together. */
export function lintRequest({ book, programs, plans, prefer = [] }: QuoteRequest): Issue[] {
  const listed = [
    ...areasIn(book).flatMap((area) => area.plans ?? []),
    ...book.flatMap((file) => file.plans ?? []).map(({ id }) => id),
  ];
  const programOf = (id: string): Program | undefined => programs.find((program) => program.id === id);
  return [
    ...plans.flatMap((plan, index) =>
      issueIf(
        !tariffsOf(book, plan)[0] && !listed.includes(plan),
        `plans.${index}`,
        `No price file has the plan "${plan}"`,
        `「${plan}」というプランは、どの料金ファイルにもありません`,
      ),
    ),
    ...prefer.flatMap((id, index) => {
      const program = programOf(id);
      const rival =
        program &&
        prefer
          .slice(0, index)
          .flatMap((one) => programOf(one) ?? [])
          .find((other) => other !== program && (forbids(program, other) || forbids(other, program)));
      return [
        ...issueIf(!program, `prefer.${index}`, `No program has the id "${id}"`, `「${id}」という割引はありません`),
        ...issueIf(
          rival,
          `prefer.${index}`,
          `"${id}" cannot go with "${rival?.id}"`,
          `「${id}」は「${rival?.id}」と併用できません`,
        ),
      ];
    }),
  ];
}
