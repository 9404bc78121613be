import { type Day, isDay, MONTH_PATTERN } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay, formatMonth } from '../../basics/language.js';
import type { Condition, PeopleFilter, Program } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { ja } from '../../widget/wording/ja.js';
import { inJapanese } from '../project/project.js';
import { isOfCity } from './presets.js';

const dayText = (day: Day): string => (isDay(day) ? formatDay(day, 'ja') : '○年○月○日');
const figure = (value: unknown): string => (typeof value === 'number' ? withCommas(`${value}`) : '○');

const daysText = (from?: Day, to?: Day): string =>
  (from ?? to) === undefined ? '○年○月○日以降' : ja.cases.days(from && dayText(from), to && dayText(to));

const boundsText = ({ atLeast, atMost }: { atLeast?: number; atMost?: number }, unit: string): string =>
  (atLeast === undefined ? '' : `${figure(atLeast)}${unit}以上`) +
  (atMost === undefined ? '' : `${figure(atMost)}${unit}以下`);

function peopleText({ bornFrom, bornTo, minAge, maxAge, ageOn }: PeopleFilter, atLeast = 1): string {
  const born = (bornFrom ?? bornTo) === undefined ? '' : `${daysText(bornFrom, bornTo)}に生まれた`;
  const ages = boundsText({ atLeast: minAge, atMost: maxAge }, '歳');
  return `${born}${ages && `${ageOn ? `${dayText(ageOn)}時点で` : ''}${ages}の`}方が${atLeast > 1 ? `${atLeast}人以上` : ''}住んでいる`;
}

/** What the common questions are about, with the unit of their answers. */
export const SUBJECTS: Record<string, [subject: string, unit: string]> = {
  people: ['世帯の人数', '人'],
  amperes: ['契約アンペア', 'A'],
  movedInOn: ['引っ越した日', ''],
  supplyStartsOn: ['使用開始日', ''],
};

/** A condition in words, from its values. */
export function labelFor(condition: Condition, program: Program): string {
  const question = 'answer' in condition ? questionOf(program, condition.answer) : undefined;
  const asked = inJapanese(question?.label);
  const [subject, unit] = SUBJECTS[question?.id ?? ''] ?? [`「${asked}」の答え`, question?.type === 'yen' ? '円' : ''];
  const options = question ? optionsOf(question) : [];
  const names = (values: unknown[]): string =>
    values.map((pick) => inJapanese(options.find(({ value }) => value === pick)?.label) || '○○').join('・');
  switch (condition.test) {
    case 'all':
      return '次のすべてにあてはまる';
    case 'any':
      return '次のどれかにあてはまる';
    case 'applied':
      return '受付期間内の申込み';
    case 'listed': {
      const listed = options.flatMap(({ value }) => (value === OTHER ? [] : value));
      if (isOfCity(question?.id)) return `${names(listed)}に住んでいる`;
      if (question?.id !== 'plan') return `${subject}が一覧にある`;
      return listed.length > 3 ? '対象の料金プランでご契約' : `${names(listed)}でご契約`;
    }
    case 'is':
      return condition.value && /((?<![^ま使]い)です|[てでがはも]います|あります)か[？?]$/.test(asked)
        ? asked
            .slice(0, -2)
            .replace(/です$/, 'である')
            .replace(/います$/, 'いる')
            .replace(/あります$/, 'ある')
        : `${subject}が「${condition.value ? 'はい' : 'いいえ'}」`;
    case 'one-of':
      return question?.type === 'prefecture'
        ? `${names(condition.values) || '○○'}に住んでいる`
        : `${subject}が${names(condition.values) || '○○'}`;
    case 'number':
      return `${subject}が${boundsText(condition, unit)}`;
    case 'date':
      return `${subject}が${daysText(condition.from, condition.to)}`;
    case 'people':
      return peopleText(condition.who, condition.atLeast);
    case 'by-period-start':
      return `${subject}が、割引の初日まで`;
    case 'days-after': {
      const since = condition.since
        ? (SUBJECTS[condition.since]?.[0] ?? `「${inJapanese(questionOf(program, condition.since)?.label)}」の答え`)
        : '申込み';
      return `${subject}が、${since}から${condition.atLeast ? boundsText(condition, '日') : `${figure(condition.atMost)}日以内`}`;
    }
    case 'applied-on': {
      const { from, to, byReadingOf } = condition;
      const byReading =
        byReadingOf && MONTH_PATTERN.test(byReadingOf) && `${formatMonth(byReadingOf, 'ja')}の検針日まで`;
      return `${[((from ?? to) || !byReading) && daysText(from, to), byReading].filter(Boolean).join('、')}の申込み`;
    }
    case 'reading-day':
      return `検針日が毎月${boundsText(condition, '日').replace('以上', '以降').replace('以下', 'まで')}`;
    case 'bill-amount':
      return `その月の料金が${boundsText(condition, '円')}`;
    case 'bill-kwh':
      return `その月の使用量が${boundsText(condition, 'kWh')}`;
  }
}
