import { withCommas } from '../../basics/commas.js';
import type { Outcome } from '../../interview/home/claims.js';
import { notes } from '../../quote/words/ja.js';

/** The words on either side of a figure. The currency's sign is among them, so that the digits can stand out. */
type Around = [before: string, after: string];

export const quoteJa = {
  notes,
  heading: 'わが家の電気代、1年でいくら変わる？',
  lead: 'タップするだけで、わかります。',
  cannotQuote: '料金の試算を表示できません',
  campaigns: '割引・キャンペーン',
  fromBill: '明細がお手元にある方はこちら',
  byMonth: '月ごとの使用量を入力する',
  seeResult: '結果を見る',
  ask: {
    presentPlan: 'いまのご契約はどれですか？',
    otherRetailer: 'そのほかの会社・プラン',
    otherPlan: 'そのほかのプラン',
    ticks: 'あてはまるものを選んでください',
    allElectric: 'オール電化の住まい',
    yenAllElectric: 'オール電化のお住まいは、人数だけでは使用量がわかりません。おおよその金額でかまいません。',
    night: '夜間の使用量も入力する',
    months: '月ごとの使用量を教えてください',
    monthsHint: 'わかる月だけでかまいません。',
  },
  /** For the tablet's form and the list of answers. */
  short: {
    prefecture: '都道府県',
    switching: 'いまのご契約',
    size: '契約アンペア・容量',
    people: '世帯の人数',
    yen: '毎月の電気代',
    total: '明細',
    kwh: '月ごとの使用量',
    ticks: 'あてはまるもの',
  },
  ofRetailer: (retailer: string, plan: string) => `${retailer}の${plan}`,
  utility: (area: string) => `${area}電力`,
  usePerMonth: (kwh: string) => `月 約${kwh}kWh`,
  /** It names the amount, since 30,000円以上 is worked out as one figure. */
  roughBill: (amount: string) => `電気代を月${withCommas(amount)}円として計算した目安です。`,
  answersJoin: '・',
  answerTo: (question: string) => `「${question}」へのご回答`,
  unanswered: '未回答',
  none: 'なし',
  change: '回答を変更',
  changeOne: '変更',
  sharpen: {
    usage: '使用量をくわしく入力する',
    'usage.switching.from': 'いまのご契約を選んで比べる',
    'usage.size': '契約アンペアを入力する',
    'usage.nightShare': '明細の夜間の使用量を入力する',
    'answers.prefecture': 'お住まいの都道府県を選ぶ',
  },

  recommended: 'おすすめ',
  presentTag: 'いまのプラン',
  now: 'いま',
  /** `compared` names the plan where いまより cannot be said. */
  leadIn(outcome: Outcome, compared: string | undefined, isFirstYear: boolean): string {
    const year = isFirstYear ? '1年目は' : '1年で';
    if (outcome === 'dearer') return `${compared ?? 'いまのご契約'}のほうが、${isFirstYear ? '1年目は' : '年に'}`;
    if (outcome === 'unknown') return `${isFirstYear ? '1年目' : '1年間'}の電気代の目安は`;
    if (outcome === 'same') return `${isFirstYear ? '1年目' : '1年間'}の電気代は、${compared ?? 'いま'}と`;
    return compared ? `${compared}と比べて、${year}` : `${year}、いまより`;
  },
  around: {
    cheaper: ['約', '円 おトク'],
    'likely-cheaper': ['約', '円 おトクになる見込みです'],
    dearer: ['約', '円 お安い計算です'],
    'likely-dearer': ['約', '円 高くなる見込みです'],
    unknown: ['約', '円'],
  } as Record<Exclude<Outcome, 'same'>, Around>,
  aboutSame: 'ほぼ同じです',
  undiscounted: 'いまのプラン（割引なし）',
  presentIsBest: 'いまのご契約が、いちばんお安い計算です。',
  standardIsBest: (plan: string) => `${plan}が、いちばんお安い計算です。`,
  noPlan: 'お選びいただけるプランがありません',
  spread(outcome: Outcome, monthly: string, low: string, high: string): string {
    if (outcome === 'cheaper' || outcome === 'dearer')
      return `月平均 約${monthly}円。${low === high ? '' : `ご使用量などにより 年${low}〜${high}円`}`;
    if (outcome === 'likely-cheaper') return `月平均 約${monthly}円。ご使用量などによっては高くなります。`;
    return outcome === 'likely-dearer' ? `月平均 約${monthly}円。ご使用量などによっては安くなります。` : '';
  },
  between: (dearer: string, cheaper: string) =>
    `年${dearer}円高くなる場合から、${cheaper}円おトクになる場合まであります。`,
  onBill(bill: string, outcome: Outcome, amount: string): string {
    if (outcome === 'same') return `${bill}で比べると、ほぼ同じです。`;
    return `${bill}で比べると${amount}${outcome.endsWith('cheaper') ? 'おトク' : '高く'}${outcome === 'cheaper' ? 'です' : outcome === 'dearer' ? 'なります' : outcome === 'likely-cheaper' ? 'の見込みです' : 'なる見込みです'}。`;
  },
  /** A comparison in a few words. */
  verdict(outcome: Outcome, amount: string): string {
    return {
      cheaper: `${amount}おトク`,
      'likely-cheaper': `${amount}おトクの見込み`,
      dearer: `${amount}高い`,
      'likely-dearer': `${amount}高い見込み`,
      same: 'ほぼ同じ',
      unknown: '',
    }[outcome];
  },
  perYear: (amount: string) => `年 ${amount}`,

  warning: {
    'fuel-moves': () => '燃料費調整額は毎月変わります。',
    'cap-lost': (compared: string) =>
      `燃料費調整額は毎月変わり、このプランには上限がありません。燃料が大きく値上がりすると、${compared}より高くなることがあります。`,
    'cap-unknown': (compared: string) =>
      `燃料費調整額は毎月変わります。${compared}には上限があるため、燃料が大きく値上がりすると、このプランのほうが高くなることがあります。`,
    'night-rate': () => 'このプランには、夜間の安い単価がありません。',
  },
  presentPlan: 'いまのプラン',
  onlyFor: (conditions: string) => `このプランのお申込み条件：${conditions}`,
  notWith: (name: string, rivals: string) => `${name}は、${rivals || 'ほかのキャンペーン'}と併用できません。`,
  apply: 'このプランで申し込む',
  qrCaption: '申込みページ',
  carriesAnswers: '選んだプランと割引、ご回答の一部を、申込みページに引き継ぎます。',
  smallPrint: (bill: string, retailer = '電力会社') =>
    `${bill}までの単価による税込みの試算です。適用と金額は${retailer}が決定します。`,

  breakdown: (isSaving: boolean): string => (isSaving ? 'おトクの内訳' : '差額の内訳'),
  planPart: '料金プランの差',
  dearerBy: (amount: string) => `${amount}高い`,
  eachMonth: (amount: string) => `毎月${amount}`,
  monthlyMean: (amount: string) => `月平均 ${amount}`,
  onOneBill: (bill: string) => `${bill}の請求から割引`,
  forBills: (count: number, last: string, first?: string) =>
    `${count}か月間（${first ? `${first}〜${last}` : `${last}まで`}）`,
  noEnd: '期限なし',
  afterEnd: (names: string) => `${names}の終了後は`,
  secondYear: '2年目は',
  fromLater: (bill: string) => `${bill}から`,
  present: (amount: string, isYearly: boolean) => `${isYearly ? '1年目は' : ''}${amount}プレゼント`,
  rewardsApart: 'ポイントやギフトは、上の金額に含みません。',
  swapTo: (name: string) => `${name}に替えてみる`,
  couldAdd: 'ほかにも使えるかもしれない割引',
  check: '対象か調べる',
  retailersCall: '対象かどうかは、お問い合わせください',

  chart: '月ごとの電気代',
  billMonth: '請求月',
  axis: (yen: number) => (yen >= 10_000 ? `${yen / 10_000}万` : `${yen / 1000}千`),
  axisMonth: (month: number, isFirst: boolean) => `${month}${isFirst ? '月' : ''}`,
  plans: 'プランを比べる',
  comparedWith: (plan: string) => `金額の差は、${plan}と比べたものです。`,
  toApply: 'お申込みに必要なもの',
  assumptions: '試算の前提',
  seeCampaign: '割引のくわしい条件と期間',

  shared: (day: string) => `${day}に試算した内容です。リンクを作った方のご回答にもとづいています。`,
  recalculate: '今日の日付で計算し直す',
  ownAnswers: '自分の条件で調べる',
  byCampaign: '割引ごとに見る',
  pricesOf: (bill: string) => `単価：${bill}まで`,
  pricesOld: (bill: string) => `単価が${bill}から更新されていません。`,
  notCounted: (field: string) => `「${field}」は入力の途中のため、まだ計算に入っていません。`,
  proposal: '電気料金のご提案',
  sameYear: '2年目以降も、同じ使用量と単価で計算しています。',
  restsOn: '前提',
};

export type QuoteStrings = typeof quoteJa;
