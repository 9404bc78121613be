import type { Month } from '../../basics/calendar.js';
import {
  type Amount,
  DOWN_TO_SEN,
  exact,
  type Exact,
  larger,
  round,
  smaller,
  sum,
  toAmount,
} from '../../basics/money.js';
import { jsonOf } from '../../basics/records.js';
import { totalOf } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import { wholeKwh } from '../../home/household-use.js';
import { type End, stretch } from '../../home/margins.js';
import { useOf } from '../../home/monthly-use.js';
import type { BillTotal, Usage } from '../../home/usage.js';
import { meteredKwh, wayTaken } from '../../home/ways.js';
import { compiled, sizeKeyOf } from '../../prices/compile.js';
import { ownFuelTables } from '../../prices/fuel-prices.js';
import type { ContractSize } from '../../prices/metered-use.js';
import { areaWith, japan } from '../../prices/price-book.js';
import type { Tariff } from '../../prices/tariff.js';
import { type Basis, restsOn } from '../basis.js';
import type { Estimate } from '../estimate.js';
import type { Household, Setup } from '../household.js';
import { MARGINS, PRICE_MARGINS, USUAL } from '../margins.js';
import { type Spread, spreadOf } from '../outlook.js';
import type { Contract } from '../use/contract.js';
import { homeOf } from '../use/guessed-home.js';
import { kwhBehind } from '../use/paying.js';
import { type PricedUse, priceMonth, priceUse } from '../use/priced-use.js';
import { ratesFor } from '../use/rates.js';
import { type Guess, toldBills } from '../use/told-bills.js';

/** One plan's side of a comparison. */
export interface Side {
  plan: string;
  /** The month of the latest fuel adjustment that was used. */
  fuelMonth: Month;
  isFuelOwn: boolean;
  fuelCapped?: boolean;
  hasNightRate: boolean;
}

/** What the new plan costs more than the present one, for the same use. */
export interface Difference {
  /** Negative where the new plan is cheaper. The range is for all that is not known. */
  more: Spread;
  /** What the present plan costs. */
  now: Amount;
  kwh: Amount;
  months: Month[];
  sides: Side[];
  /** An unknown contract size widens the range. */
  lacksSize?: keyof ContractSize;
  bases: Basis[];
}

const ENDS = ['likely', 'low', 'high'] as const;
/** Where the tiers of most tariffs end, and so where two plans' difference can turn. */
const TIER_ENDS = [120, 300];

function contractFor({ input, supplier }: Estimate, { size, bandShares }: Usage, plan: string, sizeEnd: End): Contract {
  const { amperes, riders } = input.answers ?? {};
  const own = plan === supplier.plan ? [riders ?? []].flat() : [];
  return {
    plan,
    area: supplier.area,
    size: { ...size, amperes: Number(amperes) || size?.amperes },
    sizeEnd,
    riders: own,
    bandShares,
  };
}

const sideOf = (plan: string, { rates: { fuel, tariff } }: PricedUse): Side => ({
  plan,
  fuelMonth: fuel.month,
  isFuelOwn: fuel.isOwn,
  fuelCapped: tariff.fuelCapped,
  hasNightRate: Boolean(tariff.energy!.bands),
});

/** How far out a bill may be, in yen. An unregulated plan with no fuel prices of its own can be far from its area's. */
function slackOf({ bill, rates, bases }: PricedUse, plan: string, countsFuel: boolean): Exact {
  const { fuel, fuelMargin } = rates;
  const perKwh = fuel.isOwn || areaWith([japan], 'plans', plan) ? fuelMargin : PRICE_MARGINS.farFuel;
  const margins = [
    ...(restsOn(bases, 'even-use', 'day-shape', 'night-window') ? [MARGINS.evenUse] : []),
    ...(rates.isCarried ? [MARGINS.otherMonths] : []),
  ];
  return stretch(margins, 'high')
    .minus(1)
    .times(bill.energy!)
    .plus(exact(countsFuel ? perKwh : 0).times(bill.kwh!));
}

const unknownSize = (bases: Basis[]): keyof ContractSize | undefined =>
  bases.flatMap((basis) => (basis[0] === 'size' ? basis[1] : []))[0];

/**
 * The bill in the customer's hand, against the same month on the new plan. `estimate` is on that plan.
 * Undefined where it does not offer their size.
 */
export function againstBill(
  { month, kwh, total }: BillTotal,
  estimate: Estimate,
  usage: Usage,
  { book }: Setup,
): Difference | undefined {
  const plan = `${estimate.supplier.plan}`;
  const priced = ENDS.map((end) => priceUse(book, contractFor(estimate, usage, plan, end), month, kwh));
  const [likely] = priced as [PricedUse];
  const lacksSize = unknownSize(likely.bases);
  if (lacksSize && contractFor(estimate, usage, plan, 'likely').size![lacksSize]) return undefined;
  const more = priced.map(({ bill }) => totalOf(bill).floor().minus(total));
  const slack = slackOf(likely, plan, true).plus(
    likely.rates.surcharge ? 0 : exact(kwh).times(PRICE_MARGINS.noSurcharge),
  );
  return {
    more: spreadOf(
      more[0]!,
      more.flatMap((one) => [one.minus(slack), one.plus(slack)]),
    ),
    now: total,
    kwh,
    months: [month],
    sides: [sideOf(plan, likely)],
    lacksSize,
    bases: likely.bases,
  };
}

