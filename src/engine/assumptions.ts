import type { Day } from '../basics/calendar.js';
import { formatDay } from '../basics/language.js';
import type { Circumstance, Note, Program } from '../format/program.js';
import { judge } from './eligibility/conditions.js';
import { type Facts, MET } from './eligibility/single-condition.js';
import type { Remark } from './result.js';

/** What any program may have to assume, in Japanese and English. `{day}` is filled in. */
const GENERAL = {
  'applied-on': ['{day}に申し込むものとしています。', 'We assume that you apply on {day}.'],
  'start-day': [
    'この割引の契約が{day}に成立するものとしています。',
    'We assume that the discount contract is formed on {day}.',
  ],
  'start-unknown': [
    '開始日が決まらないため、最も早く始まる場合で計算しています。',
    'The start is not known yet, so we use the earliest one.',
  ],
  'period-unknown': [
    'どの適用期間になるかが不明なため、考えられる期間すべてで計算しています。',
    'It is not known which period applies, so we cover each one.',
  ],
  'reading-day-unknown': [
    '検針日が不明なため、毎月15日ごろとして表示しています。',
    'The reading day is not known, so we show it as about the 15th.',
  ],
  'usual-reading-day': [
    '毎月同じ日に検針するものとしています。実際は数日ずれることがあります。',
    'We assume a reading on the same day each month. It can move by a few days.',
  ],
  'agreed-ignored': [
    'この割引には期間を協議で決める定めがないため、通常の期間で計算しています。',
    'These terms allow no agreed period, so we use the usual one.',
  ],
  'typical-bill': [
    '明細のない月も、入力した料金と同じとしています。',
    'Months without a bill of their own use the bill that you gave.',
  ],
  'some-use': [
    '毎月電気を使うものとしています（0 kWhの月は半額）。',
    'We assume some use every month (half at 0 kWh).',
  ],
  truncated: ['1銭未満は切り捨てるものとしています。', 'We assume that a fraction of a sen is dropped.'],
  'part-bill': [
    '一部の日だけが対象の月は、日数で按分した概算です。',
    'A bill that is only partly covered is split by days, as an estimate.',
  ],
  'supply-ends': [
    '電気の契約が終わる日は、請求の日数に含めていません。',
    'We assume that the day supply ends is not billed.',
  ],
  'limit-unchecked': [
    '割引前の料金が割引額を下回らないものとしています。',
    'We assume that the bill is at least as large as the discount.',
  ],
  'no-rate': ['割引額の定めがない月があるため、合計は出せません。', 'Some months have no rate, so there is no total.'],
} as const;

/** Something that an evaluation ran into. `stand-in` has no wording: whoever made the stand-in bills explains them. */
export type Noted = keyof typeof GENERAL | Circumstance | 'stand-in';

const GENERAL_IDS = Object.keys(GENERAL) as (keyof typeof GENERAL)[];

const toRemark = ({ clause, text }: Note): Remark => (clause ? { clause, text } : { text });

/** The notes that apply to this household. Those that only might are kept until one with a `when` is sure to. */
export function applicable(notes: Note[] = [], facts: Facts): Remark[] {
  const prospects = notes.map(({ when }) => when && judge(when, facts));
  const bound = prospects.some((prospect) => prospect?.worst === MET) ? 'worst' : 'best';
  return notes.filter((_, index) => (prospects[index]?.[bound] ?? MET) === MET).map(toRemark);
}

export function assumptionsOf(program: Program, facts: Facts, noted: Set<Noted>, startDay?: Day): Remark[] {
  const general = GENERAL_IDS.filter((id) => noted.has(id)).map((id) => {
    const [ja, en] = GENERAL[id];
    const day = id === 'start-day' ? startDay : id === 'applied-on' && facts.appliedOn;
    if (!day) return { id, text: { ja, en } };
    return {
      id,
      text: { ja: ja.replace('{day}', formatDay(day, 'ja')), en: en.replace('{day}', formatDay(day, 'en')) },
    };
  });
  const own = (program.assumptions ?? []).filter(
    ({ on = 'discounted', when }) => noted.has(on) && (!when || judge(when, facts).worst === MET),
  );
  return [...general, ...own.map(toRemark)];
}
