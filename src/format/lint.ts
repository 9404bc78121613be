import { addMonths, monthOf, monthsBetween, monthsFrom } from '../basics/calendar.js';
import { inOrder, issueIf, noRepeats } from '../basics/checks.js';
import { attempt, InputError, type Issue, joinPath } from '../basics/input-error.js';
import { LIMITS } from '../basics/limits.js';
import { exact } from '../basics/money.js';
import { lintAnswers } from './lint-answers.js';
import type { Band, Condition, Period, Program, Rule } from './program.js';
import { readInput } from './read-input.js';
import { conditionsIn, type Placed, valuesIn } from './walk.js';

function lintCondition([path, condition]: Placed<Condition>): Issue[] {
  const isShown = path.startsWith('conditions');
  const who = 'who' in condition ? condition.who : {};
  return [
    ...issueIf(isShown && !condition.label, `${path}.label`, 'A condition needs a label', '条件には label が必要です'),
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
    ...(condition.test === 'date' ? inOrder(`${path}.to`, condition.from, condition.to) : []),
    ...(condition.test === 'number' ? inOrder(`${path}.atMost`, condition.atLeast, condition.atMost) : []),
    ...inOrder(`${path}.who.bornTo`, who.bornFrom, who.bornTo),
    ...inOrder(`${path}.who.maxAge`, who.minAge, who.maxAge),
  ];
}

function lintPeriod(period: Period, index: number, periods: Period[]): Issue[] {
  const path = `periods.${index}`;
  const issues = issueIf(
    Boolean(period.when) === (index === periods.length - 1),
    `${path}.when`,
    'Every period but the last needs a "when", and the last takes none',
    '最後の期間には when を付けず、それ以外の期間には付けてください',
  );
  if (period.kind !== 'days') return issues;
  return [
    ...issues,
    ...inOrder(`${path}.to`, period.from, period.to),
    ...issueIf(
      monthsBetween(period.from, period.to) >= LIMITS.months,
      `${path}.to`,
      `Longer than ${LIMITS.months} months`,
      `${LIMITS.months}か月を超えています`,
    ),
  ];
}

function lintBands(bands: Band[], path: string): Issue[] {
  return bands.flatMap(({ from, to }, index) => {
    const here = `${path}.bands.${index}`;
    const next = index === 0 ? from : (bands[index - 1]!.to ?? Infinity) + 1;
    return [
      ...inOrder(`${here}.to`, from, to),
      ...issueIf(
        from < next,
        `${here}.from`,
        `Overlaps the band before it at ${from}`,
        `${from} が前の区分と重なっています`,
      ),
      ...issueIf(
        from > next,
        `${here}.from`,
        `Gap: no band covers ${next} to ${from - 1}`,
        `${next}〜${from - 1} がどの区分にも入りません`,
      ),
    ];
  });
}

/** The bill months that a period can reach. A relative one can reach any, so a far-off year stands for them. */
function reachableMonths(period: Period): string[] {
  if (period.kind === 'bills') return monthsFrom(period.bills.first, period.bills.last);
  if (period.kind === 'days') return monthsFrom(monthOf(period.from), addMonths(monthOf(period.to), 1));
  return monthsFrom('9000-01', '9000-12');
}

function lintRule(rule: Rule, index: number, { discount, periods }: Program): Issue[] {
  const path = `discount.rules.${index}`;
  const issues = [
    ...issueIf(
      !rule.when && index < discount.rules.length - 1,
      `${path}.when`,
      'This rule always applies, so the later ones never do',
      'when のない規則の後ろの規則は使われません',
    ),
    ...('of' in rule && Array.isArray(rule.of) ? noRepeats(rule.of, (line) => `${path}.of.${line}`) : []),
  ];
  for (const [at, value] of valuesIn(rule.value, `${path}.value`)) {
    if (typeof value === 'string') {
      issues.push(...issueIf(rule.kind === 'percent' && exact(value).gt(100), at, 'Over 100%', '100%を超えています'));
    } else if ('bands' in value) {
      issues.push(...lintBands(value.bands, at));
    } else if (value.by === 'month' && !value.otherwise) {
      const gap = periods.flatMap(reachableMonths).find((month) => !value.table[month] && !value.table[month.slice(5)]);
      const name = gap?.replace('9000-', '');
      issues.push(
        ...issueIf(
          gap,
          `${at}.table`,
          `No value for the bill month ${name}: add it, or an "otherwise"`,
          `${name} 月分の値がありません。追加するか otherwise を指定してください`,
        ),
      );
    }
  }
  return issues;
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
        'Expects nothing',
        '期待する結果がありません',
      ),
    ];
  });
}

/** What is wrong with a program that has the right shape. */
export function lintProgram(program: Program): Issue[] {
  const { window, discount } = program;
  const conditions = conditionsIn(program);
  const testsApplication = conditions.some(([path, { test }]) => test === 'applied' && path.startsWith('conditions'));
  const issues = [
    ...inOrder('window.to', window.from, window.to),
    ...inOrder('window.lateUntil', window.to, window.lateUntil),
    ...inOrder('endsOn', window.to, program.endsOn),
    ...issueIf(
      testsApplication === Boolean(window.automatic),
      'conditions',
      'Needs either an "applied" condition or window.automatic, and not both',
      '"applied" の条件か window.automatic のどちらか一方が必要です',
    ),
    ...issueIf(
      discount.maxPerBill && exact(discount.minPerBill).gt(discount.maxPerBill),
      'discount.maxPerBill',
      'Less than minPerBill',
      'minPerBill より小さい値です',
    ),
    ...conditions.flatMap(lintCondition),
    ...program.periods.flatMap(lintPeriod),
    ...discount.rules.flatMap((rule, index) => lintRule(rule, index, program)),
    ...lintAnswers(program),
  ];
  return issues.length > 0 ? issues : lintExampleInputs(program);
}
