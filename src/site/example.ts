import { USUAL_PEOPLE } from '../home/margins.js';
import { claimsOn } from '../interview/home/claims.js';
import { withHousehold } from '../interview/home/given.js';
import type { Context } from '../interview/state/state.js';
import { aboutYen, billName, comparedName, digitsOf, planName } from '../widget/quote/quoting.js';
import type { Example } from './browser/shared.js';
import { quotingFor } from './still-view.js';

/**
 * The quote for a usual household, to show before anything is asked. It counts no campaign, since the page outlasts
 * them, and prefers a plan that anyone may have. Undefined where that household can have no plan.
 */
export function exampleOf(context: Context): Example | undefined {
  const people = USUAL_PEOPLE.likely;
  const plansAlone = { ...context, programs: [], peers: [] };
  const view = quotingFor(plansAlone, withHousehold({ usage: { people } }, plansAlone));
  const { q, t, say, home } = view;
  if (home.problems[0] || home.visit.refusal) return undefined;
  const { offers, now } = claimsOn(home);
  const shown = offers.find(({ offer }) => !offer.openConditions[0]) ?? offers[0];
  if (!shown) return undefined;
  const { offer, outcome, saving, year } = shown;
  const isSaving = outcome === 'cheaper' || outcome === 'likely-cheaper';
  const [before, after] = q.around[isSaving ? outcome : 'unknown'];
  const compared = comparedName(view);
  const conditions = offer.openConditions.map(({ label }) => say(label)).join(t.comma);
  return {
    label: `例：${people}人世帯で「${planName(view, offer.plan)}」の場合`,
    lead: isSaving ? q.leadIn(outcome, compared, false) : q.leadIn('unknown', undefined, false),
    figure: before + digitsOf(isSaving ? saving : year),
    after,
    isSaving,
    grounds: [
      isSaving || outcome === 'unknown' ? '' : `${compared}では${aboutYen(view, now)}です。`,
      conditions && q.onlyFor(conditions),
      `${billName(view, offer.pricesMonth)}までの単価と標準的な使用量による、税込みの試算です。`,
      context.programs[0] ? 'キャンペーンの割引は含みません。' : '',
    ].join(''),
  };
}
