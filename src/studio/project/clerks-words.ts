import { withCommas } from '../../basics/commas.js';
import type { Issue } from '../../basics/input-error.js';
import { formatDay, formatMonth } from '../../basics/language.js';
import { AMOUNT_PATTERN } from '../../basics/money.js';
import type { Eligibility } from '../../engine/result.js';

/** The checker speaks to someone with the file open. A clerk sees no keys, paths or JSON. */
export const inClerksWords = ({ path, messageJa }: Issue): string =>
  messageJa
    .replace(/^必須の項目です.*/, '入力してください')
    .replace(/^空にはできません/, '1つ以上必要です')
    .replace(/^byAmperes, .*/, '基本料金を1つ以上入力してください')
    .replace(/^[\w.]+ と期間/, 'ほかの欄と期間')
    .replace(/^".*のいずれかを指定してください.*/, '選び直してください')
    .replace(/（[a-zA-Z]+）/g, '')
    .replace(/\d{4}-\d\d-\d\d/g, (day) => formatDay(day, 'ja'))
    .replace(/\d{4}-\d\d/g, (month) => formatMonth(month, 'ja'))
    .replace(/\b(in)?eligible\b|ask-retailer|unknown/g, (verdict) => `「${VERDICT_NAMES[verdict as Eligibility]}」`)
    .replace(
      /の期待値は (\S+) ですが、計算結果は (\S+) です/,
      (_, wanted: string, got: string) =>
        `は${inFigures(wanted, path)}のはずですが、今の設定では${inFigures(got, path)}になります。規約で計算し直して、どちらかを直してください`,
    );

const inFigures = (text: string, path: string): string =>
  AMOUNT_PATTERN.test(text) ? withCommas(text.replace(/\.00$/, '')) + (path.endsWith('.reward') ? '' : '円') : text;

export const VERDICT_NAMES: Record<Eligibility, string> = {
  eligible: '対象',
  ineligible: '対象外',
  'ask-retailer': '要確認',
  unknown: '未回答あり',
};
