import type { Month } from '../../basics/calendar.js';
import { exact, SIGNED_AMOUNT_PATTERN } from '../../basics/money.js';
import { canonical, jsonOf, patched, unlessEmpty } from '../../basics/records.js';
import { lastInForce } from '../../estimate/use/last-known.js';
import { bundledPrices } from '../../prices/every-area.js';
import { areaFuelTables, fuelIn } from '../../prices/fuel-prices.js';
import { factOf, tariffsOf } from '../../prices/price-book.js';
import type { DatedTariff, PriceFile } from '../../prices/price-file.js';
import { isAuto } from '../project/marks.js';
import { inJapanese, type Project } from '../project/project.js';
import { withValue } from './paths.js';

// The company's file holds the regulated plan's prices only where the clerk's differ from the bundled ones, so that a
// newer release's prices reach every site that has corrected nothing.

export interface Regulated {
  id: string;
  area: string;
  /** Such as 東京電力の従量電灯B. */
  name: string;
  /** The bundled one for the month. */
  tariff: DatedTariff;
}

export function regulatedPlanOf({ company: { area } }: Project, month: Month): Regulated | undefined {
  const id = factOf(bundledPrices, area, 'regulatedPlan');
  const tariff = lastInForce(tariffsOf(bundledPrices, id), month);
  const utility = inJapanese(tariff?.retailer).replace(/(?<=電力).+/, '');
  return tariff && { id: id!, area: area!, name: `${utility}の${inJapanese(tariff.name)}`, tariff };
}

/** 29.8 and 29.80 are one price. */
const byValue = (data: unknown): string =>
  canonical(
    JSON.parse(
      jsonOf(data, (value) =>
        typeof value === 'string' && SIGNED_AMOUNT_PATTERN.test(value) ? exact(value).toFixed() : value,
      ),
    ),
  );

const TARIFFS = ['prices', 'data', 'tariffs'];

/** Where the clerk's copy of a bundled tariff is, or would go. */
export function indexOfCorrection({ tariffs = [] }: PriceFile, plan: string): number {
  const index = tariffs.findLastIndex((tariff) => tariff.plan === plan);
  return index < 0 ? tariffs.length : index;
}

/** The project with the clerk's copy of this tariff at `index`. With none, the bundled one takes its place. */
export function withTariffToCorrect(project: Project, bundled: DatedTariff, index: number): Project {
  const { tariffs = [] } = project.prices.data;
  const at = indexOfCorrection(project.prices.data, bundled.plan);
  return withValue(project, TARIFFS, tariffs.toSpliced(at, 1).toSpliced(index, 0, tariffs[at] ?? bundled));
}

export const withoutUncorrectedTariff = (project: Project, bundled: DatedTariff): Project =>
  withValue(
    project,
    TARIFFS,
    project.prices.data.tariffs?.filter((tariff) => byValue(tariff) !== byValue(bundled)),
  );

/** Where the clerk's own entry for an area is, or would go. The studio's entry comes after it. */
export function indexOfArea({ areas = [] }: PriceFile, id: string): number {
  const own = areas.filter((area) => !isAuto(area));
  const index = own.findIndex((area) => area.id === id);
  return index < 0 ? own.length : index;
}

const bundledFuel = (area: string, month: Month): ReturnType<typeof fuelIn> =>
  fuelIn(areaFuelTables(bundledPrices, area), month);

/** The project with these months in the area's first table of fuel adjustments, bundled where the clerk gave none. */
export function withFuelToCorrect(project: Project, id: string, months: Month[]): Project {
  const areas = (project.prices.data.areas ?? []).filter((area) => !isAuto(area));
  const index = indexOfArea(project.prices.data, id);
  const { fuel: [table, ...others] = [], ...area } = areas[index] ?? { id };
  const bundled = (key: 'price' | 'blockAmount'): object =>
    patched({}, Object.fromEntries(months.map((month) => [month, bundledFuel(id, month)?.[key]])));
  const filled = {
    standing: table?.standing ?? 'secondary',
    byMonth: { ...bundled('price'), ...table?.byMonth },
    blockByMonth: { ...bundled('blockAmount'), ...table?.blockByMonth },
  };
  return withValue(
    project,
    ['prices', 'data', 'areas'],
    areas.toSpliced(index, 1, { ...area, fuel: [filled, ...others] }),
  );
}

export function withoutUncorrectedFuel(project: Project, id: string): Project {
  const path = ['prices', 'data', 'areas', indexOfArea(project.prices.data, id)];
  const area = project.prices.data.areas![path.at(-1) as number]!;
  const [{ standing, byMonth, blockByMonth = {} }, ...others] = area.fuel as [NonNullable<typeof area.fuel>[0]];
  const isCorrected = (month: Month): boolean => {
    const { price, blockAmount } = bundledFuel(id, month) ?? {};
    const [typed, typedBlock] = [byMonth[month] ?? price, blockByMonth[month] ?? blockAmount];
    return byValue([typed, typedBlock]) !== byValue([price, blockAmount]);
  };
  const corrected = (values: Record<Month, string>): Record<Month, string> =>
    Object.fromEntries(Object.entries(values).filter(([month]) => isCorrected(month)));
  const table = patched(
    { standing, byMonth: corrected(byMonth) },
    { blockByMonth: unlessEmpty(corrected(blockByMonth)) },
  );
  const isEmpty = !Object.keys({ ...byMonth, ...blockByMonth }).some(isCorrected);
  const left = patched(area, { fuel: unlessEmpty(isEmpty ? others : [table, ...others]) });
  return withValue(project, path, Object.keys(left).length > 1 ? left : undefined);
}
