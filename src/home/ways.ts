import type { Month } from '../basics/calendar.js';
import type { Amount } from '../basics/money.js';
import { seasonOf } from './household-use.js';
import { type RoughBill, type Usage, type Way, WAYS } from './usage.js';

/** The rough amount that counts. Beside a real bill, one for the whole year still does, and so does one for another season. */
export const roughBillIn = ({ way, yen, total }: Usage): RoughBill | undefined =>
  way === 'yen' || (way === 'total' && yen && !yen.month && yen.season !== seasonOf(total!.month)) ? yen : undefined;

/** The way chosen, once its figures are given. */
export function wayTaken({ way, people, kwh, ...rest }: Usage): Way | undefined {
  const figures = { ...rest, household: people, kwh: kwh?.oneMonth ?? Object.keys(kwh?.byMonth ?? {})[0] };
  return way && figures[way] ? way : undefined;
}

/** The kWh by month, where the household chose the way `kwh`. They are for the days billed, even on a short bill. */
export const meteredKwh = ({ way, kwh }: Usage): Record<Month, Amount> =>
  way === 'kwh' ? { ...(kwh!.oneMonth && { [kwh!.oneMonth.month]: kwh!.oneMonth.kwh }), ...kwh!.byMonth } : {};

/** The most exact way whose figures are given. */
export const mostExactWay = (usage: Usage): Way | undefined => WAYS.findLast((way) => wayTaken({ ...usage, way }));
