import { withCommas } from '../../basics/commas.js';
import { type Amount, exact, larger, round, smaller, toAmount } from '../../basics/money.js';
import type { Estimate } from '../../billing/estimate.js';
import type { View } from '../view.js';

/** `about` is to the yen. `rough`, for a figure that rests on estimated use, is to ten yen. */
export type Precision = 'exact' | 'about' | 'rough';

function digitsOf(amount: Amount, precision: Precision): string {
  if (precision === 'exact') return withCommas(amount).replace(/\.00$/, '');
  const step = precision === 'rough' && exact(amount).abs().gte(100) ? 10 : 1;
  return withCommas(round(exact(amount).div(step), { mode: 'nearest', to: 'yen' }).times(step).toFixed());
}

export function yen({ t }: View, amount: Amount, precision: Precision = 'exact', high: Amount = amount): string {
  const text = t.yen([...new Set([digitsOf(amount, precision), digitsOf(high, precision)])].join(t.rangeDash));
  return precision === 'exact' ? text : t.about(text);
}

export const precisionOf = ({ rough, way }: Estimate, isEstimated: boolean): Precision =>
  rough && way !== 'total' ? 'rough' : rough || isEstimated ? 'about' : 'exact';

export function totalText(view: View, estimate: Estimate): string | undefined {
  const { total, range, estimated } = estimate.result;
  return total === null ? undefined : yen(view, range?.low ?? total, precisionOf(estimate, estimated), range?.high);
}

/** The saving on a whole bill. A bill that is only partly covered counts only if there is no other. */
export function monthlyText(view: View, estimate: Estimate): string | undefined {
  const priced = estimate.result.months.filter(({ discount }) => discount !== null);
  const whole = priced.filter(({ steps }) => !steps.some(({ kind }) => kind === 'prorate'));
  const rows = whole.length > 0 ? whole : priced;
  if (rows.length === 0) return undefined;
  const amounts = [...new Set(rows.map(({ discount }) => discount!))].map(exact);
  const precision = precisionOf(
    estimate,
    rows.some(({ estimated }) => estimated),
  );
  return yen(view, toAmount(amounts.reduce(smaller)), precision, toAmount(amounts.reduce(larger)));
}
