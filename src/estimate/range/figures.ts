import type { Month } from '../../basics/calendar.js';
import { DOWN_TO_SEN, exact, type Exact, round, smaller, sum, ZERO } from '../../basics/money.js';
import { keeping } from '../../basics/records.js';
import type { Noted } from '../../engine/assumptions.js';
import { cadenceOf } from '../../engine/discount/cadence.js';
import type { PricedBill } from '../../engine/discount/priced-bill.js';
import type { Lean } from '../../engine/discount/rule.js';
import { isWhole, priceBills, type Pricer, pricerFor } from '../../engine/discount/scenario.js';
import type { AnswerValue } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { type End, SIGNS } from '../../home/margins.js';
import { withBills } from '../use/bills.js';
import type { BillSpan } from './bill-span.js';
import type { Case, Survey } from './cases.js';
import { hasStep, recurringIn, type Schedule, scheduleOf } from './schedule.js';
import { trialsFor } from './trials.js';

/** What a case comes to, at one end of its range or at its likeliest. There is a figure for each way that its days can fall. */
export interface Figures {
  totals: Exact[];
  monthly: Exact[];
  /** The months whose discount reads the bill. */
  read: Set<Month>;
  noted: Set<Noted>;
  /** A bill was too small for its sum, and the rest was never paid. */
  isCutByBill?: boolean;
  /** For each way that its days can fall and that pays. */
  schedules: Schedule[];
}

/** The mean of the whole months that have a discount, one-off sums aside. */
function monthlyOf(whole: PricedBill[], program: Program): Exact {
  const amounts = whole.map(recurringIn).filter((amount) => !amount.isZero());
  const mean = amounts.length > 0 ? round(sum(amounts).div(amounts.length), DOWN_TO_SEN) : ZERO;
  const { maxTotal } = program.discount;
  return maxTotal ? smaller(mean, exact(maxTotal)) : mean;
}

export function leanOf(end: End, { situation }: Case, program: Program): Lean {
  const kept = keeping<AnswerValue[]>();
  return { end, valuesOf: (id) => kept(id, () => trialsFor(program, questionOf(program, id)!, situation).values) };
}

export function figuresOf(program: Program, one: Case, span: BillSpan, end: End, survey: Survey): Figures {
  const { input, history } = one.situation;
  const lean = leanOf(end, one, survey.program);
  const pricers = span
    .usesToward(end)
    .map((bills) => pricerFor(program, withBills(input, survey, span.made.flat, bills), history, lean));
  // Each month takes whichever of its possible bills gives the least, or the most.
  const price: Pricer = (coverage, owed) =>
    pricers
      .map((pricer) => pricer(coverage, owed))
      .reduce((best, next) => (next.discount!.cmp(best.discount!) === SIGNS[end] ? next : best));
  const figures: Figures = { totals: [], monthly: [], schedules: [], read: new Set(), noted: new Set() };
  const { all } = survey.layoutsOf(one.situation);
  for (const coverages of end === 'likely' ? all.slice(0, 1) : all) {
    const played = priceBills(coverages, price, program);
    const { bills } = played;
    const paid = bills.map(({ coverage }) => coverage);
    const cadence = cadenceOf(paid, program, history);
    const whole = paid.filter(isWhole).map((coverage) => price(coverage));
    const schedule = scheduleOf(played, cadence, program);
    figures.totals.push(played.total!);
    if (whole.length > 0 && cadence === 'monthly') figures.monthly.push(monthlyOf(whole, program));
    if (schedule) figures.schedules.push(schedule);
    for (const { coverage, priced } of bills) {
      const isMadeUp = priced.carried && priced !== bills.at(-1)!.priced;
      figures.isCutByBill ||= !isMadeUp && hasStep(priced, 'bill', 'charge', 'minimum-charge');
      if (priced.readsBill) figures.read.add(coverage.month);
      for (const id of priced.noted) figures.noted.add(id);
    }
  }
  return figures;
}
