import { issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, refuseAny } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import { validate } from '../basics/validate.js';
import { refuseNewerVersion } from '../format/version.js';
import { lintBlockFuel, lintFollowing, lintFuelEntry } from './lint-fuel.js';
import { lintPlans } from './lint-plans.js';
import { lintTariff } from './lint-tariff.js';
import { covers } from './months.js';
import { japan } from './price-book.js';
import {
  type Area,
  type Dated,
  type FuelEntry,
  type MonthlyPrices,
  type PriceFile,
  priceFileSchema,
} from './price-file.js';
import { refuseUnsupported } from './unsupported.js';

function lintOverlaps<T>(key: string, entries: T[] = [], overlap: (a: T, b: T) => boolean): Issue[] {
  return entries.flatMap((entry, index) => {
    const rival = entries.findIndex((other, at) => at < index && overlap(entry, other));
    return issueIf(
      rival >= 0,
      `${key}.${index}`,
      `Its months overlap those of ${key}.${rival}`,
      `${key}.${rival} と期間が重なっています`,
    );
  });
}

const shareMonths = ({ months: a }: Dated, { months: b }: Dated): boolean => covers(a, b.first) || covers(b, a.first);

const shareAMonth = (
  { byMonth: a = {} }: Partial<MonthlyPrices>,
  { byMonth: b = {} }: Partial<MonthlyPrices>,
): boolean => Object.keys(a).some((key) => key in b);

const chargeNamed = ({ adds, name }: FuelEntry): string => (adds && name ? textIn(name, 'ja') : '');

const giveOnePrice = (a: FuelEntry, b: FuelEntry): boolean =>
  a.plans.some((plan) => b.plans.includes(plan)) &&
  chargeNamed(a) === chargeNamed(b) &&
  Boolean(shareAMonth(a, b) || (a.price && b.price) || (a.follows && b.follows));

function lintArea({ standIns = [], fuel = [] }: Area, index: number): Issue[] {
  const path = `areas.${index}`;
  return [
    ...standIns.flatMap((standIn, at) => [
      ...lintTariff(standIn, `${path}.standIns.${at}`),
      ...issueIf(!standIn.energy, `${path}.standIns.${at}.energy`, 'Required', '必須の項目です'),
    ]),
    ...lintOverlaps(`${path}.standIns`, standIns, shareMonths),
    ...lintOverlaps(`${path}.fuel`, fuel, shareAMonth),
    ...fuel.flatMap((table, at) => lintBlockFuel(table, `${path}.fuel.${at}`)),
  ];
}

/** Checks parsed JSON for shape and for sense. Returns a copy, or throws InputError. */
export function parsePrices(data: unknown): PriceFile {
  refuseNewerVersion(data, 4);
  refuseUnsupported(data);
  const file = validate(priceFileSchema, data);
  refuseAny([
    ...(file.tariffs ?? []).flatMap((tariff, index) => lintTariff(tariff, `tariffs.${index}`)),
    ...lintOverlaps('tariffs', file.tariffs, (a, b) => a.plan === b.plan && shareMonths(a, b)),
    ...lintOverlaps('riders', file.riders, (a, b) => a.rider === b.rider && shareMonths(a, b)),
    ...lintOverlaps('surcharge', file.surcharge, shareMonths),
    ...lintOverlaps('fuel', file.fuel, giveOnePrice),
    ...(file.fuel ?? []).flatMap((entry, index) => lintFuelEntry(entry, `fuel.${index}`)),
    ...lintFollowing(file, [file, japan]),
    ...lintPlans(file),
    ...lintOverlaps('subsidy', [file.subsidy ?? []].flat(), shareAMonth),
    ...(file.areas ?? []).flatMap(lintArea),
    ...noRepeats(file.areas?.map((entry) => entry.id) ?? [], (index) => `areas.${index}.id`),
  ]);
  return file;
}
