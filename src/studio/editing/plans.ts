import { refuse } from '../../basics/input-error.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import type { DatedTariff } from '../../prices/price-file.js';
import type { EnergyPrices } from '../../prices/tariff.js';
import { plansListed } from '../project/adopt.js';
import { AUTO } from '../project/marks.js';
import { freshId, nameOf, ownPlans, type Project } from '../project/project.js';
import { fuelJoinedBy, fuelWithout } from './fuel.js';
import { withValue } from './paths.js';

/** The kWh that the 最低料金 covers, in the areas whose usual plan has one. */
const BLOCK_KWH: Record<string, number> = { kansai: 15, chugoku: 15, shikoku: 11, okinawa: 10 };

export const usualTiers = (): EnergyPrices => ({
  tiers: [{ upToKwh: 120, price: '' }, { upToKwh: 300, price: '' }, { price: '' }],
});

/** Blank prices for a plan, in the shape that is usual in the company's area. */
export function withTariff(project: Project, plan: string): Project {
  const upToKwh = BLOCK_KWH[project.company.area ?? ''];
  const tariff: DatedTariff = {
    plan,
    name: AUTO,
    retailer: AUTO,
    months: { first: '' },
    standing: 'official',
    basic: upToKwh ? { block: { upToKwh, price: '' } } : { byAmperes: {} },
    energy: usualTiers(),
  };
  return withValue(project, ['prices', 'data', 'tariffs', project.prices.data.tariffs?.length ?? 0], tariff);
}

/** Adds a plan with blank prices. Unless it is only for comparing, it takes the fuel adjustment of the others. */
export function withPlan(project: Project, isForComparing?: boolean): Project {
  const id = freshId('plan', project);
  const plans = [...project.plans, patched({ id, name: '' }, { isForComparing })];
  const entries = [...(project.prices.data.plans ?? []), { id, offered: !isForComparing }];
  const priced = withTariff(withValue({ ...project, plans }, ['prices', 'data', 'plans'], entries), id);
  if (isForComparing) return priced;
  const offered = ownPlans(project).map((plan) => plan.id);
  const fuel = fuelJoinedBy(project.prices.data.fuel ?? [], id, offered);
  return withValue(priced, ['prices', 'data', 'fuel'], fuel);
}

/** Removes a plan and its prices. It refuses while a campaign lists the plan. */
export function withoutPlan(project: Project, id: string): Project {
  const user = project.campaigns.find(({ data }) => plansListed(data).some(({ value }) => value === id));
  if (user)
    refuse(
      '',
      'A campaign lists this plan',
      `このプランは「${nameOf(user)}」の対象です。先に、そのキャンペーンから外してください`,
    );
  const { plans = [], tariffs = [], fuel = [], examples = [] } = project.prices.data;
  const data = patched(project.prices.data, {
    plans: unlessEmpty(plans.filter((plan) => plan.id !== id)),
    tariffs: unlessEmpty(tariffs.filter(({ plan }) => plan !== id)),
    fuel: unlessEmpty(fuelWithout(fuel, id)),
    examples: unlessEmpty(examples.filter(({ plan }) => plan !== id)),
  });
  return { ...project, plans: project.plans.filter((plan) => plan.id !== id), prices: { data } };
}
