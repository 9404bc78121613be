// A year on one plan for a home of which everything is known, written from the quote's rules alone.
import { dayOf, dayText, meterOf, monthOf, monthText } from './calendar.js';
import { exact } from './fraction.js';
import { fuelOf } from './fuel.js';
import { termsFor } from './reckon.js';
import { linesOf, payableOf } from './tariff.js';
import { addUp, allowedSetsOf, isPublic } from './together.js';

/** The twelve bills from the first reading on or after `asOf`. */
export function yearOf({ asOf, readingDay = 15 }) {
  const meter = meterOf({ readingDay });
  const first = meter.billHolding(dayOf(asOf) - 1) + 1;
  return { asOf, meter, first, months: Array.from({ length: 12 }, (_, index) => first + index) };
}

/** Of some values by bill month, the latest for the same calendar month. */
export function latestFor(month, byMonth) {
  const same = Object.keys(byMonth).filter((text) => monthOf(text) % 12 === month % 12);
  return byMonth[same.sort().at(-1)];
}

/** One bill's lines. `use` is `{ kwh, kwhByBand }`, and 10 A is 1 kVA or 1 kW. */
export function linesOn(market, plan, { meter }, month, { use, amperes, gap }) {
  const fuelUnitPrice = fuelOf(market, plan, month, gap);
  const text = monthText(month);
  return linesOf(plan.tariff, {
    month: text,
    period: { from: dayText(meter.opens(month)), to: dayText(meter.closes(month)) },
    ...use,
    amperes,
    kva: exact(amperes).over(10),
    kw: exact(amperes).over(10),
    fuelUnitPrice,
    fuelBlockAmount: fuelUnitPrice.times(plan.tariff.basic.block?.upToKwh ?? 0),
    addedUnitPrice: plan.onTop?.price ?? plan.onTop?.byMonth[text],
    surchargeUnitPrice: market.surcharge.findLast(({ months }) => months.first <= text).price,
  });
}

const FURTHEST_BILL = 72;

/** What the campaigns' model takes, for a customer who applies on `asOf` and whose year repeats. */
function applying({ asOf, meter, first }, plan, answers, bills) {
  const start = dayText(meter.opens(first));
  const repeated = Array.from({ length: FURTHEST_BILL }, (_, index) => [monthText(first + index), bills[index % 12]]);
  return {
    readingDay: meter.readingDay,
    answers: { ...answers, plan: plan.id, appliedOn: asOf, supplyOn: start, planOn: start },
    typicalBills: Object.fromEntries(repeated),
  };
}

/** No relative period counts from before the start of supply. */
const startingWith = (answers) => (program) => ({
  ...program,
  questions: [...program.questions, { id: 'supplyOn', starts: 'supply' }],
  periods: program.periods.map((period) => ({
    ...period,
    startsOn: answers[period.startsOn] > answers.supplyOn ? period.startsOn : 'supplyOn',
  })),
});

const until = (day) => (program) => ({
  ...program,
  periods: program.periods.map((period) => ({ ...period, lastDay: [period.lastDay, dayText(day)].sort()[0] })),
});

/** One plan's campaigns, on the lines of its twelve bills. Public support is in those lines already. */
export function campaignsOn(year, plan, answers, bills) {
  const { asOf, meter, first, months } = year;
  const input = applying(year, plan, answers, bills);
  const onNewSupply = startingWith(input.answers);
  const alone = (program) => termsFor(onNewSupply(program), input, asOf);
  const own = (programs) => programs.filter((program) => !isPublic(program));
  const upTo = (month, programs) => addUp(own(programs).map(onNewSupply), input, asOf, until(meter.closes(month)));

  return {
    isEligible: (program) => alone(program).eligibility === 'eligible',

    /** The year's bills with these campaigns, each `{ discount, payable }` in sen and in yen. */
    billsWith(programs) {
      const { discounts } = upTo(months.at(-1), programs);
      return months.map((month, index) => {
        const discount = discounts[monthText(month)] ?? 0n;
        return { discount, payable: payableOf(bills[index], exact(discount).over(100)) };
      });
    },

    /** Every set that can be had together, with its `worth` over one horizon. */
    choicesAmong(programs) {
      const ends = own(programs).map((program) => alone(program).lastDay);
      const horizon = Math.max(first + 11, ...ends.filter(Number.isFinite).map(meter.billHolding));
      return allowedSetsOf(own(programs)).map((set) => upTo(horizon, set));
    },
  };
}
