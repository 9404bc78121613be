import { type Day, type Month, monthOf } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Household } from '../../estimate/household.js';
import { countsFromUnknownDay } from '../../estimate/unknown-start.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import { ratesFor } from '../../estimate/use/rates.js';
import { firstTariff, needsLines } from '../../estimate/use/ways.js';
import type { WhatIf } from '../../estimate/what-if.js';
import { answerPath, type Answers, type AnswerValue } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { OTHER, questionOf } from '../../format/questions.js';
import { sizeKeyOf } from '../../prices/compile.js';
import { areaWith, tariffsOf } from '../../prices/price-book.js';
import type { Values } from '../state/state.js';
import type { SizeUnit } from '../state/step.js';
import { answerFrom, fieldFor } from './answers.js';
import { demand, type Field, monthField, type Situation, type StepRule } from './rule.js';
import { sizeField } from './usage.js';

type Kind = WhatIf['kind'];

const SIZE_UNITS: SizeUnit[] = ['amperes', 'kva', 'kw'];
const DAY_FIELD = 'on';

/** Only staff are offered a revocation. */
export function whatIfsFor({ events, window, questions }: Program, isStaff = true): Kind[] {
  const offered: [Kind, unknown][] = [
    ['supply-ends', true],
    ['contract-change', questions.some(({ id, onBill }) => id === 'plan' || onBill === 'contract')],
    ['discount-cancelled', events?.cancelled],
    ['month-later', !window.automatic],
    ['no-use', true],
    ['revoked', isStaff && events?.revoked],
  ];
  return offered.filter(([, isOffered]) => isOffered).map(([kind]) => kind);
}

/** Less those that would rest on a day of applying that nobody knows. */
export function whatIfsOpenTo(
  { applied, input }: Household,
  actual: Estimate,
  program: Program,
  isStaff = true,
): Kind[] {
  if (countsFromUnknownDay(actual)) return [];
  const isUndated = applied && !input.answers?.appliedOn;
  return whatIfsFor(program, isStaff).filter((kind) => !(isUndated && kind === 'month-later'));
}

/** The names of the fields that set the charge under a plan: those that the rules need, and the size that the bills go by. */
function sizingUnder(
  plan: AnswerValue | undefined,
  { setup, actual }: Situation,
): { needed: string[]; unit?: SizeUnit } {
  const { program, book, asOf } = setup;
  // The engine knows which of these matter under that plan: take them away and see which it asks for.
  const basic = basicChargeQuestion(program);
  const sizing = program.questions.filter((question) => question.onBill === 'contract' || question === basic);
  const answers = patched(actual.input.answers, {
    ...Object.fromEntries(sizing.map(({ id }) => [id, undefined])),
    plan,
  });
  const { missing } = evaluateProgram(program, { ...actual.input, answers }, asOf);
  const asked = sizing.map(({ id }) => id).filter((id) => missing.includes(answerPath(id)));
  const area = areaWith(book, 'plans', plan) ?? actual.supplier.area;
  const { tariff, own } = ratesFor(book, { plan, area }, actual.months[0] ?? monthOf(asOf));
  // A stand-in's charge for another size says nothing of this plan's.
  const unit = own ? sizeKeyOf(tariff) : undefined;
  const needed = asked.map((id) => (id === basic?.id && unit ? unit : id));
  return { needed, unit: needsLines(program) ? unit : undefined };
}

/** Whether a "what if" can be worked out. One may have come in a link, or been chosen before an answer changed. */
export function canSuppose(
  whatIf: WhatIf,
  household: Household,
  situation: Pick<Situation, 'setup' | 'actual'>,
): boolean {
  const { setup, actual } = situation;
  if (whatIf.kind !== 'contract-change') return whatIfsOpenTo(household, actual, setup.program).includes(whatIf.kind);
  const plan = whatIf.answers.plan ?? actual.input.answers?.plan;
  const isPriced = !whatIf.size || tariffsOf(setup.book, plan).length > 0;
  return isPriced && !countsFromUnknownDay(actual);
}

function contractFields(situation: Situation, held: Values): Field[] {
  const { setup, actual } = situation;
  const { program, book } = setup;
  const present = actual.input.answers?.plan;
  const plan = (held.plan as string | undefined) ?? present;
  const { needed = [], unit: billsUnit } = plan === OTHER ? {} : sizingUnder(plan, situation);
  const names = [...new Set([...needed, ...(billsUnit ? [billsUnit] : []), ...Object.keys(held)])].filter(
    (name) => name !== 'plan' && name !== DAY_FIELD,
  );
  const sizing = names.flatMap((name): Field[] => {
    const question = questionOf(program, name);
    const unit = SIZE_UNITS.find((one) => one === name);
    const field = question
      ? fieldFor(question)
      : unit && sizeField(unit, program, firstTariff(book, plan, actual.result.possibleMonths));
    return field ? [{ ...field, oneTap: undefined, required: plan !== present && needed.includes(name) }] : [];
  });
  const planQuestion = questionOf(program, 'plan');
  return planQuestion
    ? [{ ...fieldFor(planQuestion), type: 'select', oneTap: undefined, clears: names }, ...sizing]
    : sizing;
}

function contractChange(on: Day, changes: Values, program: Program): WhatIf {
  if (!unlessEmpty(changes)) throw new InputError([leftBlank(questionOf(program, 'plan') ? 'plan' : '', true)]);
  const answers: Answers = {};
  const size: Values = {};
  for (const [name, value] of Object.entries(changes)) {
    const question = questionOf(program, name);
    if (question) answers[name] = answerFrom(question, value);
    else size[name] = name === 'amperes' ? Number(value) : value;
  }
  return patched({ kind: 'contract-change', on, answers: patched(answers, {}) }, { size: unlessEmpty(size) });
}

export const whatIfRule = (kind: Kind): StepRule => ({
  fields(situation, held) {
    if (kind === 'month-later') return [];
    if (kind === 'no-use')
      return [
        monthField(
          'month',
          situation.actual.result.months.map(({ month }) => month),
          held,
        ),
      ];
    return [
      { name: DAY_FIELD, type: 'date', required: true, near: situation.setup.asOf },
      ...(kind === 'contract-change' ? contractFields(situation, held) : []),
    ];
  },
  apply(household, values, { program }) {
    if (!whatIfsFor(program).includes(kind) && kind !== 'contract-change') return household;
    if (kind === 'month-later') return { ...household, whatIf: { kind } };
    demand(values, kind === 'no-use' ? 'month' : DAY_FIELD);
    if (kind === 'no-use') return { ...household, whatIf: { kind, month: values.month as Month } };
    const { [DAY_FIELD]: on, ...changes } = values as { [DAY_FIELD]: Day };
    return { ...household, whatIf: kind === 'contract-change' ? contractChange(on, changes, program) : { kind, on } };
  },
  stored({ whatIf }) {
    if (whatIf?.kind !== kind) return undefined;
    if (!('on' in whatIf)) return 'month' in whatIf ? { month: whatIf.month } : {};
    return { [DAY_FIELD]: whatIf.on, ...('answers' in whatIf && { ...whatIf.size, ...whatIf.answers }) };
  },
});
