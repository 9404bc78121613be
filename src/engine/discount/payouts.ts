import { canonical, remembering } from '../../basics/records.js';
import type { Discount, Program, Reward, Rule } from '../../format/program.js';

/** A discount in one unit: only the rules that give this reward count, or with none, those that come off the bill. */
export interface Payout extends Discount {
  reward?: Reward;
}

export type PayingProgram = Program & { discount: Payout };

const keyOfReward = remembering((reward: Reward): string => canonical(reward));

const unitOf = ({ reward }: { reward?: Reward }): string => (reward ? keyOfReward(reward) : '');

export const paysInto = (payout: Payout, rule: Rule): boolean => unitOf(payout) === unitOf(rule);

/** Nothing comes off the bill: it is a reward, or support that the bill is already net of. */
export const leavesBillAlone = ({ reward, insideBill }: Payout): boolean => Boolean(reward ?? insideBill);

/** Yen and points cannot be added up, so a program is worked out once for each unit. Money off the bill comes first. */
export const payoutsOf = remembering((program: Program): PayingProgram[] => {
  const rewards = new Map(program.discount.rules.map((rule) => [unitOf(rule), rule.reward]));
  const others = [...rewards.values()].flatMap((reward) =>
    reward ? { ...program, discount: { ...program.discount, reward } } : [],
  );
  return rewards.has('') ? [program, ...others] : others;
});
