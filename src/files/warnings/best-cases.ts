import { addMonths, type Day, dayIn, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { LIMITS } from '../../basics/limits.js';
import { exact, type Exact } from '../../basics/money.js';
import { payoutsOf } from '../../engine/discount/payouts.js';
import { priceBills, type Pricer, pricerFor } from '../../engine/discount/scenario.js';
import { type Threshold, thresholdsOf } from '../../engine/discount/thresholds.js';
import type { Coverage } from '../../engine/period/coverage.js';
import { situationOf } from '../../engine/situation.js';
import { type Case, caseOf, casesFor, type Survey } from '../../estimate/range/cases.js';
import { leanOf } from '../../estimate/range/figures.js';
import { rememberingLayouts } from '../../estimate/range/layouts.js';
import { applicationTrials, testsApplicationDay } from '../../estimate/range/past-application.js';
import { type Bill, isDeductedLine, YEN_LINES } from '../../format/bill.js';
import type { Program, Reward } from '../../format/program.js';
import { looksUpBy } from '../../format/walk.js';
import { workOf } from '../../format/workload.js';
import { bundledPrices } from '../../prices/every-area.js';

/** One household on one reading day, with what it gets in each of the program's units. */
export type BestCase = (ReturnType<typeof priceBills> & { reward?: Reward })[];

/** Beyond any home's, so that only a campaign's own limits hold a share of the bill back. */
const VAST = '1000000000000';
const ADDED_LINES = YEN_LINES.filter((line) => !isDeductedLine(line));

const linesAt = (lines: readonly string[], amount: string): Bill =>
  Object.fromEntries(lines.map((line) => [line, amount]));

function justUnder({ measure, from }: Threshold): Bill {
  if (measure === 'kwh') return { kwh: `${from - 1}` };
  const lines = measure.of.filter((line) => !isDeductedLine(line));
  const amount: Exact = exact(from - 1).times(measure.withoutTax ? '1.1' : 1);
  return { ...linesAt(lines, '0'), ...linesAt(lines.slice(0, 1), amount.toFixed()) };
}

/** An amount grows with the bill between thresholds, so it is greatest just under one, or on a vast bill. */
function billsToTry(program: Program): Bill[] {
  const tops = (isKwh: boolean): Bill[] => [
    {},
    ...thresholdsOf(program).flatMap((one) => ((one.measure === 'kwh') === isKwh ? justUnder(one) : [])),
  ];
  const vast = linesAt(['kwh', ...ADDED_LINES], VAST);
  return tops(true).flatMap((use) => tops(false).map((charge) => ({ ...vast, ...use, ...charge })));
}

function daysToApply(program: Program): Day[] {
  const { from, to = dayIn(addMonths(from, MONTHS_IN_YEAR), 1) } = program.window;
  if (!testsApplicationDay(program) && !looksUpBy(program.discount, 'month')) return [from];
  return applicationTrials(program, situationOf(program, {}, to)).values as Day[];
}

const surveyOf = (program: Program, asOf: Day): Survey => ({
  program,
  asOf,
  book: bundledPrices,
  usage: {},
  layoutsOf: rememberingLayouts(),
});

/** The ways that the bills can fall for someone who applies on the first day. */
export function earliestLayouts(program: Program): Coverage[][] {
  const survey = surveyOf(program, program.window.from);
  return survey.layoutsOf(caseOf({}, survey).situation).all;
}

function play(one: Case, bills: Bill[], survey: Survey): BestCase[] {
  const { input, history } = one.situation;
  const lean = leanOf('high', one, survey.program);
  const payers = payoutsOf(survey.program).map((program) => {
    const pricers = bills.map((typicalBill) => pricerFor(program, { ...input, typicalBill }, history, lean));
    const price: Pricer = (coverage, owed) =>
      pricers.map((pricer) => pricer(coverage, owed)).reduce((a, b) => (b.discount!.gt(a.discount!) ? b : a));
    return { program, price };
  });
  return survey.layoutsOf(one.situation).all.map((coverages) =>
    payers.map(({ program, price }) => ({
      ...priceBills(coverages, price, program),
      reward: program.discount.reward,
    })),
  );
}

/**
 * The estimator's cases for a household of which nothing is known, each on the bills that give it most. With `isLoose`
 * its answers stay open, so each rule takes the answer that suits it. Undefined where there is too much to work out.
 */
export function bestCasesOf(written: Program, isLoose: boolean): BestCase[] | undefined {
  // A share of a sum that the customer states has no more of a bound than a share of the bill.
  const rules = written.discount.rules.map((rule) =>
    rule.kind === 'percent' && !Array.isArray(rule.of) ? { ...rule, of: ['basic' as const] } : rule,
  );
  const program = { ...written, discount: { ...written.discount, rules } };
  const days = daysToApply(program);
  const isTooMuch = (count: number): boolean => count * workOf(program) > LIMITS.exampleSteps;
  if (isTooMuch(days.length * thresholdsOf(program).length)) return undefined;
  const bills = billsToTry(program);
  if (isTooMuch(days.length * bills.length)) return undefined;
  const cases = days.flatMap((day) => {
    const survey = surveyOf(program, day);
    const household = caseOf({}, survey);
    return (isLoose ? [household] : casesFor(household, survey)).map((one) => ({ one, survey }));
  });
  if (isTooMuch(cases.length * bills.length)) return isLoose ? undefined : bestCasesOf(written, true);
  return cases.flatMap(({ one, survey }) => play(one, bills, survey));
}
