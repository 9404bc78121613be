import { patched, unlessEmpty } from '../../basics/records.js';
import { areaWith, japan } from '../../prices/price-book.js';
import type { FuelEntry } from '../../prices/price-file.js';

/** An entry whose months the clerk keeps up: not a charge on top, nor one that follows another plan. */
export const isMonthlyTable = ({ adds, follows }: FuelEntry): boolean => !adds && !follows;

/** A new plan joins the offered plans' first table, or else what they follow, and any charge on top that they all have. */
export function fuelJoinedBy(fuel: FuelEntry[], id: string, offered: string[]): FuelEntry[] {
  const theirs = fuel.filter(({ adds, plans }) => !adds && (!plans[0] || plans.some((plan) => offered.includes(plan))));
  const table = theirs.find(isMonthlyTable) ?? theirs[0] ?? { plans: [], standing: 'official', byMonth: {} };
  const isOnAll = ({ adds, plans }: FuelEntry): unknown =>
    adds && offered[0] && offered.every((plan) => plans.includes(plan));
  return [...new Set([...fuel, table])].map((entry) =>
    entry === table || isOnAll(entry) ? { ...entry, plans: [...entry.plans, id] } : entry,
  );
}

/** The plan that carries on a fuel adjustment which this one shares: the one that it follows, or else its first follower. */
function heirOf(fuel: FuelEntry[], id: string): string | undefined {
  const leader = fuel.find(({ plans, follows }) => follows && plans.includes(id))?.follows;
  const follower = fuel.find(({ follows }) => follows === id)?.plans[0];
  // A bundled plan is still there to be followed.
  return leader ?? (follower && areaWith([japan], 'plans', id) ? id : follower);
}

/** The entries once a plan is gone. The plans that shared its fuel adjustment keep their months. */
export function fuelWithout(fuel: FuelEntry[], id: string): FuelEntry[] {
  const heir = heirOf(fuel, id);
  return fuel.flatMap((entry): FuelEntry[] => {
    const rest = entry.plans.filter((plan) => plan !== id);
    if (entry.adds) return rest.length > 0 ? [{ ...entry, plans: rest }] : [];
    const follows = entry.follows === id ? heir : entry.follows;
    const followers = follows ? rest.filter((plan) => plan !== follows) : [];
    if (followers.length > 0) return [{ ...entry, plans: followers, follows }];
    if (!entry.byMonth) return [];
    const plans = [...new Set(entry.plans.flatMap((plan) => (plan === id ? (heir ?? []) : plan)))];
    return plans.length > 0 || unlessEmpty(entry.byMonth) ? [patched(entry, { plans, follows: undefined })] : [];
  });
}
