import { issueIf } from '../basics/checks.js';
import { type Issue, issue } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import type { Program } from './program.js';
import { billsInAll, workOf } from './workload.js';

export function lintWorkload(program: Program): Issue[] {
  const bills = billsInAll(program);
  if (bills > LIMITS.billsInAll)
    return [
      issue(
        'periods',
        `The periods come to ${bills} bills, and the limit is ${LIMITS.billsInAll}. For no end, leave the end out`,
        `期間の合計が${bills}か月で、上限の${LIMITS.billsInAll}か月を超えています`,
      ),
    ];
  return issueIf(
    workOf(program) > LIMITS.steps,
    'discount.rules',
    `Too many rules and tests for each of ${bills} bills: the limit is ${LIMITS.steps} steps. Shorten the periods, or use bands`,
    `毎月の計算が多すぎます（上限は${LIMITS.steps}ステップ）。期間を短くするか、条件を減らしてください`,
  );
}
