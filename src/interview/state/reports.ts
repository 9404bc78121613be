import type { ResultDetail } from '../reports.js';
import { type Interview, QUOTE, type Visit } from './state.js';
import { withoutRepeatedSteps } from './step.js';

export const answeredCount = ({ trail }: Visit): number => withoutRepeatedSteps(trail.map(({ step }) => step)).length;

/** What the host is told. None carries an answer. */
export type Report =
  | { name: 'denki-started'; detail: { program: string } }
  | { name: 'denki-step'; detail: { program: string; step: number } }
  | { name: 'denki-result'; detail: ResultDetail };

/** What an action did that the host should hear of. */
export function reportsOf(before: Interview, after: Interview): Report[] {
  return Object.entries(after.visits).flatMap(([id, visit]) => {
    const old = before.customer === after.customer ? before.visits[id] : undefined;
    const program = id === QUOTE ? 'quote' : id;
    const reports: Report[] = [];
    if (visit.isStarted && !old?.isStarted) reports.push({ name: 'denki-started', detail: { program } });
    if (visit.trail.length > (old?.trail.length ?? 0))
      reports.push({ name: 'denki-step', detail: { program, step: answeredCount(visit) } });
    return reports;
  });
}
