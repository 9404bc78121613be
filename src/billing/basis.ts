import type { Month } from '../basics/calendar.js';
import { formatMonth, type Language, type Text, textIn } from '../basics/language.js';
import type { Remark } from '../engine/result.js';
import type { Standing } from './prices/tariff.js';

/** What an estimate of a bill may rest on, in Japanese and English. Each `{}` takes the next detail. */
const BASES = {
  household: [
    '使用量は、{}人世帯の全国平均（2023年度、環境省の統計をもとにした二次資料）と季節の指数による推計です。',
    'Usage is the national average for {} people (FY2023, a secondary source based on Ministry of the Environment statistics), by season.',
  ],
  spread: [
    '入力のない月の使用量は、全国の季節の指数で推計しています。',
    'Usage in the other months follows a national seasonal index.',
  ],
  tariff: ['料金単価（{}）は、{}です。', 'The unit prices ({}) are {}.'],
  rider: ['付帯メニューの料金は、{}です。', 'Add-on prices are {}.'],
  fuel: ['燃料費調整単価は、{}です。', 'The fuel adjustment (燃料費調整) is {}.'],
  surcharge: ['再エネ賦課金の単価は、{}です。', 'The renewable surcharge (再エネ賦課金) is {}.'],
  borrowed: [
    '{}より後の再エネ賦課金は未定のため、同じ単価が続くと仮定しています。',
    'We assume that the surcharge of {} continues after it.',
  ],
  'no-tariff': [
    '{}は料金単価が不明なため、請求額を計算できません。',
    'No price covers {}, so we cannot work out the bill.',
  ],
  'no-fuel': [
    '{}は燃料費調整単価が不明なため、請求額を表示していません。',
    'The fuel adjustment for {} is not known, so the bill is not shown.',
  ],
  'no-rider': ['料金が不明な付帯メニューは、計算に含めていません。', 'Add-ons whose price is not known are left out.'],
  size: ['ご契約の大きさは{}と仮定しています。', 'We assume a contract of {}.'],
  'even-use': ['どの時間帯も同じように電気を使うと仮定しています。', 'We assume even use around the clock.'],
  'from-total': [
    '請求額から再エネ賦課金と燃料費調整額を差し引いて求めたため、1円未満の誤差があります。',
    'We worked back from the total, so the base can be out by less than 1 yen.',
  ],
  'basic-continues': [
    '{}の単価は不明なため、直前の基本料金が続くと仮定しています。',
    'No price covers {}: we assume the basic charge before it.',
  ],
  'half-basic': [
    '電気を使わない月の基本料金は、半額と仮定しています。',
    'We assume half the basic charge in a month with no use.',
  ],
  'basic-unknown': [
    '請求額だけでは、電気を使わない月の料金はわかりません。',
    'A total alone does not tell what a month with no use costs.',
  ],
  'same-bill': ['契約を変えた後も、電気料金は同じと仮定しています。', 'We assume the same bill after the change.'],
  'in-window': ['受付期間内に申し込んだものとしています。', 'We assume that you applied within the window.'],
} as const;

const STANDINGS: Record<Standing, { ja: string; en: string }> = {
  official: { ja: '事業者が公表した値', en: 'as published by the retailer' },
  secondary: { ja: '事業者以外の公開資料による値', en: 'from a secondary source' },
  inferred: { ja: '公開された請求例からの推定値', en: 'inferred from published bills' },
};

const inBoth = (write: (language: Language) => string): Text => ({ ja: write('ja'), en: write('en') });

export function basis(id: keyof typeof BASES, ...details: Text[]): Remark {
  const text = inBoth((language) =>
    details.reduce<string>(
      (line, detail) => line.replace('{}', () => textIn(detail, language)),
      BASES[id][language === 'ja' ? 0 : 1],
    ),
  );
  return { id, text };
}

export function standingText({ standing, source }: { standing: Standing; source?: Text }): Text {
  const { ja, en } = STANDINGS[standing];
  return source ? { ja: `${ja}（出典：${textIn(source, 'ja')}）`, en: `${en} (${textIn(source, 'en')})` } : { ja, en };
}

/** From the first of these bill months to the last. */
export function monthsText(months: Month[]): Text {
  const ends = [...new Set([months[0]!, months.at(-1)!])];
  return {
    ja: `${ends.map((month) => formatMonth(month, 'ja')).join('〜')}分`,
    en: ends.map((month) => formatMonth(month, 'en')).join(' – '),
  };
}
