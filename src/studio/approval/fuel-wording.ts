import { runsBy } from '../../basics/records.js';
import type { FuelEntry, FuelTable } from '../../prices/price-file.js';
import { bundledPrices } from '../../prices/every-area.js';
import { planOf } from '../../prices/plans.js';
import { areaWith, factOf } from '../../prices/price-book.js';
import type { Line } from './condition-wording.js';
import { priceText, say, STANDINGS } from './figures.js';

/** With its area, since several areas have a 従量電灯B. */
export function bundledPlanName(id: string): string | undefined {
  const area = factOf(bundledPrices, areaWith(bundledPrices, 'plans', id), 'name');
  const { name } = planOf(bundledPrices, id);
  return area && `${say(area)}エリアの${say(name ?? id)}`;
}

export function monthlyLine(whose: string, { standing, byMonth = {}, blockByMonth = {} }: Partial<FuelTable>): Line {
  const prices = Object.entries(byMonth).sort(([a], [b]) => a.localeCompare(b));
  return {
    text: `${whose}（${standing ? `${STANDINGS[standing]}、` : ''}1kWhあたり）`,
    under: runsBy(prices, ([month]) => month.slice(0, 4)).map((year) => ({
      text: `${year[0][0].slice(0, 4)}年：${year
        .map(
          ([month, price]) =>
            `${Number(month.slice(5))}月分 ${priceText(price)}${blockByMonth[month] ? `（最低料金分 ${priceText(blockByMonth[month])}）` : ''}`,
        )
        .join('、')}`,
    })),
  };
}

export function fuelEntryLines(entry: FuelEntry, planName: (id: string) => string): Line[] {
  const { plans, follows, adds, name = '上乗せの料金', price, byMonth } = entry;
  const whose = plans.map(planName).join('、');
  if (adds) {
    const line = monthlyLine(`${whose}の${say(name)}`, entry);
    return [price ? { text: `${line.text}：${priceText(price)}` } : line];
  }
  return [
    ...(follows ? [{ text: `${whose}：「${planName(follows)}」と同じ単価（上限があれば、上限も同じ）` }] : []),
    ...(byMonth ? [monthlyLine(whose, entry)] : []),
  ];
}
