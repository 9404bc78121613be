import { monthsBetween } from '../basics/calendar.js';
import { inOrder, issueIf } from '../basics/checks.js';
import { attempt, InputError, type Issue, joinPath } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import { lintAnswers } from './lint-answers.js';
import { lintDiscount } from './lint-discount.js';
import { lintWorkload } from './lint-workload.js';
import type { Condition, Period, Program } from './program.js';
import { readInput } from './read-input.js';
import { conditionsIn, type Placed, readsBill } from './walk.js';

function lintCondition([path, condition]: Placed<Condition>): Issue[] {
  const isShown = path.startsWith('conditions') && !path.includes('.remedyWhen');
  const who = 'who' in condition ? condition.who : {};
  return [
    ...issueIf(
      isShown && !condition.label,
      `${path}.label`,
      'A condition needs a "label", which customers see',
      'お客さまに見せる条件の文（label）が必要です',
    ),
    ...issueIf(
      condition.ongoing && !/^conditions\.\d+$/.test(path),
      `${path}.ongoing`,
      'Only a top-level condition can be ongoing',
      'ongoing は最上位の条件にだけ使えます',
    ),
    ...issueIf(
      condition.test === 'by-period-start' && !isShown,
      `${path}.test`,
      'by-period-start cannot be used in a "when"',
      'by-period-start は when には使えません',
    ),
    ...issueIf(
      readsBill(condition) && !path.startsWith('discount'),
      `${path}.test`,
      'A test of each bill belongs in a rule’s "when"',
      '毎月の請求についての条件は、割引額の条件（when）にだけ使えます',
    ),
    ...('from' in condition ? inOrder(`${path}.to`, condition.from, condition.to) : []),
    ...('atMost' in condition ? inOrder(`${path}.atMost`, condition.atLeast, condition.atMost) : []),
    ...inOrder(`${path}.who.bornTo`, who.bornFrom, who.bornTo),
    ...inOrder(`${path}.who.maxAge`, who.minAge, who.maxAge),
  ];
}

function lintPeriod(period: Period, index: number, periods: Period[]): Issue[] {
  const path = `periods.${index}`;
  const issues = issueIf(
    Boolean(period.when) === (index === periods.length - 1),
    `${path}.when`,
    period.when
      ? 'The last period is for everyone left, so remove its "when"'
      : 'Every period but the last needs a "when"',
    period.when
      ? '最後の期間は残りの全員に使うため、条件（when）は付けられません'
      : '最後以外の期間には、対象となる条件（when）が必要です',
  );
  if (period.kind === 'relative') return issues;
  const [start, end, endPath] =
    period.kind === 'days'
      ? [period.from, period.to, `${path}.to`]
      : [period.bills.first, period.bills.last, `${path}.bills.last`];
  return [
    ...issues,
    ...inOrder(endPath, start, end),
    ...issueIf(
      end && monthsBetween(start, end) >= LIMITS.months,
      endPath,
      `Longer than ${LIMITS.months} months. For no end, leave it out`,
      `${LIMITS.months}か月を超えています。終わりがなければ、空欄にしてください`,
    ),
  ];
}

function lintExampleInputs(program: Program): Issue[] {
  return (program.examples ?? []).flatMap(({ input, expect }, index) => {
    const read = attempt(() => readInput(program, input, []));
    const issues = read instanceof InputError ? read.issues : [];
    return [
      ...issues.map((found) => ({ ...found, path: joinPath('examples', index, 'input', found.path) })),
      ...issueIf(
        !Object.keys(expect).length,
        `examples.${index}.expect`,
        'Expects nothing. Add a "total" worked out from the terms',
        '規約から計算した合計額など、期待する結果を入れてください',
      ),
    ];
  });
}

/** What is wrong with the questions and the conditions alone. */
export const lintConditions = (program: Program): Issue[] => [
  ...conditionsIn(program).flatMap(lintCondition),
  ...lintAnswers(program),
];

/** What is wrong with a program that has the right shape. */
export function lintProgram(program: Program): Issue[] {
  const { window } = program;
  const ofPeriods = program.periods.flatMap(lintPeriod);
  const conditions = conditionsIn(program);
  const testsApplication = conditions.some(([path, { test }]) => test === 'applied' && path.startsWith('conditions'));
  const issues = [
    ...inOrder('window.to', window.from, window.to),
    ...inOrder('window.lateUntil', window.to, window.lateUntil),
    ...inOrder('endsOn', window.to, program.endsOn),
    ...issueIf(
      !window.to && (window.lateUntil ?? program.endsOn),
      'window.to',
      'Required where there is an "endsOn" or a "lateUntil"',
      '終了日や受付の延長を決めるときは、受付の最終日も必要です',
    ),
    ...issueIf(
      testsApplication === Boolean(window.automatic),
      'conditions',
      testsApplication
        ? 'An automatic program has no application: remove the "applied" condition, or window.automatic'
        : 'Add { "test": "applied", "label": "受付期間内の申込み" }, or set window.automatic if there is no application',
      testsApplication
        ? '申込みが不要なのに、「受付期間内の申込み」（applied）の条件があります。どちらかをやめてください'
        : '「受付期間内の申込み」（applied）の条件を追加するか、申込み不要（automatic）にしてください',
    ),
    ...conditions.flatMap(lintCondition),
    ...(ofPeriods.length > 0 ? ofPeriods : [...lintWorkload(program), ...lintDiscount(program)]),
    ...lintAnswers(program),
  ];
  return issues.length > 0 ? issues : lintExampleInputs(program);
}
