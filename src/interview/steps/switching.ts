import { patched } from '../../basics/records.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Household, Setup } from '../../estimate/household.js';
import type { Question } from '../../format/program.js';
import { isPlanToChoose, optionsFor, optionsOf, OTHER } from '../../format/questions.js';
import type { Values } from '../state/state.js';
import { answerRule } from './answers.js';
import { oneTapField, single, type StepRule, withAnswers, withUsage } from './rule.js';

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

/** The plan that they are on now. Only the quote asks it, with its own list, but a campaign reads the answer. */
export const switchingRule: StepRule = {
  fields: (_, { from }) => [oneTapField('from', from ? [`${from}`] : [])],
  apply: (household, { from }) =>
    withSwitching(household, from === OTHER_RETAILER ? { from: OTHER, isFromElsewhere: true } : { from }),
  stored: ({ usage: { switching: { from, isFromElsewhere } = {} } = {} }) =>
    single('from', from === OTHER && isFromElsewhere ? OTHER_RETAILER : from),
};
