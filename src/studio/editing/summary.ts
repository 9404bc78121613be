import { isDay, MONTH_PATTERN } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay, formatMonth } from '../../basics/language.js';
import { AMOUNT_PATTERN, exact } from '../../basics/money.js';
import type { Period, Program, Rule } from '../../format/program.js';
import { isLump, valuesIn } from '../../format/walk.js';
import { ja } from '../../widget/wording/ja.js';
import { inJapanese } from '../project/project.js';

/** The least and the most that a rule's value can be. */
function figureOf({ value }: Rule): string {
  const figures = valuesIn(value)
    .flatMap(([, one]) => (typeof one === 'string' && AMOUNT_PATTERN.test(one) ? exact(one) : []))
    .sort((a, b) => a.comparedTo(b));
  const ends = [figures[0], figures.at(-1)].map((end) => (end ? withCommas(end.toFixed()) : '○'));
  return [...new Set(ends)].join('〜');
}

function ruleText(rule: Rule): string {
  const { reward, kind } = rule;
  const amount =
    figureOf(rule) + (kind === 'percent' ? '%' : !reward ? '円' : reward.kind === 'points' ? 'ポイント' : '円分');
  const given = reward ? `の${inJapanese(reward.name) || '特典'}を進呈` : '割引';
  const proviso = rule.when || rule.times ? '条件に応じて' : '';
  if (rule.kind !== 'percent')
    return (
      proviso +
      { fixed: '毎月', 'per-kwh': '1 kWhあたり', once: '1回限り', yearly: '年1回' }[rule.kind] +
      amount +
      given
    );
  const lines = Array.isArray(rule.of) ? rule.of.map((line) => ja.line[line]) : [];
  const base = `${lines.length > 0 && lines.length < 3 ? lines.join('と') : '対象の料金'}${rule.withoutTax ? '（税抜き）' : ''}`;
  return proviso + base + (reward ? `の${amount}分${given}` : `を${amount}${given}`);
}

function periodText(period: Period): string {
  if (period.kind === 'relative')
    return period.count === undefined ? '' : `${typeof period.count === 'number' ? period.count : '○'}か月間、`;
  const [first, last] =
    period.kind === 'bills'
      ? [period.bills.first, period.bills.last].map(
          (month) => month && MONTH_PATTERN.test(month) && `${formatMonth(month, 'ja')}分`,
        )
      : [period.from, period.to].map((day) => day && isDay(day) && formatDay(day, 'ja'));
  return !first ? '' : !last ? `${first}から、` : first === last ? `${first}に、` : `${first}〜${last}に、`;
}

/** A campaign in one line, from its rules. */
export function summaryFor({ periods, discount: { rules, maxPerBill, maxTotal } }: Program): string {
  const [period] = periods;
  const when = period && periods.length === 1 && !rules.every(isLump) ? periodText(period) : '';
  // Of the rules that do not add, only one is given. They stay together, wherever the others stand among them.
  const choice = rules.filter(({ adds }) => !adds);
  const benefits = rules.flatMap((rule) =>
    rule.adds ? ruleText(rule) : rule === choice[0] ? choice.map(ruleText).join('、または') : [],
  );
  return when + benefits.join('。さらに') + ((maxPerBill ?? maxTotal) ? '（上限あり）' : '');
}
