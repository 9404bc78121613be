import { refuse } from '../input-error.js';
import { type Amount, exact, SIGNED_AMOUNT_PATTERN } from '../money.js';
import { normalize, withoutHedges, withoutSpaces } from './normalize.js';
import { withDigits } from './numerals.js';

/** `yen-per-kwh` is a unit price. With no unit given, any is accepted. */
export type Unit = 'yen' | 'kwh' | 'yen-per-kwh';

const NUMBER = '\\d[\\d,]*(?:\\.\\d+)?|\\.\\d+';
const AMOUNT = new RegExp(
  `^(?<before>[-▲△+])?(?<symbol>[¥\\\\])?(?<after>[-▲△+])?(?:(?<myriads>${NUMBER})万)?(?:(?<thousands>\\d)千)?` +
    `(?<units>${NUMBER})?(?<yen>円|yen)?(?:(?<sen>\\d{1,2})銭)?(?<per>/)?(?<kwh>kwh|キロワット時)?$`,
);

function plain(digits: string | undefined): string | undefined {
  if (digits?.includes(',') && !/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) {
    refuse('', 'A comma is misplaced: commas go every three digits', 'カンマの位置が違います（3桁ごとに区切ります）');
  }
  return digits?.replaceAll(',', '');
}

function partsOf(typed: string): Record<string, string | undefined> {
  const text = withoutSpaces(withoutHedges(normalize(typed)))
    .toLowerCase()
    .replace(/\(?税込み?\)?/, '')
    // The dash that closes ¥11,234- is no minus.
    .replace(/^([¥\\][\d,]+)\.?-$/, '$1')
    .replaceAll('、', ',')
    .replaceAll('。', '.');
  // Writing the end of 1.5千 in digits would make it 1.5000.
  const inDigits = /[.,][^万円]*[十百千]/.test(text) ? text : withDigits(text);
  return (AMOUNT.exec(text) ?? AMOUNT.exec(inDigits))?.groups ?? {};
}

/** Reads an amount as people in Japan type it: `１，２３４円`, `1234円56銭`, `1.2万円`, `約三千円`, `▲486.82`, `260 kWh`. */
export function parseAmount(typed: string, { unit }: { unit?: Unit } = {}): Amount {
  const { before, symbol, after, myriads, thousands, units, yen, sen, per, kwh } = partsOf(typed);
  const isYen = symbol ?? yen ?? sen;
  const isNumber =
    (myriads ?? thousands ?? units ?? sen) && !(before && after) && !(sen && units && (!yen || units.includes('.')));
  if (!isNumber || Boolean(per) !== Boolean(isYen && kwh) || (myriads && exact(plain(units)).gte(10_000))) {
    refuse('', 'This is not a number. Use digits', '数として読めません。数字で入力してください');
  }
  if (unit === 'kwh' && isYen) {
    refuse(
      '',
      'That is an amount in yen. Enter the usage in kWh here',
      '金額（円）ではなく、使用量（kWh）を入力してください',
    );
  }
  if (unit === 'yen' ? kwh : unit === 'yen-per-kwh' && kwh && !per) {
    refuse('', 'That line is in kWh. Enter yen here', 'kWhの欄ではなく、金額（円）を入力してください');
  }
  const size = exact(plain(myriads))
    .times(10_000)
    .plus(exact(thousands).times(1000))
    .plus(exact(plain(units)))
    .plus(exact(sen).div(100));
  const amount = (/[-▲△]/.test(before ?? after ?? '') && !size.isZero() ? '-' : '') + size.toFixed();
  if (!SIGNED_AMOUNT_PATTERN.test(amount)) refuse('', 'This has too many digits', '桁数が多すぎます');
  return amount;
}
