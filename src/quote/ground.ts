import { addMonths, daysBetween, type Month, monthOf } from '../basics/calendar.js';
import { billMonthOf, firstDayOfBill, type ReadingCalendar } from '../basics/reading-days.js';
import { chargeRatesFor } from '../estimate/use/charge-rates.js';
import { pricesPaid, useBehind } from '../estimate/use/paying.js';
import { type PricedMonth, priceMonth } from '../estimate/use/priced-use.js';
import type { BillShares, Home } from '../home/home.js';
import { billFromLines } from '../home/printed-bill.js';
import type { PrintedBill } from '../home/usage.js';
import { useThrough, type YearOfUse } from '../home/year.js';
import { compiled } from '../prices/compile.js';
import type { ContractSize } from '../prices/metered-use.js';
import type { Tariff } from '../prices/tariff.js';
import { daysOf } from './days.js';
import { fuelAmong, type FuelPayer } from './fuel.js';
import { type PresentPlan, presentPlanOf } from './parties.js';
import { type Market, pricedPlan, type PricedPlan } from './priced-plan.js';
import { quotedYear, type QuoteRequest, type Year } from './request.js';
import { type Scenario, scenariosOf } from './scenarios.js';
import { inEveryUnit, possibleSizes, sizeOnBill } from './sizes.js';

/** What every offer stands on: one year, one home and one set of scenarios. */
export interface Ground extends Year {
  request: QuoteRequest;
  market: Market;
  present: PresentPlan & { priced: PricedPlan };
  /** The size that was given, or that a bill shows. */
  size?: ContractSize;
  /** The likely one first. */
  scenarios: Scenario[];
  use: YearOfUse;
}

/** The bills that were given, by month. One with no month stands for each of `months`. */
function billsGiven({ input, usage }: QuoteRequest, months: Month[]): Home['bills'] {
  const { way, total, lines, linesByMonth } = usage;
  const printed: PrintedBill | undefined =
    way === 'total' ? total : way === 'lines' ? lines : way ? undefined : input.typicalBill;
  const all = {
    ...(printed && Object.fromEntries((printed.month ? [printed.month] : months).map((month) => [month, printed]))),
    ...(!way && input.typicalBills),
    ...input.bills,
    ...linesByMonth,
  };
  return Object.fromEntries(
    Object.entries(all).map(([month, bill]) => [month, { bill: billFromLines(bill), asBilled: true }]),
  );
}

/** The bill in which the present supply started, where the household has said when that was. */
function firstBillOf(
  { input: { supplyStartsOn, readingDay }, asOf }: QuoteRequest,
  readingIn: ReadingCalendar,
): BillShares {
  if (!supplyStartsOn || supplyStartsOn >= asOf) return {};
  if (!readingDay) return { [monthOf(supplyStartsOn)]: null, [addMonths(supplyStartsOn, 1)]: null };
  const month = billMonthOf(supplyStartsOn, readingIn);
  const [days, outOf] = [supplyStartsOn, firstDayOfBill(month, readingIn)].map((from) =>
    daysBetween(from, readingIn(month)),
  );
  return days === outOf ? {} : { [month]: { days: days!, outOf: outOf! } };
}

function sizeGiven({ input, usage }: QuoteRequest): ContractSize | undefined {
  const size = { ...usage.size, amperes: Number(input.answers?.amperes) || usage.size?.amperes };
  return (size.amperes ?? size.kva ?? size.kw) ? size : undefined;
}

/** `plans` are the offers that are priced and sold in `area`, in order of id. */
export function groundOf(request: QuoteRequest, area: string, plans: string[]): Ground {
  const { book, usage, asOf } = request;
  const year = quotedYear(request);
  const { months, readingIn } = year;
  const present = presentPlanOf(request, area);
  const tariffOf = (plan?: string, month = months[0]!): Tariff => chargeRatesFor(book, { plan, area }, month).tariff;
  const [now, ...offered] = [present.plan, ...plans].map((plan) => tariffOf(plan)) as [Tariff, ...Tariff[]];
  const payerOf = (tariff: Tariff): FuelPayer[] =>
    tariff.noFuelAdjustment ? [] : [{ plan: tariff.plan, blockKwh: compiled(tariff).blockKwh }];
  const days = daysOf(usage, [now, ...offered]);
  const fuelIn = fuelAmong(book, area, [now, ...offered].flatMap(payerOf), payerOf(now)[0]);
  const market: Market = { book, area, asOf, readingIn, fuelIn, sharesFor: days.sharesFor };
  const priced = pricedPlan(present.plan, months, market);

  const bills = billsGiven(request, months);
  const shown = Object.entries(bills).map(
    ([month, { bill }]) =>
      (present.isNamed && bill.basic && bill.kwh !== '0' && sizeOnBill(tariffOf(present.plan, month), bill.basic)) ||
      undefined,
  );
  const size = sizeGiven(request) ?? shown.findLast(Boolean);
  const sizes = size ? [inEveryUnit(size)] : possibleSizes(present.isNamed ? now : undefined, offered);
  const scenarios = scenariosOf(sizes, days.possible);

  const [likely] = scenarios as [Scenario];
  const paidIn = (month: Month): PricedMonth =>
    months.includes(month)
      ? priced.monthIn(month, likely)
      : priceMonth(
          book,
          { ...likely, plan: present.plan, area, sizeEnd: 'likely', readingIn, bandShares: days.sharesFor(now) },
          month,
        );
  const use = useThrough(
    {
      book,
      area,
      usage,
      bills,
      shares: firstBillOf(request, readingIn),
      lastMonth: months.at(-1)!,
      pricesPaid: (month) => pricesPaid(paidIn(month)),
      useBehind: (energy, month) => useBehind(energy, paidIn(month), area),
    },
    months,
  );
  return { ...year, request, market, present: { ...present, priced }, size, scenarios, use };
}
