// A plain pricer, written from docs/prices.md alone: one tariff and one bill's use in, the bill's lines out.
import { dayOf, dayText } from './calendar.js';
import { exact, SEN } from './fraction.js';

export const added = (amounts) => amounts.reduce((total, amount) => total.plus(amount), exact(0));
const atMost = (amount, ceiling) => exact(amount).times(-1).atLeast(exact(ceiling).times(-1)).times(-1);
const above = (amount, floor) => exact(amount).minus(floor).atLeast(0);

function daysOf({ from, to }) {
  return Array.from({ length: dayOf(to) - dayOf(from) + 1 }, (_, index) => dayText(dayOf(from) + index));
}

function sizedCharge({ first, steps = first ? [first] : [], price }, size) {
  const step = steps.find(({ upTo }) => above(size, upTo).equals(0));
  const last = steps.at(-1) ?? { upTo: 0, price: 0 };
  return step ? step.price : above(size, last.upTo).times(price).plus(last.price);
}

function basicOf({ basic, fullBasicAtNoUse }, usage) {
  const { byAmperes, perKva, perKw, flat, block, perDay } = basic;
  const sized = (perKva && sizedCharge(perKva, usage.kva)) ?? (perKw && sizedCharge(perKw, usage.kw));
  const price = exact(sized ?? byAmperes?.[usage.amperes] ?? flat ?? block.price);
  const isHalved = exact(usage.kwh).equals(0) && !block && !fullBasicAtNoUse;
  return price.times(perDay ? daysOf(usage.period).length : 1).over(isHalved ? 2 : 1);
}

function tiered(tiers, kwh, start = 0) {
  return added(
    tiers.map(({ upToKwh = kwh, price }, index) =>
      above(atMost(kwh, upToKwh), tiers[index - 1]?.upToKwh ?? start).times(price),
    ),
  );
}

function energyAt({ block, tiers, bands }, { basic }, { kwh, kwhByBand }) {
  if (bands) return added(bands.map(({ id, price, tiers = [{ price }] }) => tiered(tiers, kwhByBand[id])));
  return tiered(tiers, kwh, (block ?? basic.block)?.upToKwh).plus(block?.price ?? 0);
}

const holdsDay = ({ from, to }, day) => (from <= to ? from <= day && day <= to : from <= day || day <= to);

/** The prices of each of a bill's days, or just the month's where seasons do not go by days. */
export function seasonsOf({ energy }, { month, period }) {
  const { seasons = [] } = energy;
  if (!seasons[0]?.from) return [seasons.find(({ months }) => months.includes(Number(month.slice(5)))) ?? energy];
  return daysOf(period).map((day) => seasons.find((season) => holdsDay(season, day.slice(5))) ?? energy);
}

function energyOf(tariff, usage) {
  const byDay = seasonsOf(tariff, usage);
  const seasons = [...new Set(byDay)];
  if (seasons.length === 1) return energyAt(seasons[0], tariff, usage);
  const daysIn = (season) => byDay.filter((each) => each === season).length;
  return added(seasons.map((season) => energyAt(season, tariff, usage).times(daysIn(season))))
    .over(byDay.length)
    .rounded('down', SEN);
}

function planDiscountOf({ planDiscount = '0' }, lines) {
  if (typeof planDiscount === 'string') return exact(planDiscount);
  const { percent, of, max } = planDiscount;
  const base = added(of.map((line) => lines[line])).atLeast(0);
  const amount = base.times(percent).over(100).rounded('down', SEN);
  return max ? atMost(amount, max) : amount;
}

/** A bill's lines as fractions. `usage` is as `priceBill` takes it, with every price that it needs. */
export function linesOf(tariff, usage) {
  const { fuelUnitPrice = 0, fuelBlockAmount = 0, addedUnitPrice = 0, debitDiscount = 0 } = usage;
  const kwh = exact(usage.kwh);
  const blockKwh = tariff.basic.block?.upToKwh ?? 0;
  const charges = {
    basic: basicOf(tariff, usage),
    energy: energyOf(tariff, usage),
    fuelAdjustment: above(kwh, blockKwh).times(fuelUnitPrice).plus(fuelBlockAmount),
  };
  return {
    kwh,
    ...charges,
    planDiscount: planDiscountOf(tariff, charges),
    premium: kwh.times(tariff.premiumPerKwh ?? 0),
    otherCharges: kwh.times(addedUnitPrice),
    debitDiscount: exact(debitDiscount),
    surcharge: kwh.atLeast(blockKwh).times(usage.surchargeUnitPrice).rounded('down', 1),
    minimumCharge: tariff.minimumCharge,
  };
}

export const plainChargeOf = ({ basic, energy, fuelAdjustment, premium, planDiscount }) =>
  added([basic, energy, fuelAdjustment, premium]).minus(planDiscount);

/** Whole yen, after a campaign's discount. */
export function payableOf(lines, discount = 0) {
  const plain = plainChargeOf(lines);
  const charge = lines.minimumCharge === undefined ? plain : plain.atLeast(lines.minimumCharge);
  const beforeSurcharge = charge.plus(lines.otherCharges).minus(lines.debitDiscount).minus(discount);
  return Math.max(0, beforeSurcharge.whole('down') + lines.surcharge.whole('down'));
}
