import { basicChargeQuestion } from '../../billing/basic-charge.js';
import { firstTariff } from '../../billing/ways.js';
import type { WhatIf } from '../../billing/what-if.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import { refuse } from '../../engine/input-error.js';
import { OTHER, questionOf } from '../../engine/program/questions.js';
import { answerPath } from '../../engine/tests.js';
import type { Assessment } from '../assess.js';
import type { Field } from '../questions/field.js';
import { type Form, patched, unlessEmpty, type Values } from '../questions/form.js';
import { fieldFor } from '../questions/steps/answers.js';
import { monthField } from '../questions/steps/dates.js';
import { sizeFields } from '../questions/steps/usage.js';
import type { View } from '../view.js';

const SIZE_PREFIX = 'size-';

const whatIfStep = (kind: WhatIf['kind']): string => `what-if.${kind}`;

/** The plan, and whatever sets the charge under the plan picked. */
function contractFields(view: View, assessment: Assessment): Field[] {
  const { program, progress, actual, setup, visit } = assessment;
  const { answers = {} } = actual.input;
  const planQuestion = questionOf(program, 'plan');
  const stored = progress.whatIf?.kind === 'contract-change' ? progress.whatIf.answers.plan : undefined;
  const plan = (visit.drafts.get(whatIfStep('contract-change'))?.plan ?? stored) || answers.plan;
  const fields: Field[] = planQuestion
    ? [{ ...fieldFor(planQuestion, view), type: 'select', label: view.t.whatIf.plan }]
    : [];
  if (plan === OTHER) return fields;

  // The engine knows which of these matter under that plan: take them away and see which it asks for.
  const basicQuestion = basicChargeQuestion(program);
  const sizing = program.questions.filter((question) => question.onBill === 'contract' || question === basicQuestion);
  const probe = patched(answers, { ...Object.fromEntries(sizing.map(({ id }) => [id, undefined])), plan });
  const { missing } = evaluateProgram(program, { ...actual.input, answers: probe }, { asOf: setup.asOf }, setup.peers);
  const asked = sizing.filter(({ id }) => missing.includes(answerPath(id)));
  const tariff = firstTariff(setup.book, plan, actual.result.possibleMonths);
  const usesTariff = actual.way === 'household' || actual.way === 'kwh' || asked.includes(basicQuestion!);
  const bySize = usesTariff ? sizeFields(tariff).filter(({ name }) => !asked.some(({ id }) => id === name)) : [];
  const required = plan !== answers.plan;
  for (const question of asked) {
    const isBasic = question === basicQuestion;
    if (!isBasic || bySize.length === 0)
      fields.push({ ...fieldFor(question, view), label: isBasic ? view.t.whatIf.basic : view.t.whatIf.size, required });
  }
  return [
    ...fields,
    ...bySize.map((field) => ({ ...field, name: SIZE_PREFIX + field.name, label: view.t.whatIf.size, required })),
  ];
}

function contractChange({ on, ...changes }: Values): Values {
  const entries = Object.entries(changes);
  if (entries.length === 0) refuse('', 'Choose what changes', '変更する内容を選んでください');
  const sizes = entries.filter(([name]) => name.startsWith(SIZE_PREFIX));
  return {
    on,
    answers: Object.fromEntries(entries.filter((entry) => !sizes.includes(entry))),
    size: unlessEmpty(Object.fromEntries(sizes.map(([name, value]) => [name.slice(SIZE_PREFIX.length), value]))),
  };
}

function storedValues(whatIf: WhatIf): Values {
  if (whatIf.kind !== 'contract-change') return { ...whatIf };
  const sizes = Object.entries(whatIf.size ?? {}).map(([name, value]) => [SIZE_PREFIX + name, value]);
  return { on: whatIf.on, ...whatIf.answers, ...Object.fromEntries(sizes) };
}

export function whatIfForm(kind: WhatIf['kind'], view: View, assessment: Assessment): Form {
  const { t } = view;
  const { whatIf } = assessment.progress;
  const fields: Field[] = [];
  if (kind === 'no-use')
    fields.push(
      monthField(
        view,
        'month',
        t.whatIf.month,
        assessment.actual.result.months.map(({ month }) => month),
      ),
    );
  else if (kind !== 'month-later') fields.push({ name: 'on', type: 'date', label: t.whatIf.on[kind], required: true });
  if (kind === 'contract-change') fields.push(...contractFields(view, assessment));
  return {
    id: whatIfStep(kind),
    title: t.whatIf.kind[kind],
    fields,
    stored: whatIf?.kind === kind ? storedValues(whatIf) : {},
    apply(progress, values) {
      const isGiven = fields.length === 0 || unlessEmpty(values);
      return patched(progress, {
        whatIf: isGiven && { kind, ...(kind === 'contract-change' ? contractChange(values) : values) },
      });
    },
  };
}
