import { addMonths, earlier, MONTH_PATTERN, monthOf, monthsFrom } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import type { Tariff } from '../../billing/prices/tariff.js';
import { LARGEST_HOUSEHOLD } from '../../billing/usage/household-use.js';
import type { Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import type { Values } from '../state.js';
import type { SizeUnit } from '../step.js';
import { answerFrom, fieldFor } from './answers.js';
import {
  demand,
  type Field,
  monthField,
  oneTapField,
  single,
  type Situation,
  type StepRule,
  withAnswers,
  withUsage,
} from './rule.js';

const MONTHS_OF_OLD_BILLS = 14;

/** The months whose bill a customer may be holding, newest first: recent ones, and those of a discount now past. */
export function billMonthField({ setup, actual }: Situation, held: Values): Field {
  const { possibleMonths } = actual.result;
  const now = monthOf(setup.asOf);
  const oldest = addMonths(earlier(now, possibleMonths[0] ?? now), -MONTHS_OF_OLD_BILLS);
  const field = monthField('month', [...monthsFrom(oldest, now), ...possibleMonths.slice(0, 12)], held);
  return { ...field, options: field.options!.reverse() };
}

export const wayRule: StepRule = {
  fields: ({ actual }) => [oneTapField('way', actual.ways)],
  apply: (household, { way }) => withUsage(household, { way }),
  stored: ({ usage }) => single('way', usage?.way),
};

export const peopleRule: StepRule = {
  fields: () => [
    oneTapField(
      'people',
      Array.from({ length: LARGEST_HOUSEHOLD }, (_, index) => index + 1),
    ),
  ],
  apply: (household, { people }) => withUsage(household, { people: Number(people) }),
  stored: ({ usage }) => single('people', usage?.people),
};

export const kwhRule: StepRule = {
  fields(situation, held) {
    const heldMonths = Object.keys(held).filter((name) => MONTH_PATTERN.test(name));
    const months = [...new Set([...situation.actual.result.possibleMonths, ...heldMonths])].sort();
    return [
      { name: 'kwh', type: 'kwh', pasteInto: months },
      { ...billMonthField(situation, held), required: false },
      ...months.map((name, index): Field => ({ name, type: 'kwh', folded: true, pasteInto: months.slice(index) })),
    ];
  },
  apply(household, values) {
    const { month, kwh, ...byMonth } = values;
    if (kwh || !unlessEmpty(byMonth)) demand(values, 'kwh', 'month');
    return withUsage(household, {
      kwh: patched({}, { oneMonth: kwh && { month, kwh }, byMonth: unlessEmpty(byMonth) }),
    });
  },
  stored: ({ usage }) => usage?.kwh && { ...usage.kwh.oneMonth, ...usage.kwh.byMonth },
};

/** The field for a contract's size: the program's own question where it has one, else what the tariff offers. */
export function sizeField(unit: SizeUnit, program: Program, tariff: Tariff | undefined): Field {
  if (unit !== 'amperes') return { name: unit, type: 'number' };
  const question = questionOf(program, unit);
  return question ? fieldFor(question) : oneTapField(unit, Object.keys(tariff?.basic.byAmperes ?? {}));
}

/** One size serves the prices and a program's question about amperes alike. */
export const sizeRule = (unit: SizeUnit, question: Question | undefined): StepRule => ({
  fields: ({ setup, actual }) => [sizeField(unit, setup.program, actual.tariff)],
  apply(household, { [unit]: given }) {
    const size = unit === 'amperes' ? Number(given) || undefined : `${given}`;
    const sized = withUsage(household, { size: patched(household.usage?.size, { [unit]: size }) });
    if (!question) return sized;
    const answer = answerFrom(question, question.type === 'count' ? Number(given) : given);
    if (answer === undefined) throw new InputError([leftBlank(unit, true)]);
    return withAnswers(sized, { [unit]: answer });
  },
  stored: ({ input, usage }) => single(unit, (question && input.answers?.[unit]) ?? usage?.size?.[unit]),
});

export const bandsRule: StepRule = {
  fields: ({ actual }, held) => {
    const ids = (actual.tariff?.energy?.bands ?? []).map(({ id }) => id);
    return [...new Set([...ids, ...Object.keys(held)])].map((name) => ({
      name,
      type: 'number',
      required: ids.includes(name),
    }));
  },
  apply: (household, bandShares) => withUsage(household, { bandShares }),
  stored: ({ usage }) => usage?.bandShares,
};
