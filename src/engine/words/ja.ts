import type { Day } from '../../basics/calendar.js';
import { formatDay } from '../../basics/language.js';

/** What any program may have to assume. */
export const assumed = {
  'agreed-too-early': '協議した期間が、この割引の実施前から始まっています。規約では認められない期間です。',
  'agreed-overlaps': '協議した期間が、併用できないほかの割引と重なっています。規約では認められない期間です。',
  'applied-on': (day: Day) => `申込日：${formatDay(day, 'ja')}`,
  'applied-in-window': '申込日：不明（受付期間内として計算）',
  'start-day': (day: Day) => `割引の契約が成立する日：${formatDay(day, 'ja')}`,
  'start-unknown': '開始日：未定（最も早く始まる場合で計算）',
  'period-unknown': '割引の期間：未確定（考えられる期間すべてで計算）',
  'reading-day-unknown': '検針日：不明（毎月15日ごろとして表示）',
  'usual-reading-day': '検針日：毎月同じ日（実際は数日ずれることがあります）',
  'agreed-ignored': 'この割引は期間を変更できないため、通常の期間で計算しています。',
  'typical-bill': '明細のない月の料金：入力した明細と同じ',
  'some-use': '電気をまったく使わない月は、割引が半額になります。',
  truncated: '1銭未満の端数：切り捨て',
  'whole-units': '1ポイント・1円未満の端数：切り捨て',
  'inside-bill': 'この値引きは請求額にすでに含まれています。請求額からさらに引かれることはありません。',
  'part-bill': '一部の日だけが対象の月は、日割りの概算です。',
  'late-start': '電気のご使用や対象プランが始まる前の日は、割引に含めていません。',
  'supply-ends': '電気の契約が終わる日：請求の日数に含めない',
  'limit-unchecked': '電気料金が割引額より少ない月は、割引も少なくなります。',
  'no-rate': '割引額が決まっていない月があるため、合計は確定しません。',
};
