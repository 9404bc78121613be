import { addMonths, type Month, monthOf } from '../basics/calendar.js';
import { type Amount, exact, sum, toAmount } from '../basics/money.js';
import type { Reward } from '../format/program.js';
import type { Evaluation, Result, RewardResult } from './result.js';

/** The month in which what a bill earns is given. */
export function givenIn(
  { on, monthsAfterStart, monthsAfterBill = 0 }: Reward,
  month: Month,
  { periods }: Pick<Result, 'periods'>,
): Month {
  if (on) return monthOf(on);
  if (monthsAfterStart === undefined) return addMonths(month, monthsAfterBill);
  return addMonths(periods.find(({ applies }) => applies !== false)!.from, monthsAfterStart);
}

/** All the points and gifts added up, as an example's `reward` expects them. Null while any is unknown. */
export const rewardTotal = (rewards: RewardResult[]): Amount | null =>
  rewards.some(({ total }) => total === null) ? null : toAmount(sum(rewards.map(({ total }) => total!)));

const mayPay = ({ total, range }: Evaluation): boolean => total === null || range !== null || !exact(total).isZero();

/** The same bills with nothing off them. */
const withNothingOff = (result: Evaluation): Evaluation => ({
  ...result,
  months: result.months.map((row) => ({ ...row, discount: '0.00', steps: [] })),
  total: '0.00',
  remaining: '0.00',
  range: null,
  clawback: result.clawback && { ...result.clawback, amount: '0.00' },
});

/** One result from those of a program's payouts, each of which is in its own unit. */
export function joinPayouts(payouts: { reward?: Reward; result: Evaluation }[]): Evaluation {
  if (payouts.length === 1 && !payouts[0]!.reward) return payouts[0]!.result;
  const paying = payouts.filter(({ result }) => mayPay(result));
  const lead = paying[0] ?? payouts[0]!;
  const rewards = paying.flatMap(({ reward, result }): RewardResult | [] => {
    if (!reward) return [];
    const months = result.months.map(({ month, discount, steps }) => ({
      month,
      amount: discount,
      givenIn: givenIn(reward, month, result),
      steps,
    }));
    return { ...reward, cadence: result.cadence, total: result.total, range: result.range, months };
  });
  return {
    ...(lead.reward ? withNothingOff(lead.result) : lead.result),
    missing: [...new Set(payouts.flatMap(({ result }) => result.missing))],
    estimated: paying.some(({ result }) => result.estimated),
    rewards,
  };
}
