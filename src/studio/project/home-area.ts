import { patched, unlessEmpty } from '../../basics/records.js';
import type { Area, PriceFile } from '../../prices/price-file.js';
import { isAuto, marked } from './marks.js';
import type { Project } from './project.js';

// A draft keeps the studio's entry for the company's area apart from whatever the clerk says of that area, so that
// choosing another area moves the plans and nothing else. A file has one entry for each area.

/** The company's plans that none of the clerk's other areas lists. */
const plansAtHome = (areas: Area[], { company, plans }: Project): string[] =>
  plans.flatMap(({ id }) => (areas.some((one) => one.id !== company.area && one.plans?.includes(id)) ? [] : id));

/** The clerk's entries, and then the studio's. */
export function areasWithHome({ areas = [] }: PriceFile, project: Project): Area[] | undefined {
  const { area: id } = project.company;
  const others = areas.filter((one) => !isAuto(one));
  const home = id ? [marked(patched<Area>({ id }, { plans: unlessEmpty(plansAtHome(others, project)) }))] : [];
  return unlessEmpty([...others, ...home]);
}

export function withHomeMerged(prices: PriceFile): PriceFile {
  const { areas = [] } = prices;
  const home = areas.find(isAuto);
  const own = areas.find((one) => one !== home && one.id === home?.id);
  if (!home || !own) return prices;
  const merged = patched(own, { plans: unlessEmpty([...new Set([own.plans ?? [], home.plans ?? []].flat())]) });
  return { ...prices, areas: areas.flatMap((one) => (one === home ? [] : one === own ? merged : one)) };
}

/** A file's prices without what the studio will write again. */
export function withoutHome(prices: PriceFile, project: Project): PriceFile {
  const { areas = [] } = prices;
  const written = plansAtHome(areas, project);
  const rest = areas.flatMap((one) => {
    if (one.id !== project.company.area) return one;
    const left = patched(one, { plans: unlessEmpty((one.plans ?? []).filter((id) => !written.includes(id))) });
    return Object.keys(left).length > 1 ? left : [];
  });
  return patched(prices, { areas: unlessEmpty(rest) });
}
