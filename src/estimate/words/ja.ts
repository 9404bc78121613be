import type { Day, Month } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay, formatMonth, type Text, textIn } from '../../basics/language.js';
import type { Amount } from '../../basics/money.js';
import { assumed } from '../../engine/words/ja.js';
import type { AnswerValue } from '../../format/input.js';
import type { Question } from '../../format/program.js';
import { labelsOf } from '../../format/questions.js';
import { LARGEST_HOUSEHOLD } from '../../home/household-use.js';
import type { Span } from '../../home/margins.js';
import type { ContractSize } from '../../prices/metered-use.js';
import type { Months } from '../../prices/months.js';
import type { Standing } from '../../prices/tariff.js';

/** Where a price comes from. */
export interface Origin {
  standing: Standing;
  source?: Text;
}

/** Prices that stand in for a plan's own: `name`'s, in `area` where the name does not say so. */
export interface Substitute extends Origin {
  name: Text;
  area?: Text;
}

const say = (text: Text): string => textIn(text, 'ja');
const bill = (month: Month): string => `${formatMonth(month, 'ja')}分`;
export const billMonths = ({ first, last }: Months): string =>
  first === last ? bill(first) : `${bill(first)}〜${last ? bill(last) : ''}`;

const STANDINGS = {
  official: '事業者や国が公表した値',
  secondary: '第三者の公開資料による値',
  inferred: '公開された数値からの推定値',
};
export const origin = ({ standing, source }: Origin): string =>
  STANDINGS[standing] + (source ? `（出典：${say(source)}）` : '');
const whose = ({ name, area }: Substitute): string => (area ? `${say(area)}エリアの` : '') + say(name);
const SIZES = { amperes: ['契約アンペア', 'A'], kva: ['契約容量', 'kVA'], kw: ['契約電力', 'kW'] };

function answer(question: Question, value: AnswerValue): string {
  if (typeof value === 'boolean') return value ? 'はい' : 'いいえ';
  if (question.type === 'birth-dates') return `該当する方が${(value as Day[]).length}人`;
  if (question.type === 'date') return value === 'none' ? say(question.none!) : formatDay(value as Day, 'ja');
  return labelsOf(question, value).map(say).join('、') || 'なし';
}

/** Said alike in the list and beside the figure. */
const cautions = {
  'odd-total': '使用量に対して請求額が小さすぎます。入力が逆になっていないかご確認ください。',
  unused: (month: Month, hasMore: boolean) =>
    `${bill(month)}${hasMore ? 'など' : ''}は、通常の1か月分とみなせず、ほかの月の推計に使っていません。`,
  'readings-filled': (month: Month, hasMore: boolean) =>
    `${bill(month)}${hasMore ? 'など' : ''}の計測値がない時間は、同じ月のほかの日から補っています。`,
  'readings-missing': (month: Month, hasMore: boolean) =>
    `${bill(month)}${hasMore ? 'など' : ''}は、計測値が半分に満たないため使っていません。`,
  'empty-home': '電気を使わない月が続くものとして計算しています。',
};
const wholeBill = (month: Month): string => `${bill(month)}は、日割りのない1か月分として計算しています。`;
const planTaken = (name: Text): string => `プランは「${say(name)}」と仮定しています。`;
const FROM_ENERGY = '使用量は、電力量料金から逆算した目安です。';

