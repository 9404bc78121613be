import { refuse } from '../input-error.js';
import { type Amount, exact, SIGNED_AMOUNT_PATTERN } from '../money.js';
import { normalize } from './normalize.js';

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

/** Reads an amount as people in Japan type it: `１，２３４円`, `1234円56銭`, `1.2万円`, `▲486.82`, `260 kWh`. */
export function parseAmount(typed: string, { unit }: { unit?: Unit } = {}): Amount {
  const text = normalize(typed).toLowerCase().replaceAll('、', ',').replaceAll('。', '.');
  // A space between digits stays, and fails: it may be two numbers.
  const found = AMOUNT.exec(text.replace(/(\d )(?=\d)| /g, '$1'))?.groups;
  const { before, symbol, after, myriads, thousands, units, yen, sen, per, kwh } = found ?? {};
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
