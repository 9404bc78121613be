import { isDay, MONTH_PATTERN, MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay, formatMonth } from '../../basics/language.js';
import { AMOUNT_PATTERN, exact } from '../../basics/money.js';
import type { Period, Program, Question, Rule } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { lastDayOf } from '../../format/period-length.js';
import { isGroup, isLump, valuesIn } from '../../format/walk.js';
import { ja } from '../../widget/wording/ja.js';
import { inJapanese, ownPlans, type Project } from '../project/project.js';
import { labelFor } from './labels.js';

/** The least and the most that a rule's value can be. */
function figureOf({ value }: Rule): string {
  const figures = valuesIn(value)
    .flatMap(([, one]) => (typeof one === 'string' && AMOUNT_PATTERN.test(one) ? exact(one) : []))
    .sort((a, b) => a.comparedTo(b));
  const ends = [figures[0], figures.at(-1)].map((end) => (end ? withCommas(end.toFixed()) : '○'));
  return [...new Set(ends)].join('〜');
}

/** What the plans that a campaign is for call their fixed charge. */
function basicNameFor(program: Program, project: Project): string {
  const question = questionOf(program, 'plan');
  const plans = question ? optionsOf(question).map(({ value }) => value) : ownPlans(project).map(({ id }) => id);
  const tariffs = (project.prices.data.tariffs ?? []).filter(({ plan }) => plans.includes(plan));
  const blocks = tariffs.filter(({ basic }) => basic?.block).length;
  return blocks === 0 ? '基本料金' : blocks === tariffs.length ? '最低料金' : '基本料金（最低料金）';
}

function ruleText(rule: Rule, basicName: string, counted?: Question): string {
  const { reward, kind } = rule;
  const count = counted?.type === 'count' ? counted : undefined;
  const amount =
    figureOf(rule) + (kind === 'percent' ? '%' : !reward ? '円' : reward.kind === 'points' ? 'ポイント' : '円分');
  const given = reward ? `の${inJapanese(reward.name) || '特典'}を進呈` : '割引';
  // A lookup gives nothing outside its table, and one that reads the bill differs from month to month.
  const lookups = valuesIn(rule.value).flatMap(([, one]) => (typeof one === 'object' ? one : []));
  const eachBill = lookups.every((one) => 'answer' in one) ? '毎月' : '1回の請求につき';
  const proviso =
    (rule.when || lookups.length > 0 ? '条件に応じて' : '') +
    (count ? ja.perCount('', inJapanese(count.per ?? '') || undefined) : '');
  if (rule.kind !== 'percent')
    return (
      proviso +
      { fixed: count?.byBill ? '' : eachBill, 'per-kwh': '1 kWhあたり', once: '1回限り', yearly: '年1回' }[rule.kind] +
      amount +
      given
    );
  const lines = Array.isArray(rule.of) ? rule.of.map((line) => (line === 'basic' ? basicName : ja.line[line])) : [];
  const base = `${lines.length > 0 && lines.length < 3 ? lines.join('と') : '対象の料金'}${rule.withoutTax ? '（税抜き）' : ''}`;
  return proviso + base + (reward ? `の${amount}分${given}` : `を${amount}${given}`);
}

function periodText(period: Period, isYearly: boolean): string {
  if (period.kind === 'relative') {
    const { count } = period;
    if (typeof count !== 'number') return count === undefined ? '' : '○か月間、';
    return isYearly && count % MONTHS_IN_YEAR === 0 ? `${count / MONTHS_IN_YEAR}年間、` : `${count}か月間、`;
  }
  const [first, last] =
    period.kind === 'bills'
      ? [period.bills.first, period.bills.last].map(
          (month) => month && MONTH_PATTERN.test(month) && `${formatMonth(month, 'ja')}分`,
        )
      : [period.from, period.to].map((day) => day && isDay(day) && formatDay(day, 'ja'));
  return !first ? '' : !last ? `${first}から、` : first === last ? `${first}に、` : `${first}〜${last}に、`;
}

const MOST_CONDITIONS = 2;
const LONGEST_CONDITION = 30;

/** Whom it is for. Where a condition is left out, because it is long or quotes a question, the text says so. */
function whomText(program: Program): string {
  const conditions = program.conditions.filter(({ test }) => test !== 'applied');
  const named = conditions
    .flatMap((condition) => (isGroup(condition) ? [] : labelFor(condition, program)))
    .filter((label) => label.length <= LONGEST_CONDITION && !label.includes('」の答え'))
    .slice(0, MOST_CONDITIONS);
  if (named.length === 0) return conditions.length > 0 ? '。適用には条件があります' : '';
  return `。条件：${named.join('、')}${named.length < conditions.length ? '、ほか' : ''}`;
}

/** A campaign in one line, from its rules: for how long, how much and for whom. */
export function summaryFor(program: Program, project: Project): string {
  const { periods, discount } = program;
  const { rules, minPerBill, maxPerBill, maxTotal } = discount;
  const period = periods.length === 1 ? periods[0] : undefined;
  const when = period && rules.some(({ kind }) => kind !== 'once') ? periodText(period, rules.every(isLump)) : '';
  const textOf = (rule: Rule): string =>
    ruleText(rule, basicNameFor(program, project), questionOf(program, rule.times!));
  // Of the rules that do not add, only one is given. They stay together, wherever the others stand among them.
  const choice = rules.filter(({ adds }) => !adds);
  const benefits = rules.flatMap((rule) =>
    rule.adds ? textOf(rule) : rule === choice[0] ? choice.map(textOf).join('、または') : [],
  );
  const lastDay = period && lastDayOf(period, program.window);
  const limits = [
    minPerBill && '下限あり',
    (maxPerBill ?? maxTotal) && '上限あり',
    lastDay && isDay(lastDay) && `${formatDay(lastDay, 'ja')}のご使用分で終了`,
  ].filter(Boolean);
  return when + benefits.join('。さらに') + (limits.length > 0 ? `（${limits.join('、')}）` : '') + whomText(program);
}
