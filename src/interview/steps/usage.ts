import { addMonths, earlier, MONTH_PATTERN, monthOf, monthsFrom } from '../../basics/calendar.js';
import { InputError, issue } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import type { Estimate } from '../../estimate/estimate.js';
import { sizesLeft } from '../../estimate/household-size.js';
import type { Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import type { Season } from '../../home/household-use.js';
import { type Bands, compiled } from '../../prices/compile.js';
import type { Tariff } from '../../prices/tariff.js';
import type { Values } from '../state/state.js';
import type { SizeUnit } from '../state/step.js';
import { answerFrom, fieldFor } from './answers.js';
import {
  demand,
  type Field,
  monthField,
  oneTapField,
  QUICK_FIELD,
  quickOrTyped,
  single,
  type Situation,
  type StepRule,
  withAnswers,
  withUsage,
} from './rule.js';

const MONTHS_OF_OLD_BILLS = 14;

/** The months whose bill a customer may be holding: those of a discount now past, and the rest from the newest. */
export function billMonthField({ setup, actual }: Situation, held: Values): Field {
  const { possibleMonths } = actual.result;
  const now = monthOf(setup.asOf);
  const oldest = addMonths(earlier(now, possibleMonths[0] ?? now), -MONTHS_OF_OLD_BILLS);
  const field = monthField('month', monthsFrom(oldest, now), held);
  const first = actual.result.phase === 'ended' ? field.options!.filter((month) => possibleMonths.includes(month)) : [];
  return { ...field, options: [...new Set([...first, ...field.options!.toReversed()])] };
}

/** The first and the last stand for any amount under 5,000 and over 30,000. */
export const USUAL_BILLS = ['4000', '6000', '8000', '12000', '16000', '20000', '25000', '35000'];

/** A rough monthly bill, for a season or else over a year. A link may hold one for a month. */
export const yenRule = (season?: Season): StepRule => ({
  fields: (situation, held) =>
    quickOrTyped(
      USUAL_BILLS,
      { name: 'amount', type: 'yen' },
      ...(held.month ? [{ ...billMonthField(situation, held), required: false }] : []),
    ),
  apply(household, { [QUICK_FIELD]: quick, ...typed }) {
    if (!quick) demand(typed, 'amount');
    return withUsage(household, { yen: patched(quick ? { amount: quick } : typed, { season }) });
  },
  stored({ usage }) {
    const { amount, month } = usage?.yen ?? {};
    return amount
      ? !month && USUAL_BILLS.includes(amount)
        ? { [QUICK_FIELD]: amount }
        : patched({ amount }, { month })
      : undefined;
  },
});

/** The bills are worked out from kWh and prices, so the contract's size and the time bands bear on them. */
export const isPricedFromUse = ({ source }: Estimate): boolean =>
  source === 'household' || source === 'kwh' || source === 'nothing';

export const peopleRule: StepRule = {
  fields: ({ household, setup }) => [oneTapField('people', sizesLeft(household.input, setup))],
  apply(household, { people }, setup) {
    if (!sizesLeft(household.input, setup).includes(Number(people)))
      throw new InputError([
        issue('people', 'This does not agree with who lives in the home', 'ご家族についてのご回答と合いません'),
      ]);
    return withUsage(household, { people: Number(people) });
  },
  stored: ({ usage }) => single('people', usage?.people),
};

/** Only a link can bring this form. */
export const kwhRule: StepRule = {
  fields: (situation, held) => [
    { name: 'kwh', type: 'kwh' },
    { ...billMonthField(situation, held), required: false },
    ...Object.keys(held)
      .filter((name) => MONTH_PATTERN.test(name))
      .sort()
      .map((name): Field => ({ name, type: 'kwh', folded: true })),
  ],
  apply(household, values) {
    const { month, kwh, ...byMonth } = values;
    if (kwh || !unlessEmpty(byMonth)) demand(values, 'kwh', 'month');
    return withUsage(household, {
      kwh: patched({}, { oneMonth: kwh && { month, kwh }, byMonth: unlessEmpty(byMonth) }),
    });
  },
  stored: ({ usage }) => usage?.kwh && { ...usage.kwh.oneMonth, ...usage.kwh.byMonth },
};

export const USUAL_AMPERES = ['10', '15', '20', '30', '40', '50', '60'];
export const USUAL_KVA = ['6', '7', '8', '10', '12', '15'];

/** The field for a contract's size: the program's own question where it has one, else what the tariff offers. */
export function sizeField(unit: SizeUnit, program: Program, tariff: Tariff | undefined): Field {
  if (unit !== 'amperes') return { name: unit, type: 'number' };
  const question = questionOf(program, unit);
  const offered = tariff && compiled(tariff).sizing.offered;
  return question ? fieldFor(question) : oneTapField(unit, offered?.map(String) ?? USUAL_AMPERES);
}

/** One size serves the prices and a program's question about amperes alike. */
export const sizeRule = (unit: SizeUnit, question: Question | undefined): StepRule => ({
  fields({ setup, actual }) {
    const field = sizeField(unit, setup.program, actual.tariff);
    return unit === 'kva' ? quickOrTyped(USUAL_KVA, field) : [field];
  },
  apply(household, values) {
    const given = values[QUICK_FIELD] ?? values[unit];
    const size = unit === 'amperes' ? Number(given) || undefined : `${given}`;
    const sized = withUsage(household, { size: patched(household.usage?.size, { [unit]: size }) });
    if (!question) return sized;
    const answer = answerFrom(question, question.type === 'count' ? Number(given) : given);
    if (answer === undefined) throw new InputError([leftBlank(unit, true)]);
    return withAnswers(sized, { [unit]: answer });
  },
  stored({ input, usage }) {
    const size = (question && input.answers?.[unit]) ?? usage?.size?.[unit];
    return unit === 'kva' && USUAL_KVA.includes(`${size}`) ? { [QUICK_FIELD]: `${size}` } : single(unit, size);
  },
});

export const bandsIn = (tariff: Tariff | undefined): Bands['all'] => (tariff && compiled(tariff).bands?.all) ?? [];

export const bandsRule: StepRule = {
  fields: ({ actual }, held) => {
    const ids = bandsIn(actual.tariff).map(({ id }) => id);
    return [...new Set([...ids, ...Object.keys(held)])].map((name) => ({
      name,
      type: 'number',
      required: ids.includes(name),
    }));
  },
  apply: (household, bandShares) => withUsage(household, { bandShares }),
  stored: ({ usage }) => usage?.bandShares,
};

export const allElectricRule: StepRule = {
  fields: () => [oneTapField('allElectric', [true, false])],
  apply: (household, { allElectric }) => withUsage(household, { allElectric: `${allElectric}` === 'true' }),
  stored: ({ usage }) => single('allElectric', usage?.allElectric),
};
