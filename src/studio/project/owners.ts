import type { Text } from '../../basics/language.js';
import { isBlank } from '../../basics/typing/normalize.js';
import type { DatedTariff } from '../../prices/price-file.js';
import { retailerKey } from '../../prices/retailer.js';
import { ownPlans, type Project } from './project.js';

/** A tariff with no retailer may be priced as the company's, so one that is only for comparing always has one. */
const ANOTHER_RETAILER = '他社';

export const isSameRetailer = (a: Text | undefined, b: Text | undefined): boolean =>
  Boolean(a && b && retailerKey(a) === retailerKey(b));

/** The retailer that the studio writes on a plan's tariffs. */
export const retailerOf = (plan: string, project: Project): string =>
  ownPlans(project).some(({ id }) => id === plan) ? project.company.name : ANOTHER_RETAILER;

/** The name under which a price file gives the company's own tariffs, if it does. */
export function ownNameIn(tariffs: DatedTariff[], { company, campaigns }: Project): Text | undefined {
  const names = tariffs.flatMap(({ retailer }) => (retailer && retailer !== ANOTHER_RETAILER ? retailer : []));
  if (!isBlank(company.name)) return names.find((name) => isSameRetailer(name, company.name));
  // Only a plan to switch from needs a name, so a tariff with neither is the file's own.
  const hasOwnUnnamed = tariffs.some(({ name, retailer }) => !name && !retailer);
  return (
    names.find((name) => campaigns.some(({ data }) => isSameRetailer(name, data.retailer))) ??
    (hasOwnUnnamed ? undefined : names[0])
  );
}
