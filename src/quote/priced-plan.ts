import type { Day, Month } from '../basics/calendar.js';
import { type Amount, exact, type Exact } from '../basics/money.js';
import type { ReadingCalendar } from '../basics/reading-days.js';
import { keeping } from '../basics/records.js';
import { type Basis, restsOn } from '../estimate/basis.js';
import { MARGINS } from '../estimate/margins.js';
import { type ChargeRates, chargeRatesFor } from '../estimate/use/charge-rates.js';
import { type PricedMonth, priceMonth } from '../estimate/use/priced-use.js';
import { type Bill, totalOf } from '../format/bill.js';
import { compiled } from '../prices/compile.js';
import { supportAlone } from '../prices/fuel-prices.js';
import type { PriceBook } from '../prices/price-book.js';
import type { Days } from './days.js';
import { type Doubt, shareOfLines, yenPerKwh } from './doubt.js';
import type { FuelPayer, QuotedFuel } from './fuel.js';
import { keyOn, type Scenario, type Unknown } from './scenarios.js';
import { hasSize } from './sizes.js';

/** What every plan is priced with. */
export interface Market {
  book: PriceBook;
  area: string;
  asOf: Day;
  readingIn: ReadingCalendar;
  fuelIn: (payer: FuelPayer, month: Month) => QuotedFuel;
  sharesFor: Days['sharesFor'];
}

export interface PlanBill {
  bill: Bill;
  /** Before any campaign, with its sen. */
  total: Exact;
}

/** One of a plan's months in one scenario. */
export interface PlanMonth extends PricedMonth {
  month: Month;
  billOf: (kwh: Amount) => PlanBill;
  /** Undefined where the plan has no fuel adjustment. */
  fuel?: QuotedFuel;
  doubts: Doubt[];
}

export interface PricedPlan {
  plan?: string;
  monthIn: (month: Month, scenario: Scenario) => PlanMonth;
  /** The unknowns that move its bills. */
  unknowns: Unknown[];
}

function doubtsOf(plan: string | undefined, { margins, added }: ChargeRates, bases: Basis[]): Doubt[] {
  const isUnplaced = restsOn(bases, 'even-use', 'night-window');
  return [
    ...margins.map((margin, index) => shareOfLines(`prices ${plan} ${index}`, ['basic', 'energy'], margin)),
    ...(isUnplaced ? [shareOfLines(`bands ${plan}`, ['energy'], MARGINS.evenUse)] : []),
    ...(added && !exact(added.margin).isZero() ? [yenPerKwh(`added ${plan}`, exact(added.margin).neg())] : []),
  ];
}

/** A plan's bills for these months. With no `plan`, the area's stand-in. Each is worked out once. */
export function pricedPlan(plan: string | undefined, months: Month[], market: Market): PricedPlan {
  const { book, area, asOf, readingIn, fuelIn, sharesFor } = market;
  const keptRates = keeping<{ charges: ChargeRates; fuel?: QuotedFuel }>();
  const ratesIn = (month: Month, isBeforeRevision = false): ReturnType<typeof keptRates> =>
    keptRates(`${month} ${isBeforeRevision}`, () => {
      const charges = chargeRatesFor(book, { plan, area, asOf, isBeforeRevision }, month);
      const { tariff } = charges;
      return {
        charges,
        fuel: tariff.noFuelAdjustment ? undefined : fuelIn({ plan, blockKwh: compiled(tariff).blockKwh }, month),
      };
    });
  const all = months.map((month) => ratesIn(month).charges);
  const unknowns: Unknown[] = [];
  if (all.some(({ tariff }) => compiled(tariff).sizing.unit)) unknowns.push('size');
  if (all.some(({ tariff }) => compiled(tariff).bands && !sharesFor(tariff))) unknowns.push('hours');
  if (all.some(({ straddles }) => straddles)) unknowns.push('revision');

  function priceIn(month: Month, { size, hoursIn, isBeforeRevision }: Scenario): PlanMonth {
    const { charges, fuel } = ratesIn(month, isBeforeRevision);
    const { tariff } = charges;
    const rates = {
      ...charges,
      // A size that the tariff does not list is priced in line with those that it does, as on a stand-in.
      own: hasSize(tariff, size) ? charges.own : undefined,
      fuel: { ...(fuel ?? supportAlone(book, month, compiled(tariff).blockKwh)), isOwn: true },
      bases: { ...charges.bases, fuel: [] },
    };
    const contract = {
      plan,
      area,
      size,
      sizeEnd: 'likely',
      hoursIn,
      readingIn,
      bandShares: sharesFor(tariff),
    } as const;
    const priced = priceMonth(book, contract, month, rates);
    const doubts = [...doubtsOf(plan, charges, priced.bases), ...(fuel?.doubts ?? [])];
    if (charges.own && !rates.own) doubts.push(shareOfLines(`size ${plan}`, ['basic'], MARGINS.standInBasic));
    const kept = keeping<PlanBill>();
    const billOf = (kwh: Amount): PlanBill =>
      kept(kwh, () => {
        const bill = priced.billFor(kwh);
        return { bill, total: totalOf(bill) };
      });
    return { ...priced, month, billOf, fuel, doubts };
  }

  const kept = keeping<PlanMonth>();
  return {
    plan,
    unknowns,
    monthIn: (month, scenario) => kept(`${month} ${keyOn(scenario, unknowns)}`, () => priceIn(month, scenario)),
  };
}
