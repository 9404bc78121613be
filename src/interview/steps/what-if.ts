import type { Day, Month } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import { sizeKeyOf } from '../../prices/charges.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import { firstTariff } from '../../estimate/use/ways.js';
import type { WhatIf } from '../../estimate/what-if.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import { answerPath, type Answers, type AnswerValue } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { OTHER, questionOf } from '../../format/questions.js';
import type { Values } from '../state/state.js';
import type { SizeUnit } from '../state/step.js';
import { answerFrom, fieldFor } from './answers.js';
import { demand, type Field, monthField, type Situation, type StepRule } from './rule.js';
import { isPricedFromUse, sizeField } from './usage.js';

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

/** The names of the fields that set the charge under a plan. */
function sizingUnder(plan: AnswerValue | undefined, { setup, actual }: Situation): string[] {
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
  const tariff = firstTariff(book, plan, actual.result.possibleMonths);
  const usesTariff = isPricedFromUse(actual) || asked.includes(basic?.id ?? '');
  const unit = usesTariff && tariff && sizeKeyOf(tariff);
  return unit ? [...asked.filter((id) => id !== basic?.id), unit] : asked;
}

function contractFields(situation: Situation, held: Values): Field[] {
  const { setup, actual } = situation;
  const { program, book } = setup;
  const present = actual.input.answers?.plan;
  const plan = (held.plan as string | undefined) ?? present;
  const wanted = plan === OTHER ? [] : sizingUnder(plan, situation);
  const names = [...new Set([...wanted, ...Object.keys(held)])].filter((name) => name !== 'plan' && name !== DAY_FIELD);
  const sizing = names.flatMap((name): Field[] => {
    const question = questionOf(program, name);
    const unit = SIZE_UNITS.find((one) => one === name);
    const field = question
      ? fieldFor(question)
      : unit && sizeField(unit, program, firstTariff(book, plan, actual.result.possibleMonths));
    return field ? [{ ...field, oneTap: undefined, required: plan !== present && wanted.includes(name) }] : [];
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