/** The household's kWh in a month, at one end of its band. */
function useUnder(guess: Guess, input: Input): (month: Month) => Exact {
  const told = toldBills(input, guess);
  const use = useOf(homeOf(told, guess, {}));
  return (month) => {
    const { kwh = meteredKwh(guess.usage)[month], energy } = (told.byMonth[month] ?? told.flat)?.bill ?? {};
    if (kwh ?? energy) return exact(kwh ?? kwhBehind(energy!, priceMonth(guess.book, guess.contract, month)));
    const guessed = use.inMonth(month);
    return wholeKwh(stretch(guessed.margins, guess.end).times(guessed.kwh));
  };
}

/**
 * The contract sizes that both plans offer. Plans are compared at one size, or the difference would be partly one of
 * size.
 */
function commonSizes(given: Contract['size'] = {}, tariffs: Tariff[]): ContractSize[] {
  const { likely, low, high } = USUAL.amperes;
  const fit = (all: number[]): ContractSize[] =>
    all
      .map((amperes) => ({
        amperes,
        kva: given.kva ?? toAmount(exact(amperes).div(10)),
        kw: given.kw ?? toAmount(exact(amperes).div(10)),
      }))
      .filter((size) => tariffs.every((tariff) => compiled(tariff).sizing.offered?.includes(size.amperes) ?? true));
  return fit(given.amperes ? [given.amperes] : [likely, 30, 50, high, low]);
}

/** The mean bill for these months on the plan `from`, against that on the new one. Undefined where no size fits both. */
export function againstPlan(
  from: string,
  months: Month[],
  household: Household,
  estimate: Estimate,
  setup: Setup,
): Difference | undefined {
  const { book } = setup;
  const usage = { ...household.usage, way: wayTaken(household.usage ?? {}) };
  const plans = [from, `${estimate.supplier.plan}`];
  const contracts = plans.map((plan) => contractFor(estimate, usage, plan, 'likely'));
  const tariffs = contracts.map((contract) => ratesFor(book, contract, months[0]!).tariff);
  const sizes = commonSizes(contracts[0]!.size, tariffs);
  if (sizes.length === 0) return undefined;

  const [kwhIn, leastIn, mostIn] = ENDS.map((end) =>
    useUnder({ ...setup, usage, contract: contracts[1]!, end }, household.input),
  ) as ((month: Month) => Exact)[];
  const both = (month: Month, kwh: Exact, size: ContractSize): PricedUse[] =>
    contracts.map((contract) => priceUse(book, { ...contract, size }, month, kwh.toFixed()));
  const gapOf = ([now, next]: PricedUse[]): Exact => totalOf(next!.bill).minus(totalOf(now!.bill));
  const ends = months.map((month) => {
    const [least, most] = [leastIn!(month), mostIn!(month)];
    const uses = [least, most, ...TIER_ENDS.map((kwh) => exact(kwh)).filter((kwh) => kwh.gt(least) && kwh.lt(most))];
    const gaps = uses.flatMap((kwh) =>
      sizes.flatMap((size) => {
        const pair = both(month, kwh, size);
        // A fuel adjustment that both plans follow cancels out, however wrong it is.
        const isShared =
          plans.every((plan, at) => areaWith([japan], 'plans', plan) && !pair[at]!.rates.fuel.isOwn) ||
          (jsonOf(ownFuelTables(book, plans[0]).map(({ byMonth }) => byMonth)) ===
            jsonOf(ownFuelTables(book, plans[1]).map(({ byMonth }) => byMonth)) &&
            pair[0]!.rates.fuel.isOwn);
        const [ours, theirs] = pair.map((one, at) => slackOf(one, plans[at]!, !isShared)) as [Exact, Exact];
        // Two independent errors of like size come to about one and a half of them.
        const slack = larger(ours, theirs).plus(smaller(ours, theirs).div(2));
        return [gapOf(pair).minus(slack), gapOf(pair).plus(slack)];
      }),
    );
    return [gaps.reduce(smaller), gaps.reduce(larger)] as const;
  });
  const likely = months.map((month) => both(month, kwhIn!(month), sizes[0]!));
  const mean = (figures: Exact[]): Exact => round(sum(figures).div(months.length), DOWN_TO_SEN);
  return {
    more: spreadOf(mean(likely.map(gapOf)), [mean(ends.map(([low]) => low)), mean(ends.map(([, high]) => high))]),
    now: toAmount(mean(likely.map(([now]) => totalOf(now!.bill)))),
    kwh: wholeKwh(mean(months.map(kwhIn!))).toFixed(),
    months,
    sides: plans.map((plan, at) => sideOf(plan, likely.at(-1)![at]!)),
    lacksSize: sizes.length > 1 && tariffs.some((tariff) => sizeKeyOf(tariff)) ? 'amperes' : undefined,
    bases: likely.flat().flatMap(({ bases }) => bases),
  };
}
