import { patched, unlessEmpty } from '../../basics/records.js';
import type { FuelEntry } from '../../prices/price-file.js';
import { inJapanese } from '../project/project.js';
import { folded, type Price } from './price.js';

/** Months that `prices` do not name stay as they are. */
export function withMonths(table: FuelEntry, prices: Price[]): FuelEntry {
  const merged = (held: FuelEntry['byMonth'], wanted: Price['kind']): FuelEntry['byMonth'] => ({
    ...held,
    ...Object.fromEntries(prices.filter(({ kind }) => kind === wanted).map(({ month, amount }) => [month, amount])),
  });
  return patched(table, {
    byMonth: merged(table.byMonth, 'fuel'),
    blockByMonth: unlessEmpty(merged(table.blockByMonth, 'fuelBlock')!),
  });
}

/** The entries with a charge on top of these plans. Other plans that shared its entry keep their own figure. */
export function withChargeOnTop(fuel: FuelEntry[], plans: string[], { name, month, amount }: Price): FuelEntry[] {
  const isSame = (entry: FuelEntry): boolean =>
    Boolean(entry.adds) && folded(inJapanese(entry.name)) === folded(name) && Boolean(entry.byMonth) === Boolean(month);
  const priced = (entry: FuelEntry): FuelEntry =>
    patched(entry, month ? { byMonth: { ...entry.byMonth, [month]: amount } } : { price: amount });
  const lacking = plans.filter((plan) => !fuel.some((entry) => isSame(entry) && entry.plans.includes(plan)));
  const updated = fuel.flatMap((entry) => {
    const ours = entry.plans.filter((plan) => plans.includes(plan));
    const others = entry.plans.filter((plan) => !plans.includes(plan));
    if (!isSame(entry) || ours.length === 0) return [entry];
    return [priced({ ...entry, plans: ours }), ...(others.length > 0 ? [{ ...entry, plans: others }] : [])];
  });
  return lacking.length > 0
    ? [...updated, priced({ plans: lacking, adds: true, name, standing: 'official' })]
    : updated;
}
