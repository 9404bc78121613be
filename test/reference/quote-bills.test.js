import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quote } from '../../src/api.ts';
import { monthText } from './model/calendar.js';
import { latestFor, linesOn, yearOf } from './model/quote.js';
import { meteredUse } from './model/readings.js';
import { payableOf } from './model/tariff.js';
import { forAll } from './property.js';
import { day, listOf, maybe, pick, plain, shape } from './random/basics.js';
import { kwhByMonth, kwhHistory, meterHistory, readingsOf } from './random/homes.js';
import { readingDay } from './random/households.js';
import { marketOf, marketOn, PRESENT, priceFileOf } from './random/markets.js';
import { PLANS } from './random/questions.js';
import { AMPERES, tariff, tieredTariff } from './random/tariffs.js';

const casesOf = (oneTariff, history) =>
  shape({
    asOf: day('2027-01-01', '2028-03-31'),
    readingDay: maybe(85, readingDay),
    amperes: pick(...AMPERES),
    sizeIn: pick('amperes', 'amperes', 'kva', 'kw'),
    prices: marketOf(listOf(oneTariff, 4, 4)),
    history,
  });

/** Holds every likely bill of the quote to the model's, where `useOn` gives a plan's use in a month. */
function assertBills({ asOf, readingDay, amperes, sizeIn, prices }, usage, useOn) {
  const year = yearOf({ asOf, readingDay });
  const market = marketOn(asOf, prices);
  const size = { [sizeIn]: sizeIn === 'amperes' ? amperes : amperes / 10 };
  const { months, present, offers } = quote(
    {
      input: plain({ answers: { prefecture: '東京都' }, readingDay }),
      usage: { ...usage, size, switching: { from: PRESENT } },
    },
    { asOf, prices: [priceFileOf(market)], programs: [], plans: PLANS },
  );

  assert.deepEqual(months, year.months.map(monthText));
  for (const plan of market.plans) {
    const quoted = [present, ...offers].find((each) => each.plan === plan.id);
    assert.ok(quoted, `${plan.id} is left out`);
    let total = 0;
    year.months.forEach((month, index) => {
      const use = useOn(plan, month);
      const payable = payableOf(linesOn(market, plan, year, month, { use, amperes }));
      const bill = quoted.bills[index];
      const said = `${plan.id}: ${JSON.stringify(bill)} should be ${payable} yen for ${JSON.stringify(use)}`;
      assert.equal(Number(bill.payable), payable, said);
      total += payable;
    });
    assert.equal(Number(quoted.year.likely), total);
    if (quoted !== present) assert.equal(Number(quoted.saving.likely), Number(present.year.likely) - total);
  }
  const costs = offers.map((offer) => Number(offer.year.likely));
  assert.deepEqual(
    costs,
    costs.toSorted((a, b) => a - b),
  );

  const some = (isSo) => market.plans.some(isSo);
  const lacksLastMonth = ({ fuel }) => fuel.byMonth && !(months.at(-1) in fuel.byMonth);
  return {
    fuelGap: some((plan) => !plan.fuel.isLeader && lacksLastMonth(plan)),
    fuelCarried: some((plan) => plan.fuel.isLeader && lacksLastMonth(plan)),
    follows: some(({ fuel }) => fuel.follows),
    noFuel: some(({ fuel }) => fuel.none),
    chargeOnTop: some(({ onTop }) => onTop),
    perDay: some(({ tariff }) => tariff.basic.perDay),
    seasonByDays: some(({ tariff }) => tariff.energy.seasons?.[0].from),
    nationalHolidays: some(
      ({ tariff }) => tariff.holidays?.includes('national') && JSON.stringify(tariff).includes('"workdays"'),
    ),
  };
}

test('from months of kWh, every likely bill of a quote is what the model gives', () => {
  const atLeast = { fuelGap: 0.5, fuelCarried: 0.4, follows: 0.5, noFuel: 0.15, chargeOnTop: 0.3, perDay: 0.25 };
  forAll(casesOf(tieredTariff, kwhHistory), { runs: 60, atLeast: { ...atLeast, secondYear: 0.5 } }, (each) => {
    const byMonth = kwhByMonth(yearOf(each), each.history);
    const seen = assertBills(each, { way: 'kwh', kwh: { byMonth } }, (_, month) => ({
      kwh: latestFor(month, byMonth),
    }));
    return { ...seen, secondYear: each.history.length > 12 };
  });
});

test('from meter readings, every likely bill of a quote is what the model gives', () => {
  const atLeast = { nationalHolidays: 0.3, seasonByDays: 0.3, hourly: 0.25, gap: 0.6, lostMonth: 0.08 };
  forAll(casesOf(tariff, meterHistory), { runs: 30, atLeast }, (each) => {
    const { intervals, daysByMonth, lostMonth } = readingsOf(yearOf(each), each.history);
    const useOn = (plan, month) => meteredUse(plan.tariff, latestFor(month, daysByMonth));
    const seen = assertBills(each, { way: 'intervals', intervals }, useOn);
    return { ...seen, hourly: intervals.minutes === 60, gap: intervals.kwh.includes(null), lostMonth };
  });
});
