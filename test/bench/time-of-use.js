import assert from 'node:assert/strict';
import rateEngine from '@bellawatt/electric-rate-engine';
import holidayJp from '@holiday-jp/holiday_jp';
import { quote } from '../../dist/engine.js';
import { keptKb, timeEach } from './timing.js';

const { LoadProfile, RateCalculator } = rateEngine;
RateCalculator.shouldValidate = false;

const YEAR = 2026;
const SURCHARGE = '4.18';
const FUEL = '-4.65';
const NATIONAL_HOLIDAYS = Object.keys(holidayJp.holidays).filter((day) => day.startsWith(YEAR));

// Percent of a day's use in each hour from midnight.
const DAY = [
  4, 3.1, 2.8, 2.7, 2.8, 2.8, 3.5, 5.2, 5.9, 4.9, 4.3, 4, 3.9, 3.8, 3.8, 3.6, 3.6, 4.1, 4.7, 4.8, 5, 5.7, 6, 5.1,
];

const READINGS = Array.from({ length: 365 * 24 }, (_, hour) => {
  const daysKwh = 14 + 4 * Math.cos((hour / (365 * 24)) * 4 * Math.PI);
  return ((daysKwh * DAY[hour % 24] * (0.7 + ((hour * 37) % 61) / 100)) / 100).toFixed(3);
});

/** No two of the first hundred have the same hours, so that neither engine can reuse one plan's work for another. */
const planAt = (index) => ({
  id: `plan-${index}`,
  basic: `${1500 + 7 * index}`,
  night: { from: 20 + (index % 4), to: 4 + (index % 5), price: (22 + (index % 7) * 0.53).toFixed(2) },
  peak: { from: 9 + (Math.floor(index / 20) % 5), to: 17, price: (44 - (index % 9) * 0.71).toFixed(2) },
  rest: { price: (33 + (index % 3) * 0.37).toFixed(2) },
});

function priceFileOf(plans) {
  const ids = plans.map(({ id }) => id);
  const dated = { months: { first: `${YEAR}-01` }, standing: 'official' };
  const clock = (hour) => `${String(hour).padStart(2, '0')}:00`;
  const band = (id, { from, to, price }, on) => ({
    id,
    label: id,
    price,
    hours: [{ from: clock(from), to: clock(to), ...on }],
  });
  const months = Array.from({ length: 13 }, (_, index) =>
    new Date(Date.UTC(YEAR + 1, index)).toISOString().slice(0, 7),
  );
  return {
    format: 'denki-savings/prices',
    version: 4,
    areas: [{ id: 'tokyo', plans: ids }],
    tariffs: plans.map(({ id, basic, night, peak, rest }) => ({
      plan: id,
      ...dated,
      basic: { flat: basic },
      holidays: ['saturday', 'sunday', 'national'],
      energy: {
        bands: [band('night', night), band('peak', peak, { on: 'workdays' }), { id: 'rest', label: 'rest', ...rest }],
      },
    })),
    fuel: [{ plans: ids, standing: 'official', byMonth: Object.fromEntries(months.map((month) => [month, FUEL])) }],
    surcharge: [{ ...dated, price: SURCHARGE }],
  };
}

function rateOf({ id, basic, night, peak, rest }) {
  const hours = (isIn) => DAY.map((_, hour) => hour).filter(isIn);
  const isNight = (hour) => hour >= night.from || hour < night.to;
  const isPeak = (hour) => hour >= peak.from && hour < peak.to;
  const weekdays = [1, 2, 3, 4, 5];
  const element = (rateElementType, ...parts) => ({
    rateElementType,
    name: rateElementType,
    rateComponents: parts.map(([price, when]) => ({ name: price, charge: Number(price), ...when })),
  });
  return {
    name: id,
    rateElements: [
      element('FixedPerMonth', [basic]),
      element('MonthlyEnergy', [(Number(FUEL) + Number(SURCHARGE)).toFixed(2)]),
      element(
        'EnergyTimeOfUse',
        [night.price, { hourStarts: hours(isNight) }],
        [peak.price, { hourStarts: hours(isPeak), daysOfWeek: weekdays, exceptForDays: NATIONAL_HOLIDAYS }],
        [rest.price, { hourStarts: hours(isPeak), daysOfWeek: weekdays, onlyOnDays: NATIONAL_HOLIDAYS }],
        [rest.price, { hourStarts: hours(isPeak), daysOfWeek: [0, 6] }],
        [rest.price, { hourStarts: hours((hour) => !isNight(hour) && !isPeak(hour)) }],
      ),
    ],
  };
}

/** The first plan is the present one. With a reading on the 1st, the bills are the other engine's calendar months. */
function quoting(plans) {
  const prices = priceFileOf(plans);
  const [from, ...offered] = plans.map(({ id }) => id);
  // Each call gets new objects, so that nothing which was checked or added up before can be remembered.
  return () =>
    quote(
      {
        input: { readingDay: 1 },
        usage: {
          way: 'intervals',
          intervals: { from: `${YEAR}-01-01T00:00`, minutes: 60, kwh: [...READINGS] },
          switching: { from },
        },
      },
      { asOf: `${YEAR + 1}-01-01`, prices: [structuredClone(prices)], programs: [], plans: offered },
    );
}

const plansUpTo = (count) => Array.from({ length: count }, (_, index) => planAt(index));

// The other engine rounds nothing. Each of twelve bills here rounds three bands by up to half a kWh, and two sums to the yen.
const roundingOf = ({ night, peak, rest }) =>
  12 * (2 + (Number(night.price) + Number(peak.price) + Number(rest.price)) / 2);

/** Milliseconds for ten plans on a year of hourly readings by each engine, and the most yen by which a year differs. */
export function measureAgainstRateEngine() {
  const plans = plansUpTo(10);
  const rates = plans.map(rateOf);
  const load = READINGS.map(Number);
  const ours = quoting(plans);
  const theirs = () => {
    const loadProfile = new LoadProfile(load, { year: YEAR });
    return rates.map((rate) => new RateCalculator({ ...rate, loadProfile }).annualCost());
  };

  const { present, offers } = ours();
  const differences = theirs().map((cost, index) => {
    const { year } = [present, ...offers].find(({ plan }) => plan === plans[index].id);
    const difference = Math.abs(Number(year.likely) - cost);
    assert.ok(difference <= roundingOf(plans[index]), `${plans[index].id} is ${year.likely} against ${cost}`);
    return difference;
  });
  return { ms: timeEach([ours, theirs], 2), apart: Math.max(...differences) };
}

/** Time, and the memory that the result keeps, for 10 plans and for 100. */
export function measurePlanScaling() {
  const actions = [10, 100].map((count) => quoting(plansUpTo(count)));
  return { ms: timeEach(actions, 1), kb: actions.map((action) => keptKb(action, 40)) };
}
