import type { Month } from '../../basics/calendar.js';
import type { Exact } from '../../basics/money.js';
import { firstNumbers, keeping } from '../../basics/records.js';
import { priceMonth } from '../../estimate/use/priced-use.js';
import { totalOf } from '../../format/bill.js';
import { bundledPrices } from '../../prices/every-area.js';
import { isPriced } from '../../prices/plans.js';
import { areaWith, WHOLE_COUNTRY } from '../../prices/price-book.js';
import { hasSize, inEveryUnit } from '../../quote/sizes.js';
import { regulatedPlanOf } from '../editing/corrections.js';
import { inJapanese, type Project } from '../project/project.js';
import { soundPricesIn } from '../project/sound-prices.js';

export const MOST_KWH = 1000;

/** From 1 kWh, since most plans halve the basic charge at none. */
export const SAMPLED_KWH = firstNumbers(MOST_KWH / 10 + 1).map((tens) => tens * 10 || 1);

export interface Curve {
  name: string;
  kind: 'offered' | 'compared' | 'regulated';
  costAt: (kwh: number) => Exact;
  hasBands: boolean;
  /** Its fuel adjustment is another month's, or another plan's. */
  isFuelAssumed: boolean;
}

/** A curve for each plan that can be priced at this size, and the names of the rest. */
export function curvesOf(project: Project, month: Month, amperes: number): { curves: Curve[]; missing: string[] } {
  const book = [soundPricesIn(project.prices.data), ...bundledPrices];
  const size = inEveryUnit({ amperes });
  const regulated = regulatedPlanOf(project, month);
  const plans: (Pick<Curve, 'name' | 'kind'> & { id: string })[] = project.plans
    .filter(({ id }) => id !== regulated?.id)
    .map(({ id, name, isForComparing }) => ({
      id,
      name: inJapanese(name) || '（名前なし）',
      kind: isForComparing ? 'compared' : 'offered',
    }));
  if (regulated) plans.push({ id: regulated.id, name: regulated.name, kind: 'regulated' });
  const curves: Curve[] = [];
  const missing: string[] = [];
  for (const { id, name, kind } of plans) {
    const area = areaWith(book, 'plans', id) ?? WHOLE_COUNTRY;
    const priced = isPriced(book, id) && priceMonth(book, { plan: id, area, size, sizeEnd: 'likely' }, month);
    if (!priced || priced.rates.standIn || !hasSize(priced.rates.tariff, size)) {
      missing.push(name);
      continue;
    }
    const kept = keeping<Exact>();
    curves.push({
      name,
      kind,
      costAt: (kwh) => kept(`${kwh}`, () => totalOf(priced.billFor(`${kwh}`))),
      hasBands: Boolean(priced.rates.tariff.energy?.bands),
      isFuelAssumed: Boolean(priced.rates.fuelMargin),
    });
  }
  return { curves, missing };
}

/** From this many kWh on, up to the next stretch. */
export interface Stretch {
  fromKwh: number;
  isCheaper: boolean;
}

/** Where one plan is cheaper or dearer than another, to the kWh. It is empty if they never differ. */
export function stretchesOf(one: Curve, other: Curve): Stretch[] {
  const sideAt = (kwh: number): number => one.costAt(kwh).cmp(other.costAt(kwh));
  const stretches: Stretch[] = [];
  for (const [index, kwh] of SAMPLED_KWH.entries()) {
    const side = sideAt(kwh);
    if (side === 0 || stretches.at(-1)?.isCheaper === side < 0) continue;
    let fromKwh = kwh;
    while (fromKwh - 1 > (SAMPLED_KWH[index - 1] ?? 0) && sideAt(fromKwh - 1) === side) fromKwh--;
    stretches.push({ fromKwh, isCheaper: side < 0 });
  }
  return stretches;
}
