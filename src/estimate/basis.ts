import type { Day, Month } from '../basics/calendar.js';
import { formatDay, formatMonth, type Text, textIn } from '../basics/language.js';
import { jsonOf } from '../basics/records.js';
import type { Remark } from '../engine/result.js';
import type { Standing } from '../prices/tariff.js';

/**
 * What an estimate may rest on, weightiest first, in Japanese and English. A second pair is the short form that is
 * printed beside the figure. `{0}` takes the first detail.
 */
const BASES = {
  'no-rate': [
    '割引額が決まっていない月：0円（幅の上限は最も高い割引額で計算）',
    'Months with no rate: 0 yen, or the highest rate at the top of the range',
    '割引額が決まっていない月があります',
    'Some months have no rate yet',
  ],
  'many-open': [
    '未回答の質問が多いため、0円から最も高い割引額までの幅にしています。',
    'So much is unanswered that the range runs from nothing to the highest rate.',
    '未回答の質問が多いため、幅を広くとっています',
    'The range is wide because much is unanswered',
  ],
  nothing: [
    '使用量：3人世帯の全国平均（幅は1人〜6人以上）。環境省の2023年度の統計の抜粋によります。',
    'Usage: the national average for 3 people, in a range from 1 to 6 or more (from an extract of Ministry of the Environment statistics, FY2023)',
    '全国平均の使用量（3人世帯）から計算した目安です',
    'A guide, from the national average use for 3 people',
  ],
  household: [
    '使用量：{0}人世帯の全国平均（幅は−30%〜+26%）。環境省の2023年度の統計の抜粋によります。',
    'Usage: the national average for a household of {0}, −30% to +26% (from an extract of Ministry of the Environment statistics, FY2023)',
    '全国平均の使用量から計算した目安です',
    'A guide, from national average use',
  ],
  'rough-bill': [
    '使用量：割引前の電気代{0}円から逆算（幅は±10%）',
    'Usage: worked back from a bill of {0} yen before the discount (±10%)',
    'おおよその電気代から計算した目安です',
    'A guide, from your rough bill',
  ],
  spread: [
    '月ごとの使用量：全国平均の季節による増減から推計（幅は±15%）',
    'Usage by month: follows the national pattern over the seasons (±15%)',
    '月ごとの使用量は、季節に合わせた目安です',
    'Use in each month is estimated from the season',
  ],
  'stand-in': [
    '料金単価：プランの単価が不明な月は、{0}で代用（{1}。幅は±15%）',
    'Unit prices: where the plan’s own are not known, those of {0} stand in ({1}; ±15%)',
    '単価は{0}で代用しています',
    'Uses the prices of {0} as a stand-in',
  ],
  'stand-in-basic': [
    '基本料金：プランの単価が不明なため、{0}で代用（{1}。1kVAを10Aとして計算。幅は±10%）',
    'Basic charge: the plan’s own is not known, so that of {0} stands in ({1}; 1 kVA taken as 10 A; ±10%)',
    '基本料金は{0}で代用しています',
    'Uses the basic charge of {0} as a stand-in',
  ],
  size: [
    '{0}は{1}として計算しています（幅は{2}〜{3}）。',
    'We take your {0} as {1}, in a range from {2} to {3}.',
    '{0}は{2}〜{3}として計算しています',
    'Allows for a {0} of {2} to {3}',
  ],
  'usual-yen': [
    '「{0}」：未回答のため{1}円として計算（幅は{2}〜{3}円）',
    '“{0}”: not answered, so we use {1} yen, in a range from {2} to {3}',
    '未回答の金額は{2}〜{3}円として計算しています',
    'Allows {2} to {3} yen for the amount not given',
  ],
  'usual-start': [
    '「{0}」：未回答のため{1}として計算（幅は、その後{2}か月ほどの間に始まる場合を含む）',
    '“{0}”: not answered, so we use {1}. The range allows for a start in the next {2} months or so',
    '開始日が未定のため、幅を持たせています',
    'The range allows for a later start',
  ],
  'no-fuel': [
    '単価が不明な月の燃料費調整：近い月の単価から、国の補助の差を除いて推計',
    'Fuel adjustment (燃料費調整) where it is not known: the nearest month’s, corrected for the government subsidy',
  ],
  'fuel-guessed': [
    '明細の燃料費調整額や再エネ賦課金が不明なため、推計して幅を持たせています。',
    'The bill’s fuel adjustment or surcharge is not known, so we estimate it and widen the range.',
    '燃料費調整額などが不明なため、幅があります',
    'The range allows for an unknown fuel adjustment or surcharge',
  ],
  'no-area': [
    '地域：不明（ほかの地域の単価も幅に含め、電気代は全額を割引の対象として−24%〜+22%の幅で計算）',
    'Area: not known. The range allows for other areas’ prices, and a bill’s total is taken as its basic and energy charges, −24% to +22%',
  ],
  'from-total': [
    '割引の対象額：請求額から再エネ賦課金と燃料費調整額を引いて計算（1円未満の誤差があります）',
    'Amount discounted: your total less the surcharge and fuel adjustment, which can be out by under 1 yen',
    '請求額から逆算した概算です',
    'Worked back from your bill’s total',
  ],
  'from-kwh': [
    '電気料金：入力した使用量と料金単価から計算',
    'Bills: worked out from the usage you gave and the unit prices',
    '入力した使用量から計算した概算です',
    'Worked out from the usage you gave',
  ],
  typical: [
    '',
    '',
    '明細のない月も、入力した料金で計算しています',
    'Assumes the bill you gave for months without their own',
  ],
  'part-bill': ['', '', '一部の月は日割りの概算です', 'Part months are estimated by days'],
  filled: ['「{0}」：未回答のため「{1}」として計算', '“{0}”: not answered, so we use “{1}”'],
  amperes: ['契約アンペアは{0}Aとして計算しています。', 'We take your contract as {0} A.'],
  'starts-in-time': [
    '電気のご使用とプランの開始：割引の初日まで（遅れると、その前の日は割引されません）',
    'Your supply and plan start: by the first discounted day. If later, the days before get no discount',
  ],
  region: ['地域の使用量：全国平均の{0}倍（{1}）', 'Usage in your area: {0} times the national average ({1})'],
  'other-months': [
    '代用する単価がない月：最も近い月の単価で計算',
    'Months that the stand-in prices do not cover: the nearest month’s',
  ],
  tariff: ['料金単価（{0}）：{1}', 'Unit prices ({0}): {1}'],
  rider: ['オプションの料金：{0}', 'Add-on prices: {0}'],
  'no-rider': ['料金が不明なオプションは、計算に含めていません。', 'Add-ons whose price is not known are left out.'],
  fuel: ['燃料費調整単価：{0}', 'Fuel adjustment (燃料費調整): {0}'],
  surcharge: ['再エネ賦課金の単価：{0}', 'Renewable surcharge (再エネ賦課金): {0}'],
  borrowed: [
    '{0}より後の再エネ賦課金：未定のため同じ単価で計算',
    'Surcharge after {0}: not yet set, so we keep the same rate',
  ],
  'even-use': ['時間帯ごとの使い方：どの時間も同じ（幅は±15%）', 'Use by time of day: even around the clock (±15%)'],
  'basic-continues': [
    '{0}の基本料金：単価が不明なため、直前と同じ',
    'Basic charge for {0}: not known, so we keep the one before',
  ],
  'half-basic': ['電気を使わない月の基本料金：半額', 'Basic charge in a month with no use: half'],
  'same-bill': ['契約を変えた後の料金：入力した明細のまま', 'Bills after the change: as you gave them'],
  'in-window': ['申込日：受付期間内（{0}として計算）', 'Application date: within the window (we use {0})'],
} as const;

