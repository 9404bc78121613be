import type { DatedTariff } from '../../prices/price-file.js';
import { plansToLeave } from '../../estimate/switching.js';
import { isPlanToChoose, optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { type Field, type Situation, type StepRule, withUsage } from './rule.js';

/** In place of a plan: the customer keeps the one that they have. */
export const SAME_PLAN = 'same-plan';

/** The program's plan is one to switch to, or the customer's own is not listed. */
export const wouldSwitch = ({ setup, household }: Situation): boolean =>
  isPlanToChoose(setup.program) || household.input.answers?.plan === OTHER;

/** The plans with known prices that the customer might be on now. */
export function presentPlans({ setup, actual }: Situation): DatedTariff[] {
  if (!questionOf(setup.program, 'plan')) return [];
  return plansToLeave(setup, actual.likely.possibleMonths, actual.supplier.area).filter(
    ({ plan }) => plan !== actual.input.answers?.plan,
  );
}

export const switchingRule: StepRule = {
  fields(situation) {
    const { setup, actual } = situation;
    const present = presentPlans(situation).map(({ plan }) => plan);
    const isSwitching = wouldSwitch(situation);
    const hasPlan = Boolean(actual.input.answers?.plan);
    if (present.length === 0 || !(isSwitching || hasPlan)) return [];
    const from: Field = {
      name: 'from',
      type: 'select',
      options: [...(isSwitching ? [] : [SAME_PLAN]), ...present, OTHER],
    };
    const listed = optionsOf(questionOf(setup.program, 'plan')!).map(({ value }) => `${value}`);
    return hasPlan ? [from] : [from, { name: 'to', type: 'select', options: listed.filter((plan) => plan !== OTHER) }];
  },
  apply: (household, switching) => withUsage(household, { switching }),
  stored: ({ usage }) => usage?.switching && { ...usage.switching },
};
