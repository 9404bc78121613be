import { addMonths } from '../../basics/calendar.js';
import { type Amount, exact, type Exact, larger, toAmount } from '../../basics/money.js';
import { canonical, runsBy } from '../../basics/records.js';
import type { Program, Value } from '../../format/program.js';
import { type Placed, valuesIn } from '../../format/walk.js';
import type { DatedTariff, FuelEntry, PriceFile } from '../../prices/price-file.js';
import { type DatedIssue, since } from './since.js';
import { type Doubt, warningIf } from './warning.js';

/** A slipped decimal point gives ten times the right figure, and neighbours differ by up to twice anyway. */
const SUSPECT_RATIO = 5;

/** Those in a row of figures that are far from each figure beside them. */
function outliers(row: Placed<Amount>[]): Doubt[] {
  const figures = row
    .map(([path, amount]) => ({ path, amount, size: exact(amount).abs() }))
    .filter(({ size }) => !size.isZero());
  const beside = (index: number): typeof figures =>
    [figures[index - 1], figures[index + 1]].flatMap((figure) => figure ?? []);
  const isHigh = figures.map(({ size }, index) =>
    beside(index).every((other) => size.gte(other.size.times(SUSPECT_RATIO))),
  );
  const isLow = (size: Exact, index: number): boolean =>
    !isHigh[index - 1] &&
    !isHigh[index + 1] &&
    beside(index).every((other) => size.times(SUSPECT_RATIO).lte(other.size));
  return figures.flatMap(({ path, amount, size }, index) => {
    const others = beside(index)
      .map((other) => other.amount)
      .join(', ');
    return warningIf(
      others && (isHigh[index] || isLow(size, index)),
      ['slipped-point', isHigh[index]],
      path,
      `${amount} is about ${isHigh[index] ? 'ten times' : 'a tenth of'} its neighbours (${others}). Check its decimal point`,
      `${amount} は、となりの値（${others}）と桁が違います。小数点や0の数をお確かめください`,
    );
  });
}

const plainAmounts = (entries: Placed<Value>[]): Placed<Amount>[] =>
  entries.filter((entry): entry is Placed<Amount> => typeof entry[1] === 'string');

export function programFigureWarnings({ discount }: Program): Doubt[] {
  const values = discount.rules.map((rule, index): Placed<Value> => [`discount.rules.${index}.value`, rule.value]);
  const kindOf = (index: number): string =>
    canonical([discount.rules[index]!.kind, discount.rules[index]!.reward, discount.rules[index]!.times]);
  const alike = runsBy([...values.keys()], kindOf).map((run) => run.map((index) => values[index]!));
  const rows = values
    .flatMap(([path, value]) => valuesIn(value, path))
    .map(([path, value]): Placed<Value>[] => {
      if (typeof value === 'string') return [];
      if ('bands' in value) return value.bands.map((band, index) => [`${path}.bands.${index}.value`, band.value]);
      return Object.entries(value.table).map(([key, entry]) => [`${path}.table.${key}`, entry]);
    });
  return [...alike, ...rows].map(plainAmounts).flatMap(outliers);
}

/** A fuel adjustment passes through zero, so only a large one can be told from its neighbours. */
const LARGEST_USUAL_FUEL = 15;

/** Fuel prices seldom move this far in a month, though the start or end of a subsidy can. */
const SUSPECT_FUEL_JUMP = 3;

const differInSign = (a: Amount, b: Amount | undefined): b is Amount => b !== undefined && exact(a).times(b).lt(0);

