import { type Month, monthOfYear, monthsFrom } from '../basics/calendar.js';
import { inOrder, issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, issue } from '../basics/input-error.js';
import { formatMonth } from '../basics/language.js';
import { LIMITS } from '../basics/limits.js';
import { exact } from '../basics/money.js';
import { canonical, remembering } from '../basics/records.js';
import { billsIn, fixedMonthsOf } from './period-length.js';
import type { Band, Period, Program, Rule, Value } from './program.js';
import { valuesIn } from './walk.js';

function lintBands(bands: Band[], path: string): Issue[] {
  return bands.flatMap(({ from, to }, index) => {
    const here = `${path}.bands.${index}`;
    const next = index === 0 ? from : (bands[index - 1]!.to ?? Infinity) + 1;
    if (next === Infinity)
      return issueIf(
        true,
        `${path}.bands.${index - 1}.to`,
        `Overlaps the next band: only the last may have no "to". Write ${from - 1}`,
        `上限を省けるのは最後の区分だけです（次の区分は${from}からです）`,
      );
    return [
      ...inOrder(`${here}.to`, from, to),
      ...issueIf(
        from < next,
        `${here}.from`,
        `Overlaps the band before it at ${from}. Start at ${next}`,
        `${from} が前の区分と重なっています。${next} から始めてください`,
      ),
      ...issueIf(
        from > next,
        `${here}.from`,
        `Gap: no band covers ${next} to ${from - 1}. Start at ${next}`,
        `${next}〜${from - 1} がどの区分にも入りません。${next} から始めてください`,
      ),
    ];
  });
}

/** A made-up year, whose twelve months stand for a period that can reach any month. */
const ANY_YEAR = '9000-';

/** The bill months that the periods can reach. */
const reachableMonths = remembering((periods: Period[]): Month[] => {
  const months = periods.flatMap((period) => fixedMonthsOf(period) ?? monthsFrom(`${ANY_YEAR}01`, `${ANY_YEAR}12`));
  return [...new Set(months)];
});

function lintMonthTable(table: Record<string, Value>, path: string, periods: Period[]): Issue[] {
  const hasEveryMonth = Object.keys(table).filter((key) => key.length === 2).length === 12;
  const gap = hasEveryMonth
    ? undefined
    : reachableMonths(periods).find((month) => !table[month] && !table[month.slice(5)]);
  if (!gap) return [];
  const isAnyYear = gap.startsWith(ANY_YEAR);
  const name = isAnyYear ? `${monthOfYear(gap)}月` : formatMonth(gap, 'ja');
  return [
    issue(
      `${path}.table`,
      `No value for the bill month ${isAnyYear ? gap.slice(5) : gap}: add it, or an "otherwise"`,
      `${name}分の値がありません。その月を追加するか、ほかの月の値（otherwise）を指定してください`,
    ),
  ];
}

function lintValues(rule: Rule, path: string, periods: Period[]): Issue[] {
  return valuesIn(rule.value, `${path}.value`).flatMap(([at, value]) => {
    if (typeof value === 'string')
      return issueIf(
        rule.kind === 'percent' && exact(value).gt(100),
        at,
        'Over 100%. For yen, make the rule’s kind "fixed"',
        '100%を超えています。金額なら、割引のしかたを「円」に変えてください',
      );
    if ('bands' in value) return lintBands(value.bands, at);
    return value.by === 'month' && !value.otherwise ? lintMonthTable(value.table, at, periods) : [];
  });
}

function lintRule(rule: Rule, index: number, { discount, periods }: Program): Issue[] {
  const path = `discount.rules.${index}`;
  const { reward } = rule;
  const longest = Math.min(
    rule.kind === 'yearly' ? 12 : Infinity,
    Math.max(...periods.map((period) => billsIn(period, discount))),
  );
  return [
    ...issueIf(
      !rule.when && !rule.adds && discount.rules.slice(index + 1).some(({ adds }) => !adds),
      `${path}.when`,
      'This rule always applies, so the later ones never do. Give it a "when", or give them "adds": true',
      'この割引がいつも選ばれるため、後ろのものは使われません。条件（when）を付けるか、後ろのものを上乗せ（adds）にしてください',
    ),
    ...('of' in rule && Array.isArray(rule.of) ? noRepeats(rule.of, (line) => `${path}.of.${line}`) : []),
    ...issueIf(
      'onBill' in rule && rule.onBill! > longest,
      `${path}.onBill`,
      `The ${rule.kind === 'yearly' ? 'year or the ' : ''}period ends with bill ${longest}`,
      `${rule.kind === 'yearly' ? '1年または' : ''}期間内の請求は${longest}回までです`,
    ),
    ...issueIf(
      reward && 'carryOver' in rule && rule.carryOver,
      `${path}.carryOver`,
      'Points and gifts do not come off a bill, so remove this',
      'ポイントやギフトは請求から引かないため、繰り越しは指定できません',
    ),
    ...issueIf(
      reward &&
        [reward.on, reward.monthsAfterStart, reward.monthsAfterBill].filter((date) => date !== undefined).length > 1,
      `${path}.reward`,
      'Keep only one of "on", "monthsAfterStart" and "monthsAfterBill"',
      '進呈の時期は、どれか1つだけ指定してください',
    ),
    ...lintValues(rule, path, periods),
  ];
}

/** Checks the rules and limits. Call it only once the periods have passed, since it counts their bills. */
export function lintDiscount(program: Program): Issue[] {
  const { discount } = program;
  const units = new Set(discount.rules.map(({ reward }) => canonical(reward)));
  return [
    ...issueIf(
      discount.maxPerBill && exact(discount.minPerBill).gt(discount.maxPerBill),
      'discount.maxPerBill',
      'Less than minPerBill',
      '1回あたりの下限より小さい値です',
    ),
    ...(['minPerBill', 'maxPerBill', 'maxTotal'] as const).flatMap((key) =>
      issueIf(
        discount[key] && units.size > 1,
        `discount.${key}`,
        'The rules pay in different units, so this is unclear. Make each its own program',
        '値引きと特典など、種類の違うものには共通の上限・下限を付けられません。別々のキャンペーンにしてください',
      ),
    ),
    ...issueIf(
      units.size > LIMITS.rewards,
      'discount.rules',
      `Over ${LIMITS.rewards} kinds of reward. Split the program`,
      `特典の種類は${LIMITS.rewards}つまでです。キャンペーンを分けてください`,
    ),
    ...discount.rules.flatMap((rule, index) => lintRule(rule, index, program)),
  ];
}
