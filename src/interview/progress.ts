import { readsUse } from '../estimate/use/ways.js';
import type { Assessment } from './assess.js';
import { isAboutDates } from './flow.js';
import { answeredCount } from './state/reports.js';
import { keyOf, type Step } from './state/step.js';
import { stepOfQuestion } from './steps/rule-of.js';

/**
 * How far along the questions a customer is, from 0 to 1. It counts all that could still be asked, and not only what
 * the answers so far lead to, so no answer can move it back.
 */
export function progressAt(step: Step, { program, visit }: Assessment): number {
  const own = program.questions.filter(({ optional, isImplied }) => !optional && !isImplied);
  const all: Step[] = [
    ...own.map(({ id }) => stepOfQuestion(id)),
    ...(readsUse(program) ? [{ kind: 'yen' } as const] : []),
  ];
  const keys = all.filter((one) => !isAboutDates(one, program)).map(keyOf);
  const furthest = Math.max(...[...visit.trail, { step }].map((turn) => keys.indexOf(keyOf(turn.step))));
  const reached = answeredCount(visit) + 1;
  return reached / (reached + keys.length - furthest);
}
