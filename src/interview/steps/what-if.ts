import type { Day, Month } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { Household } from '../../estimate/household.js';
import { countsFromUnknownDay } from '../../estimate/unknown-start.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { Answers } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { tariffsOf } from '../../prices/price-book.js';
import type { Values } from '../state/state.js';
import { answerFrom } from './answers.js';
import { demand, type Situation, type StepRule } from './rule.js';

type Kind = WhatIf['kind'];

export const DAY_FIELD = 'on';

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
  // A campaign asks with `whatIfFields`.
  fields: () => [],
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
