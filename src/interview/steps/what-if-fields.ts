import { monthOf } from '../../basics/calendar.js';
import { patched } from '../../basics/records.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import { ratesFor } from '../../estimate/use/rates.js';
import { firstTariff, needsLines } from '../../estimate/use/ways.js';
import type { WhatIf } from '../../estimate/what-if.js';
import { answerPath, type AnswerValue } from '../../format/input.js';
import { OTHER, questionOf } from '../../format/questions.js';
import { sizeKeyOf } from '../../prices/compile.js';
import { areaWith } from '../../prices/price-book.js';
import type { Values } from '../state/state.js';
import type { SizeUnit } from '../state/step.js';
import { fieldFor } from './answers.js';
import { type Field, monthField, type Situation } from './rule.js';
import { sizeField } from './usage.js';
import { DAY_FIELD } from './what-if.js';

const SIZE_UNITS: SizeUnit[] = ['amperes', 'kva', 'kw'];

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

/** Apart from the rule, since they need the engine, which the quote does without. */
export function whatIfFields(kind: WhatIf['kind'], situation: Situation, held: Values): Field[] {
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
}
