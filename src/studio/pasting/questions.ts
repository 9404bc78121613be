import type { Answers } from './pastes.js';

/** What is asked about a whole table. No words in the table ever answer for tax, unit or month. */
export const QUESTIONS: Record<keyof Answers, { text: string; options: Record<string, string> }> = {
  tax: { text: '消費税', options: { included: '税込み', excluded: '税抜き（10%を加える）' } },
  rounding: {
    text: '税込みにしたときの1銭未満の端数',
    options: { nearest: '四捨五入', down: '切り捨て', up: '切り上げ' },
  },
  unit: { text: '単位の付いていない数字', options: { yen: '円', sen: '銭' } },
  basicPer: { text: '基本料金・最低料金の期間', options: { month: '1か月あたり', day: '1日あたり' } },
  months: {
    text: '表の年月',
    options: { billed: '請求月（2月は、2月分の請求）', used: '使用月（2月は、3月分の請求）' },
  },
  others: { text: '入力済みで、この表にない単価', options: { keep: '残す', drop: '消す' } },
};
