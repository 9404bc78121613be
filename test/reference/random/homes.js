// A home's true use, and the `usage` that tells it.
import fc from 'fast-check';
import { dayOf, dayText, monthText } from '../model/calendar.js';
import { decimal, listOf, maybe, pick, shape, weighted, whole } from './basics.js';

const monthsKwh = weighted([12, whole(40, 800).map(String)], [2, pick('150', '300', '400')], [1, decimal(40, 500, 1)]);

/** One to two years of kWh, oldest first. */
export const kwhHistory = listOf(monthsKwh, 12, 24);

function billsUpTo({ asOf, meter }, count) {
  const last = meter.billHolding(dayOf(asOf)) - 1;
  return Array.from({ length: count }, (_, index) => last - count + 1 + index);
}

export const kwhByMonth = (year, history) =>
  Object.fromEntries(billsUpTo(year, history.length).map((month, index) => [monthText(month), history[index]]));

const gap = shape({ startsAt: whole(0, 300), hours: fc.oneof(whole(1, 5), whole(20, 150)) });

export const meterHistory = shape({
  minutes: pick(30, 60),
  bills: fc.oneof(pick(12, 23), whole(12, 23)),
  // A prime length, so that no two days are alike.
  wh: listOf(whole(0, 500), 101, 101),
  gaps: listOf(maybe(15, gap), 23, 23),
  newestIsMostlyMissing: maybe(30, pick(true)),
});

const inKwh = (wh) => (wh / 1000).toFixed(3);

/**
 * The `intervals` to tell, and the true days of each bill that they give. In a bill with a gap every day is the same,
 * so that there is one right way to fill it from the other days.
 */
export function readingsOf(year, { minutes, bills, wh, gaps, newestIsMostlyMissing }) {
  const perHour = 60 / minutes;
  const months = billsUpTo(year, bills);
  const lostMonth = newestIsMostlyMissing && bills > 12 ? months.at(-1) : undefined;
  const daysByMonth = {};
  const kwh = months.flatMap((month, index) => {
    const missing = month === lostMonth ? { startsAt: 48, hours: 24 * 24 } : gaps[index];
    const whAt = (day, slot) => wh[((missing ? month : day) * 48 + slot) % wh.length] * (1 + (month % 3));
    const days = year.meter
      .daysOf(month)
      .map((day) => ({ day, wh: Array.from({ length: 24 * perHour }, (_, slot) => whAt(day, slot)) }));
    if (month !== lostMonth) daysByMonth[monthText(month)] = days;
    const told = days.flatMap((each) => each.wh.map(inKwh));
    return missing ? told.fill(null, missing.startsAt * perHour, (missing.startsAt + missing.hours) * perHour) : told;
  });
  const from = `${dayText(year.meter.opens(months[0]))}T00:00`;
  return { intervals: { from, minutes, kwh }, daysByMonth, lostMonth };
}
