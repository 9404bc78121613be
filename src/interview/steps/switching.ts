import { patched } from '../../basics/records.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Household, Setup } from '../../estimate/household.js';
import type { Question } from '../../format/program.js';
import { isPlanToChoose, optionsFor, optionsOf, OTHER } from '../../format/questions.js';
import { isPriced } from '../../prices/plans.js';
import { areaWith, type PriceBook } from '../../prices/price-book.js';
import type { DatedTariff } from '../../prices/price-file.js';
import { retailerKey } from '../../prices/retailer.js';
import type { Values } from '../state/state.js';
import { answerRule } from './answers.js';
import { oneTapField, single, type Situation, type StepRule, withAnswers, withUsage } from './rule.js';

/** In place of a present plan. */
export const OTHER_RETAILER = 'other-retailer';

const withSwitching = (household: Household, changes: Values): Household =>
  withUsage(household, { switching: patched(household.usage?.switching, changes) });

const listedPlans = ({ program }: Setup): string[] =>
  optionsFor(program, 'plan').flatMap(({ value }) => (value === OTHER ? [] : `${value}`));

/** The program's plan question. While one can still apply, a question about the present plan has an answer for another retailer's. */
export const planRule = (question: Question): StepRule => ({
  fields({ setup: { program, asOf } }, held) {
    const offersOther = held.plan === OTHER_RETAILER || (!isPlanToChoose(program) && !isWindowPast(program, asOf));
    return [
      oneTapField('plan', [...optionsOf(question).map(({ value }) => value), ...(offersOther ? [OTHER_RETAILER] : [])]),
    ];
  },
  apply: (household, values, setup) =>
    values.plan === OTHER_RETAILER
      ? withSwitching(withAnswers(household, { plan: OTHER }), { isFromElsewhere: true })
      : answerRule(question).apply(household, values, setup),
  stored: ({ input, usage }) =>
    single('plan', usage?.switching?.isFromElsewhere ? OTHER_RETAILER : input.answers?.plan),
});

/** The plan that someone who is not on a listed one will take. */
export const newPlanRule: StepRule = {
  fields: ({ setup }) => [oneTapField('to', listedPlans(setup))],
  apply: (household, { to }) => withSwitching(household, { to }),
  stored: ({ usage }) => single('to', usage?.switching?.to),
};

/** The priced plans that a home in this area might be on now. */
function plansToLeave(book: PriceBook, area: string): DatedTariff[] {
  const plans = new Map(
    book
      .flatMap(({ tariffs = [] }) => tariffs)
      .toReversed()
      .map((tariff) => [tariff.plan, tariff]),
  );
  return [...plans.values()]
    .reverse()
    .filter(({ plan }) => isPriced(book, plan) && (areaWith(book, 'plans', plan) ?? area) === area);
}

/** The plans with known prices that the customer might be on now. */
export function presentPlans({ setup, household, actual }: Situation): DatedTariff[] {
  const isOurs = ({ plan, retailer }: DatedTariff): boolean =>
    retailer ? retailerKey(retailer) === retailerKey(setup.program.retailer) : listedPlans(setup).includes(plan);
  return plansToLeave(setup.book, actual.supplier.area).filter(
    (tariff) =>
      ![actual.input.answers?.plan, actual.tariff?.plan].includes(tariff.plan) &&
      !(household.usage?.switching?.isFromElsewhere && isOurs(tariff)),
  );
}

/** The plan that they are on now. Nothing is chosen for them. */
export const switchingRule: StepRule = {
  fields: (situation, held) => [
    {
      name: 'from',
      type: 'select',
      options: [
        ...new Set([...presentPlans(situation).map(({ plan }) => plan), ...(held.from ? [`${held.from}`] : []), OTHER]),
      ],
    },
  ],
  apply: (household, { from }) =>
    withSwitching(household, from === OTHER_RETAILER ? { from: OTHER, isFromElsewhere: true } : { from }),
  stored: ({ usage: { switching: { from, isFromElsewhere } = {} } = {} }) =>
    single('from', from === OTHER && isFromElsewhere ? OTHER_RETAILER : from),
};
