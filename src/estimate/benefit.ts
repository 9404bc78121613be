import type { Month } from '../basics/calendar.js';
import { jsonOf, remembering } from '../basics/records.js';
import { payoutsOf } from '../engine/discount/payouts.js';
import type { Savings } from '../engine/discount/savings.js';
import { assumptionsIn, earningsIn } from '../engine/evaluate.js';
import type { Remark } from '../engine/result.js';
import type { Program, Reward } from '../format/program.js';
import { optionsFor } from '../format/questions.js';
import type { End } from '../home/margins.js';
import type { Basis } from './basis.js';
import { type Outlook, type Precision, roughest, type Spread } from './outlook.js';
import type { BillSpan, SpanOf } from './range/bill-span.js';
import { type Case, casesFor, completed, type Survey } from './range/cases.js';
import { figuresOf, leanOf } from './range/figures.js';
import { pays, type PricedCase, rangeOf } from './range/range.js';
import type { Schedule } from './range/schedule.js';
import { withBills } from './use/bills.js';
import { needsKwh, needsLines } from './use/ways.js';

export interface PlanOutlook {
  plans: string[];
  outlook: Outlook;
  precision: Precision;
  schedule: Schedule;
}

/** What a household gets in one unit: yen off the bills, or else `reward`. */
export interface Benefit {
  reward?: Reward;
  /** Null only when ineligible. */
  outlook: Outlook | null;
  /** The total for those who are paid in this unit, where others are paid in another instead. */
  totalIfPaid?: Spread;
  /** How far the outlook's figures can be trusted. */
  precision: Precision;
  /** The bills behind the likely figures, with the middle answer to whatever is missing. */
  likely: Savings;
  /** Something had to be filled in for `likely`. */
  isFilled: boolean;
  /** How it comes, as far as every scenario agrees. */
  schedule: Schedule;
  /** For each month of `likely`, and its first bill at the full price. */
  monthPrecision: Record<Month, { discount: Precision; payable: Precision }>;
  /** Only while the plan is unknown and the rules treat plans differently. */
  byPlan: PlanOutlook[];
  /** All that `likely` rests on, beside the program's own `assumptions`. */
  bases: Basis[];
  assumptions: Remark[];
  /** What the amount rests on, for the few short sentences beside it. */
  caveats: Basis[];
}

export const basesOf = (one: Case, span: BillSpan): Basis[] => [...one.bases, ...span.bases];

function monthPrecisionOf(
  { months, fullPrice }: Savings,
  { span, ends, precision }: PricedCase,
  isFilled: boolean,
  ranged: PricedCase[],
): Benefit['monthPrecision'] {
  const ofAnswers = roughest(precision, isFilled ? 'about' : 'exact');
  const ofBill = (month: Month): Precision =>
    span.likely.get(month)?.payable ?? span.likely.get(month)?.precision ?? 'rough';
  const figures = [...ends, ...ranged.flatMap((one) => one.ends)];
  const rows = months.map(({ month, from, to, estimated, steps }) => {
    const isSplit = estimated || (!(from && to) && steps.some(({ kind }) => kind === 'prorate'));
    const read = figures.some((one) => one.read.has(month)) ? span.likely.get(month)?.precision : undefined;
    const discount = roughest(ofAnswers, isSplit ? 'about' : 'exact', read ?? 'exact');
    return [month, { discount, payable: roughest(discount, ofBill(month)) }];
  });
  const after = fullPrice?.month;
  return Object.fromEntries(after ? [...rows, [after, { discount: 'exact', payable: ofBill(after) }]] : rows);
}

/** Plans that come to the same figures are one entry. */
function byPlanOf(program: Program, cases: PricedCase[], likelyOf: (one: Case) => PricedCase): PlanOutlook[] {
  const planOf = ({ input }: Case): string => `${input.answers?.plan}`;
  const plans = optionsFor(program, 'plan').map(({ value }) => `${value}`);
  const groups = plans.map((plan) => cases.filter((one) => planOf(one) === plan)).filter(({ length }) => length > 0);
  if (groups.length < 2 || groups.flat().length < cases.length) return [];
  const alike = new Map<string, PlanOutlook>();
  for (const group of groups) {
    const { outlook, precision, schedule } = rangeOf(program, likelyOf(group[0]!), group);
    const key = jsonOf([outlook, precision, schedule]);
    alike.set(key, { plans: [...(alike.get(key)?.plans ?? []), planOf(group[0]!)], outlook, precision, schedule });
  }
  return alike.size > 1 ? [...alike.values()] : [];
}

/** One benefit for each of the program's units, over the same cases. The first of `starts` is the likeliest. */
export function benefitsOf(starts: [Case, ...Case[]], survey: Survey, spanOf: SpanOf): Benefit[] {
  const [household] = starts;
  const cases = starts.flatMap((start) => casesFor(start, survey));
  const payouts = payoutsOf(survey.program);
  const priceAt = (program: Program, one: Case, ends: End[], billed?: Case): PricedCase => {
    const span = spanOf(one, billed);
    return { ...one, span, ends: ends.map((end) => figuresOf(program, one, span, end, survey)) };
  };
  // Where the amount does not read the bill, bills only cap it, so all the cases share the household's bills.
  const billed = needsLines(survey.program) || needsKwh(survey.program) ? undefined : household;
  const priced = payouts.map((program) => cases.map((one) => priceAt(program, one, ['low', 'high'], billed)));

  return payouts.map((program, unit) => {
    const all = priced[unit]!;
    const paidHere = all.filter((one, index) => pays(one) || !priced.some((others) => pays(others[index]!)));
    const likelyOf = remembering((one: Case) => priceAt(program, completed(one, survey), ['likely']));
    const likely = likelyOf(paidHere[0] ?? all[0]!);
    const isFilled = likely.input !== household.input;
    const { span, situation } = likely;
    const withLikelyBills = { ...situation, input: withBills(situation.input, survey, span.made.flat, span.likely) };
    const { savings, noted } = earningsIn(withLikelyBills, program, leanOf('likely', likely, survey.program));
    const { general, own } = assumptionsIn(situation, program, noted);
    return {
      reward: program.discount.reward,
      ...rangeOf(program, likely, all, paidHere),
      totalIfPaid: paidHere.length < all.length ? rangeOf(program, likely, paidHere).outlook.total : undefined,
      likely: savings,
      isFilled,
      monthPrecision: monthPrecisionOf(savings, likely, isFilled, all),
      byPlan: byPlanOf(program, all, likelyOf),
      bases: [...basesOf(likely, span), ...general],
      assumptions: own,
    };
  });
}
