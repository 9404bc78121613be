// Meter readings, put in a tariff's time bands one half hour at a time.
import holidayJp from '@holiday-jp/holiday_jp';
import { dayText } from './calendar.js';
import { exact } from './fraction.js';

const WEEKDAYS = { 0: 'sunday', 6: 'saturday' };

function isHoliday({ holidays = [] }, day) {
  const date = dayText(day);
  const names = [WEEKDAYS[new Date(date).getUTCDay()], date.slice(5), date in holidayJp.holidays && 'national'];
  return names.some((name) => holidays.includes(name));
}

const halfHourOf = (time) => Number(time.slice(0, 2)) * 2 + Number(time.slice(3)) / 30;

function bandAt(bands, kindOfDay, halfHour) {
  const covers = ({ from, to, on = kindOfDay }) => {
    const [hasBegun, hasEnded] = [halfHour >= halfHourOf(from), halfHour >= halfHourOf(to)];
    return on === kindOfDay && (from < to ? hasBegun && !hasEnded : hasBegun || !hasEnded);
  };
  return bands.find(({ hours }) => hours?.some(covers)) ?? bands.find(({ hours }) => !hours);
}

const ALL_DAY = [{ id: 'all' }];
const HALF_HOURS = Array.from({ length: 48 }, (_, index) => index);

/** One bill's use. Each of its days is `{ day, wh }`, with whole watt-hours for each hour or half hour. */
export function meteredUse(tariff, days) {
  const bands = tariff.energy.bands ?? ALL_DAY;
  const [onWorkdays, onHolidays] = ['workdays', 'holidays'].map((kind) =>
    HALF_HOURS.map((halfHour) => bandAt(bands, kind, halfHour).id),
  );
  const halfWh = Object.fromEntries(bands.map(({ id }) => [id, 0]));
  for (const { day, wh } of days) {
    (isHoliday(tariff, day) ? onHolidays : onWorkdays).forEach((id, halfHour) => {
      halfWh[id] += wh.length === 48 ? 2 * wh[halfHour] : wh[Math.floor(halfHour / 2)];
    });
  }
  const rounded = bands.map(({ id }) => [id, exact(halfWh[id]).over(2000).whole('nearest')]);
  return { kwh: rounded.reduce((total, [, kwh]) => total + kwh, 0), kwhByBand: Object.fromEntries(rounded) };
}
