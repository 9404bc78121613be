import { refuse } from '../basics/input-error.js';

const OUT_OF_SCOPE: [pattern: RegExp, en: string, ja: string][] = [
  [
    /market|jepx|spot|halfHour|市場/i,
    'Half-hourly market prices cannot be written in a price file, since nobody knows them ahead',
    '30分ごとの市場価格に連動するプランには対応していません。先の単価がわからないためです',
  ],
  [
    /appliance|equipment|device|機器/i,
    'A discount by appliance cannot be written in a price file. Leave it out, and say so in the plan’s description',
    '機器ごとの割引には対応していません。その割引は省いて、プランの説明でお知らせください',
  ],
];

const PARTS = ['basic', 'energy', 'planDiscount'];

/** Comes before the schema, so that an author hears why, and not only that a key is unknown. */
export function refuseUnsupported(data: unknown): void {
  const keysOf = (value: unknown): string[] => (typeof value === 'object' ? Object.keys(value ?? {}) : []);
  for (const list of ['tariffs', 'fuel']) {
    const entries = (data as Record<string, unknown> | null | undefined)?.[list];
    if (!Array.isArray(entries)) continue;
    entries.forEach((entry?: Record<string, unknown>, index?) => {
      const keys = [entry, ...PARTS.map((part) => entry?.[part])].flatMap(keysOf);
      const found = OUT_OF_SCOPE.find(([pattern]) => keys.some((key) => pattern.test(key)));
      if (found) refuse(`${list}.${index}`, found[1], found[2]);
    });
  }
}