/** A minus that was left out, or put in. A charge on top may follow the market, which does swing that far. */
const signSlips = ({ adds, byMonth = {}, blockByMonth = {} }: FuelEntry, index: number): Doubt[] =>
  Object.entries(adds ? {} : byMonth).flatMap(([month, price]) => {
    const [before, block] = [byMonth[addMonths(month, -1)], blockByMonth[month]];
    return [
      ...warningIf(
        differInSign(price, before) && exact(price).minus(before).abs().gte(SUSPECT_FUEL_JUMP),
        ['sign-flips', before],
        `fuel.${index}.byMonth.${month}`,
        `${price} has the opposite sign to the month before (${before}), and is far from it. Check its sign`,
        `${month}分の ${price} は、前の月（${before}）とプラス・マイナスが逆で、大きく離れています。符号をお確かめください`,
      ),
      ...warningIf(
        differInSign(price, block),
        ['signs-differ', price],
        `fuel.${index}.blockByMonth.${month}`,
        `${block} has the opposite sign to that month’s price per kWh (${price}). Check both signs`,
        `${month}分は、最低料金の分（${block}）と1 kWhあたりの単価（${price}）で、プラス・マイナスが逆です。符号をお確かめください`,
      ),
    ];
  });

/** The two figures are rounded apart, which parts them by well under this many yen. */
const BLOCK_LEEWAY = 2;

/** The fuel adjustment on a 最低料金 is, within a tenth, the price per kWh for the kWh that it covers. */
function blockSlips(
  { plans, byMonth = {}, blockByMonth = {} }: FuelEntry,
  index: number,
  tariffs: DatedTariff[],
): Doubt[] {
  const sizes = tariffs.flatMap(({ plan, basic }) => (plans.includes(plan) && basic.block?.upToKwh) || []);
  return Object.entries(blockByMonth).flatMap(([month, block]) => {
    const price = byMonth[month];
    if (!price || sizes.length === 0 || differInSign(price, block)) return [];
    const isNear = (due: Exact): boolean =>
      due
        .minus(block)
        .abs()
        .lte(larger(due.abs().div(10), exact(BLOCK_LEEWAY)));
    const due = toAmount(exact(price).times(sizes[0]!));
    return warningIf(
      !sizes.some((kwh) => isNear(exact(price).times(kwh))),
      ['block-misfit', price, sizes[0]],
      `fuel.${index}.blockByMonth.${month}`,
      `${block} is far from ${sizes[0]} kWh at that month’s ${price}, which is ${due}. Check both figures`,
      `${month}分の最低料金の分（${block}円）が、単価 ${price}円の${sizes[0]} kWh分（${due}円）と大きく違います。公表した値をお確かめください`,
    );
  });
}

export function priceFigureWarnings({ tariffs = [], surcharge = [], fuel = [] }: PriceFile): DatedIssue[] {
  const priced = (path: string, items: { price?: Amount }[] = []): Placed<Amount>[] =>
    items.flatMap(({ price }, index) => (price ? [[`${path}.${index}.price`, price]] : []));
  const keyed = (path: string, table: Record<string, Amount> = {}): Placed<Amount>[] =>
    Object.entries(table).map(([key, price]) => [`${path}.${key}`, price]);
  const ofFuel = fuel.flatMap(({ adds, byMonth }, index) => {
    const row = keyed(`fuel.${index}.byMonth`, adds ? {} : byMonth);
    return outliers(row).filter(({ path }) =>
      row.some(([at, price]) => at === path && exact(price).abs().gt(LARGEST_USUAL_FUEL)),
    );
  });
  const rows = tariffs.flatMap(({ basic, energy }, index) => [
    keyed(`tariffs.${index}.basic.byAmperes`, basic.byAmperes),
    priced(`tariffs.${index}.energy.tiers`, energy?.tiers),
    priced(`tariffs.${index}.energy.bands`, energy?.bands),
  ]);
  const innerRows = tariffs.flatMap(({ basic, energy }, index) => [
    priced(`tariffs.${index}.basic.perKva.steps`, basic.perKva?.steps),
    priced(`tariffs.${index}.basic.perKw.steps`, basic.perKw?.steps),
    ...(energy?.bands ?? []).map(({ tiers }, at) => priced(`tariffs.${index}.energy.bands.${at}.tiers`, tiers)),
  ]);
  return [
    ...since(1, [...rows, priced('surcharge', surcharge)].flatMap(outliers)),
    ...since(1, ofFuel),
    ...since(3, fuel.flatMap(signSlips)),
    ...since(
      3,
      fuel.flatMap((table, index) => blockSlips(table, index, tariffs)),
    ),
    ...since(4, innerRows.flatMap(outliers)),
  ];
}
