import type { Day } from '../basics/calendar.js';
import { formatDay } from '../basics/language.js';
import type { Circumstance, Note, Program } from '../format/program.js';
import { judge } from './eligibility/conditions.js';
import { type Facts, MET } from './eligibility/single-condition.js';
import type { Remark } from './result.js';

/** What any program may have to assume, in Japanese and English. `{day}` is filled in. */
const GENERAL = {
  'agreed-too-early': [
    '協議した期間が、この割引の実施前から始まっています。規約では認められない期間です。',
    'The agreed period starts before this discount existed. The terms do not allow that.',
  ],
  'agreed-overlaps': [
    '協議した期間が、併用できないほかの割引と重なっています。規約では認められない期間です。',
    'The agreed period overlaps a discount that cannot be combined with this one. The terms do not allow that.',
  ],
  'applied-on': ['申込日：{day}', 'Application date: {day}'],
  'start-day': ['割引の契約が成立する日：{day}', 'Discount contract date: {day}'],
  'start-unknown': ['開始日：未定（最も早く始まる場合で計算）', 'Start date: not known yet, so we use the earliest'],
  'period-unknown': [
    '割引の期間：未確定（考えられる期間すべてで計算）',
    'Discount period: not known yet, so we allow for each one',
  ],
  'reading-day-unknown': [
    '検針日：不明（毎月15日ごろとして表示）',
    'Meter reading day: not known, shown as about the 15th',
  ],
  'usual-reading-day': [
    '検針日：毎月同じ日（実際は数日ずれることがあります）',
    'Meter reading day: the same each month, though it can move by a few days',
  ],
  'agreed-ignored': [
    'この割引は期間を変更できないため、通常の期間で計算しています。',
    'The period of this discount cannot be changed, so we use the usual one.',
  ],
  'typical-bill': [
    '明細のない月の料金：入力した明細と同じ',
    'Months with no bill of their own: the same as the bill you gave',
  ],
  'some-use': [
    '電気をまったく使わない月は、割引が半額になります。',
    'The discount is halved in a month when you use no electricity.',
  ],
  truncated: ['1銭未満の端数：切り捨て', 'Fractions of a sen: dropped'],
  'whole-units': ['1ポイント・1円未満の端数：切り捨て', 'Fractions of a point or a yen: dropped'],
  'inside-bill': [
    'この値引きは請求額にすでに含まれています。請求額からさらに引かれることはありません。',
    'Your bills already include this. It does not come off them a second time.',
  ],
  'part-bill': [
    '一部の日だけが対象の月は、日割りの概算です。',
    'Where only part of a month is covered, the figure is an estimate by days.',
  ],
  'late-start': [
    '電気のご使用や対象プランが始まる前の日は、割引に含めていません。',
    'Days before your supply or plan starts are not discounted.',
  ],
  'supply-ends': ['電気の契約が終わる日：請求の日数に含めない', 'The day your supply ends: not billed'],
  'limit-unchecked': [
    '電気料金が割引額より少ない月は、割引も少なくなります。',
    'If a bill is smaller than the discount, the discount shrinks too.',
  ],
  'no-rate': [
    '割引額が決まっていない月があるため、合計は確定しません。',
    'Some months have no rate, so the total is not certain.',
  ],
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
    if (id === 'agreed-too-early' || id === 'agreed-overlaps') return { id: 'agreed-not-allowed', text: { ja, en } };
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
