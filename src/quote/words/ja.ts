import type { Day, Month } from '../../basics/calendar.js';
import { formatDay, formatMonth, type Text, textIn } from '../../basics/language.js';
import { billMonths, origin, type Origin } from '../../estimate/words/ja.js';
import type { Months } from '../../prices/months.js';

const named = (name: Text): string => `「${textIn(name, 'ja')}」`;
const bill = (month: Month): string => `${formatMonth(month, 'ja')}分`;

/** Said beside the figures, weightiest first. */
export const caveats = {
  'prices-aged': (plan: Text, month: Month) =>
    `${named(plan)}の料金は${bill(month)}までしかわからないため、安くなるかどうかは判断できません。`,
  'not-named': (plan: Text) => `いまのプランの料金がわからないため、${named(plan)}と比べています。`,
  'own-customer': 'いま受けている割引はわからないため、いまのプランは割引なしの料金で比べています。',
  'pays-less': (plan: Text) =>
    `ご入力の請求額は、${named(plan)}の単価で計算した額を下回っています。実際には、いまのご契約のほうがお安いことがあります。`,
  'cap-lost': (plans: Text[]) =>
    `${plans.map(named).join('')}の燃料費調整には上限がありません。燃料価格が上がると、比べたプランより高くなることがあります。`,
  'night-rate-lost': '時間帯別の料金がないプランに変えると、夜間などの安い単価はなくなります。',
  'prices-carried': (plan: Text, month: Month) =>
    `${named(plan)}の単価がわからない月は、${bill(month)}の単価で計算しています。`,
  'size-assumed': (amperes: number) =>
    `契約の大きさは${amperes}A（${amperes / 10}kVA）として計算し、幅を持たせています。`,
  'shares-unused': '時間帯ごとの使用量は、どのプランの時間帯のものかわからないため使っていません。',
  'size-converted': '契約の大きさは、10Aを1kVA・1kWとして換算しています。',
  'size-unlisted': (plan: Text) => `${named(plan)}にはこの契約アンペアの料金がないため、基本料金を推計しています。`,
  'fuel-gap': (plan: Text) => `${named(plan)}の燃料費調整単価がわからない月は、ほかのプランの単価から推計しています。`,
  'fuel-carried': (month: Month) => `先の燃料費調整単価は、${bill(month)}の単価に国の支援の差を加減したものです。`,
  'fuel-moves': '燃料費調整額は毎月変わります。',
};

export const notes = {
  ...caveats,
  'year-from': (start: Day, isKnown: boolean) =>
    `期間：${formatDay(start, 'ja')}の検針日から12か月${isKnown ? '' : '（検針日が不明なため15日として計算）'}。2年目以降も、同じ使用量と単価で計算`,
  'plan-prices': (plan: Text, months: Months, from: Origin) =>
    `${named(plan)}の単価（${billMonths(months)}）：${origin(from)}`,
  'fuel-none': (plan: Text) => `${named(plan)}に燃料費調整はありません（国の支援は差し引いています）。`,
  'left-unpriced': '料金が登録されていないため、試算できません。',
  'left-area': 'お住まいの地域では提供していないプランです。',
  'left-size': 'この契約アンペア（容量）ではお選びいただけません。',
  'left-size-unknown': '契約アンペア（容量）によってはお選びいただけます。',
  'left-conditions': (labels: Text[]) => `条件${labels.map(named).join('')}にあてはまりません。`,
};