/** What an estimate may rest on, in the order in which it is listed. */
export const bases = {
  ...cautions,
  nothing: ({ low, likely, high }: Span) =>
    `使用量：${likely}人世帯の平均${low < high ? `（幅は${low}人〜${high}人${high < LARGEST_HOUSEHOLD ? '' : '以上'}）` : ''}。環境省の2023年度の統計の抜粋によります。`,
  household: (people: number) => `使用量：${people}人世帯の平均。環境省の2023年度の統計の抜粋によります。`,
  'rough-bill': (amount: Amount, isAsPaid: boolean) =>
    `使用量：${isAsPaid ? 'お支払い' : '割引前'}の電気代${withCommas(amount)}円から逆算`,
  'from-energy': FROM_ENERGY,
  'whole-bill': wholeBill,
  'short-bill': (month: Month) => `${bill(month)}は日数が短いため、1か月分に換算してほかの月を推計`,
  spread: (standing: Standing) => `月ごとの使用量：季節による増減から推計（${STANDINGS[standing]}）`,
  band: '金額の幅：10世帯のうち8世帯ほどが収まる目安です。太陽光発電のあるご家庭にはあてはまりません。',
  area: (name: Text) => `地域：${say(name)}エリアとして計算`,
  'no-area': '地域：不明のため、使用量・季節・単価は全国の平均で計算',
  plan: planTaken,
  'stand-in': (prices: Substitute) =>
    `料金単価：プランの単価が不明なため、${whose(prices)}の単価で計算（${origin(prices)}）`,
  'stand-in-basic': (prices: Substitute) =>
    `基本料金：プランの単価が不明なため、${whose(prices)}の単価で計算（${origin(prices)}。1kVAを10Aとして計算）`,
  size: (unit: keyof ContractSize, { low, likely, high }: Span) =>
    `${SIZES[unit][0]}：${likely}${SIZES[unit][1]}として計算（幅は${low}〜${high}${SIZES[unit][1]}）`,
  'usual-yen': (label: Text, { low, likely, high }: Span) =>
    `「${say(label)}」：未回答のため${withCommas(`${likely}円として計算（幅は${low}〜${high}円）`)}`,
  'usual-start': (label: Text, day: Day, months: number) =>
    `「${say(label)}」：未回答のため${formatDay(day, 'ja')}として計算（幅は、その後${months}か月ほどの間に始まる場合を含む）`,
  'in-window': (day: Day) => `申込日：不明のため${formatDay(day, 'ja')}として計算（幅は受付期間の全体を含む）`,
  'fuel-guessed': '明細の燃料費調整額や再エネ賦課金が不明なため、推計して幅を持たせています。',
  'from-total': '割引の対象額：請求額から再エネ賦課金と燃料費調整額を引いて計算（1円未満の誤差があります）',
  'from-kwh': '電気料金：入力した使用量と料金単価から計算',
  filled: (question: Question, value: AnswerValue) =>
    `「${say(question.label)}」：「${answer(question, value)}」と仮定して計算`,
  amperes: (amperes: number) => `契約アンペアは${amperes}Aとして計算しています。`,
  'starts-in-time': '電気のご使用とプランの開始：割引の初日まで（遅れると、その前の日は割引されません）',
  region: (factor: Amount, standing: Standing) => `地域の使用量：全国平均の${factor}倍（${STANDINGS[standing]}）`,
  tariff: (months: Months, from: Origin) => `料金単価（${billMonths(months)}）：${origin(from)}`,
  'other-months': (month: Month) => `料金単価がわからない月：${bill(month)}の単価で計算`,
  rider: (standing: Standing) => `オプションの料金：${STANDINGS[standing]}`,
  'no-rider': '料金が不明なオプションは、計算に含めていません。',
  fuel: (standing: Standing, isOwn: boolean) =>
    `燃料費調整単価：各月の${isOwn ? 'プラン' : '地域'}の単価（${STANDINGS[standing]}）`,
  'no-fuel': (month: Month, standing: Standing, isOwn: boolean) =>
    `燃料費調整単価がわからない月：${bill(month)}の${isOwn ? 'プラン' : '地域'}の単価（${STANDINGS[standing]}）に、国の支援の差を加減して計算`,
  'country-fuel': 'この地域の燃料費調整単価：不明のため、全国の平均で計算',
  surcharge: (standing: Standing) => `再エネ賦課金の単価：${STANDINGS[standing]}`,
  borrowed: (month: Month) => `${bill(month)}より後の再エネ賦課金：未定のため同じ単価で計算`,
  'even-use': '時間帯ごとの使い方：時間数に比例（時間数が不明なら均等）',
  revision: (month: Month) => `${bill(month)}：料金改定をまたぐため、改定後の単価で計算（幅は改定前の単価を含む）`,
  'by-days': 'ご使用期間の日数：検針日から計算（検針日が不明なら15日）',
  'no-adjustment': '燃料費調整：このプランにはありません（国の支援は差し引いています）',
  'added-carried': (name: Text, month: Month) => `${say(name)}がわからない月：${bill(month)}の単価で計算`,
  'day-shape': (night: number) => `時間帯ごとの使い方：23時〜翌7時に${night}%を使う、一般的な1日の形で推計`,
  'night-window': '時間帯の時刻：不明のため、最も安い時間帯を午前3時の前後として計算',
  'half-basic': '電気を使わない月の基本料金：半額',
  'same-bill': '契約を変えた後の料金：入力した明細のまま',
  ...assumed,
};

/** The few that are short enough to print beside the figure, weightiest first. */
export const caveats = {
  ...cautions,
  'no-rate': '割引額が決まっていない月があります。',
  nothing: ({ likely }: Span) => `平均的な使用量（${likely}人世帯）から計算した目安です。`,
  household: '平均的な使用量から計算した目安です。',
  'rough-bill': 'おおよその電気代から計算した目安です。',
  'from-energy': FROM_ENERGY,
  spread: '月ごとの使用量は、季節に合わせた目安です。',
  'whole-bill': wholeBill,
  'no-area': '地域がわからないため、全国の平均で計算しています。',
  plan: planTaken,
  'stand-in': (prices: Substitute) => `地域の標準的な単価（${whose(prices)}）で計算しています。`,
  'stand-in-basic': (prices: Substitute) => `地域の標準的な基本料金（${whose(prices)}）で計算しています。`,
  size: (unit: keyof ContractSize, { low, high }: Span) =>
    `${SIZES[unit][0]}は${low}〜${high}${SIZES[unit][1]}として計算しています。`,
  'usual-yen': (_: Text, { low, high }: Span) =>
    `未回答の金額は${withCommas(`${low}〜${high}`)}円として計算しています。`,
  'usual-start': '開始日が未定のため、幅を持たせています。',
  'in-window': '申込日がわからないため、幅を持たせています。',
  'fuel-guessed': '燃料費調整額などが不明なため、幅があります。',
  'other-months': (month: Month) => `単価は${bill(month)}のものです。`,
  revision: (month: Month) => `${bill(month)}は料金改定をまたぐため、幅があります。`,
  'day-shape': (night: number) => `23時〜翌7時に${night}%を使うものとして計算しています。`,
  'from-total': '請求額から逆算した概算です。',
  'from-kwh': '入力した使用量から計算した概算です。',
  'typical-bill': '明細のない月も、入力した料金で計算しています。',
  'part-bill': '一部の月は日割りの概算です。',
};

export const words = { bases, caveats };
