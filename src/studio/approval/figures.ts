import type { Day, Month } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay, formatMonth, type Text, textIn } from '../../basics/language.js';
import { type Amount, exact, round, toAmount } from '../../basics/money.js';
import type { Reward } from '../../format/program.js';
import type { Standing } from '../../prices/tariff.js';

export const say = (text: Text): string => textIn(text, 'ja');
export const dayText = (day: Day): string => formatDay(day, 'ja');
export const billText = (month: Month): string => `${formatMonth(month, 'ja')}分`;

export const billsText = ({ first, last }: { first: Month; last?: Month }): string =>
  first === last ? billText(first) : `${billText(first)}${last ? `〜${billText(last)}` : '以降'}`;

export const daysText = (from: Day, to?: Day): string => `${dayText(from)}${to ? `〜${dayText(to)}` : '以降'}`;

/** Whole yen have no decimals, and sen have two. An inexact figure has 約 and no sen. */
export function figure(amount: Amount | number, unit: string, isExact = true): string {
  const value = isExact ? exact(amount) : round(exact(amount), { mode: 'nearest', to: 'yen' });
  const digits = unit.startsWith('円') && value.decimalPlaces() === 1 ? value.toFixed(2) : value.toFixed();
  return `${isExact ? '' : '約'}${withCommas(digits).replace('-', '−')}${unit}`;
}

export const yen = (amount: Amount | number, isExact = true): string => figure(amount, '円', isExact);

/** A price from a tariff always has its sen, so that prices side by side read alike. */
export const priceText = (price: Amount): string => `${withCommas(toAmount(exact(price))).replace('-', '−')}円`;

export const STANDINGS: Record<Standing, string> = {
  official: '公表値',
  secondary: '他者の資料による値',
  inferred: '推定値',
};

export const unitOf = (reward?: Reward): string => (!reward ? '円' : reward.kind === 'gift' ? '円分' : 'ポイント');

/** Points that are only called ポイント are not named twice. */
export const rewardName = ({ name }: Reward): string => (say(name) === 'ポイント' ? '' : say(name));
