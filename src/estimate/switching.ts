import { addMonths, type Month, monthOfYear } from '../basics/calendar.js';
import { type Amount, DOWN_TO_SEN, exact, type Exact, round, smaller, sum, toAmount, ZERO } from '../basics/money.js';
import { leavesBillAlone } from '../engine/discount/payouts.js';
import { billFor } from '../engine/discount/priced-bill.js';
import { totalOf } from '../format/bill.js';
import { optionsOf, OTHER, questionOf } from '../format/questions.js';
import { basicCharge, sizeKeyOf } from '../prices/charges.js';
import type { ContractSize } from '../prices/metered-use.js';
import { areaWith, type PriceBook, tariffFor } from '../prices/price-book.js';
import type { DatedTariff } from '../prices/price-file.js';
import type { Tariff } from '../prices/tariff.js';
import type { Basis } from './basis.js';
import type { Estimate } from './estimate.js';
import type { Setup } from './household.js';
import { USUAL } from './margins.js';
import { averageKwh, seasonsOf, wholeKwh } from './use/household-use.js';
import { type Contract, type PricedUse, priceUse, sizesUnder } from './use/priced-use.js';
import { kwhBehind } from './use/told-bills.js';
import type { Usage } from './use/usage.js';
import { firstTariff } from './use/ways.js';

/** One month's bill on the present plan and on the new one, for the same use. It is the mean of `months`. */
export interface SwitchedBill {
  months: Month[];
  now: Amount;
  /** The new plan's bill less the present one's, before the discount. */
  planDifference: Amount;
  discount: Amount;
  switched: Amount;
}

export interface Comparison {
  during: SwitchedBill;
  /** With no `months`, the prices after the discount are not known, so those during it are kept. */
  after: SwitchedBill;
  /** The use in an average month of `during`. */
  kwh: Amount;
  bases: Basis[];
}

const MOST_MONTHS_COMPARED = 12;
const USUAL_AMPERES = [40, 30, 50, 60, 20];

export const isPricedIn = (book: PriceBook, plan: unknown, month: Month): boolean =>
  Boolean(tariffFor(book, plan, month)?.energy);

/** The plans that a customer of this program might be on now, and whose own prices are known for these months. */
export function plansToLeave({ program, book }: Setup, months: Month[], home: string): DatedTariff[] {
  const listed = optionsOf(questionOf(program, 'plan')!);
  const areas = listed.map(({ value }) => value !== OTHER && areaWith(book, 'plans', value));
  const isNearby = (area: string | undefined): boolean => !area || area === home || areas.includes(area);
  const plans = new Set(book.flatMap(({ tariffs = [] }) => tariffs).map(({ plan }) => plan));
  return [...plans]
    .filter((plan) => isNearby(areaWith(book, 'plans', plan)))
    .flatMap((plan) => firstTariff(book, plan, months) ?? [])
    .filter(({ energy }) => energy);
}

/** One size for both plans, or else the plans' difference would be partly a difference of size. */
function commonSize(given: ContractSize, tariffs: Tariff[]): ContractSize | undefined {
  // First the size that the estimate took for the new plan, so that their bills agree.
  const usual = [sizesUnder(tariffs.at(-1)!, 'amperes').likely, ...USUAL_AMPERES].filter(Boolean);
  const sizes = (given.amperes ? [given.amperes] : usual).map((amperes) => {
    const kva = given.kva ?? exact(amperes).div(10).toFixed();
    return { amperes, kva, kw: given.kw ?? kva };
  });
  return sizes.find((size) => tariffs.every((tariff) => basicCharge(tariff, size)));
}

function meanOf(bills: { month: Month; now: Exact; next: Exact; discount: Exact }[]): SwitchedBill {
  const mean = (key: 'now' | 'next' | 'discount'): Exact =>
    round(sum(bills.map((bill) => bill[key])).div(bills.length), DOWN_TO_SEN);
  const [now, next] = [mean('now'), mean('next')];
  const discount = smaller(mean('discount'), next);
  return {
    months: bills.map(({ month }) => month),
    now: toAmount(now),
    planDifference: toAmount(next.minus(now)),
    discount: toAmount(discount),
    switched: toAmount(next.minus(discount)),
  };
}

/** `estimate` is on the new plan. Undefined unless both plans' own prices are known: a stand-in says nothing of their difference. */
export function compareBills(
  from: string,
  { input, likely, reward, supplier }: Estimate,
  usage: Usage,
  setup: Setup,
): Comparison | undefined {
  const { book } = setup;
  const { amperes, riders } = input.answers ?? {};
  const to = supplier.plan;
  const isKnown = (month: Month): boolean => isPricedIn(book, from, month) && isPricedIn(book, to, month);
  const priced = likely.months.filter(({ month, discount }) => discount && isKnown(month));
  const whole = priced.filter(({ steps }) => steps.every(({ kind }) => kind !== 'prorate'));
  const rows = (whole.length > 0 ? whole : priced).slice(0, MOST_MONTHS_COMPARED);
  if (rows.length === 0) return undefined;

  const given = { ...usage.size, amperes: Number(amperes) || usage.size?.amperes };
  const tariffs = [from, to].map((plan) => tariffFor(book, plan, rows[0]!.month)!);
  const size = commonSize(given, tariffs);
  if (!size) return undefined;
  const area = areaWith(book, 'plans', to) ?? areaWith(book, 'plans', from) ?? supplier.area;
  const contract: Contract = {
    area,
    size,
    sizeEnd: 'likely',
    riders: [riders ?? []].flat(),
    bandShares: usage.bandShares,
  };
  const isSized = tariffs.map(sizeKeyOf).every((key) => !key || given[key]);
  const bases: Basis[] = isSized ? [] : [['amperes', size.amperes!]];

  function kwhIn(month: Month): Amount {
    const { kwh, energy } = billFor(month, input).bill ?? {};
    if (kwh || energy) return kwh ?? kwhBehind(energy!, month, { book, contract: { ...contract, plan: to } });
    bases.push(['household', USUAL.people.likely]);
    return wholeKwh(
      averageKwh(USUAL.people.likely).times(seasonsOf(book, area).index[monthOfYear(month) - 1]!),
    ).toFixed();
  }

  function bothBillsIn(month: Month, discount?: Amount | null): Parameters<typeof meanOf>[0][0] {
    const kwh = kwhIn(month);
    const [now, next] = [from, to].map((plan) => priceUse(book, { ...contract, plan }, month, kwh)) as [
      PricedUse,
      PricedUse,
    ];
    bases.push(...now.bases, ...next.bases);
    return { month, now: totalOf(now.bill), next: totalOf(next.bill), discount: exact(discount ?? 0) };
  }

  const during = rows.map(({ month, discount }) =>
    bothBillsIn(month, leavesBillAlone({ ...setup.program.discount, reward }) ? '0' : discount),
  );
  const afterMonth = likely.fullPrice?.month ?? addMonths(likely.months.at(-1)!.month, 1);
  const after = isKnown(afterMonth)
    ? meanOf([bothBillsIn(afterMonth)])
    : { ...meanOf(during.map((bill) => ({ ...bill, discount: ZERO }))), months: [] };
  const kwh = wholeKwh(sum(rows.map(({ month }) => kwhIn(month))).div(rows.length)).toFixed();
  return { during: meanOf(during), after, kwh, bases };
}