/** One thing that a figure rests on, with its details. It is put into words only if it is shown. */
export type Basis = readonly [id: keyof typeof BASES, ...details: Text[]];

const MOST_CAVEATS = 3;
const IDS = Object.keys(BASES);

function inWords(bases: Basis[], column: 0 | 2): Remark[] {
  const distinct = new Map([...new Set(bases)].map((one) => [jsonOf(one), one]));
  return [...distinct.values()]
    .sort(([a], [b]) => IDS.indexOf(a) - IDS.indexOf(b))
    .flatMap(([id, ...details]) => {
      const [ja, en] = BASES[id].slice(column);
      const filled = (line: string, language: 'ja' | 'en'): string =>
        line.replace(/\{(\d)\}/g, (_, index: number) => textIn(details[index]!, language));
      const [jaStop, enStop] = column === 2 ? ['。', '.'] : ['', ''];
      return ja && en ? { id, text: { ja: filled(ja, 'ja') + jaStop, en: filled(en, 'en') + enStop } } : [];
    });
}

export const remarksOn = (bases: Basis[]): Remark[] => inWords(bases, 0);

export const caveatsOn = (bases: Basis[]): Remark[] =>
  inWords(bases, 2)
    .filter(({ id }, index, all) => id !== all[index - 1]?.id)
    // An average or a rough bill already says that the figure is a guide.
    .filter(({ id }, _, all) => id !== 'spread' || all.every((other) => other.id !== 'rough-bill'))
    .slice(0, MOST_CAVEATS);

const STANDINGS: Record<Standing, { ja: string; en: string }> = {
  official: { ja: '事業者が公表した値', en: 'as published by the retailer' },
  secondary: { ja: '事業者以外が公開している値', en: 'as published by a third party' },
  inferred: { ja: '公開された請求例からの推定値', en: 'inferred from published bills' },
};

export function standingText({ standing, source }: { standing: Standing; source?: Text }): Text {
  const { ja, en } = STANDINGS[standing];
  return source ? { ja: `${ja}（出典：${textIn(source, 'ja')}）`, en: `${en} (${textIn(source, 'en')})` } : { ja, en };
}

export const dayText = (day: Day): Text => ({ ja: formatDay(day, 'ja'), en: formatDay(day, 'en') });

/** From the first of these bill months to the last. */
export function monthsText(months: Month[]): Text {
  const ends = [...new Set([months[0]!, months.at(-1)!])];
  return {
    ja: `${ends.map((month) => formatMonth(month, 'ja')).join('〜')}分`,
    en: ends.map((month) => formatMonth(month, 'en')).join(' – '),
  };
}
