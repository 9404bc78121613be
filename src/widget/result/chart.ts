import { html, nothing, svg } from 'lit';
import { exact, larger, ZERO } from '../../engine/money.js';
import type { Assessment } from '../assess.js';
import type { Markup, View } from '../view.js';
import { rowName } from './shared.js';

/** A picture of the table below it, which is what a screen reader is sent to. */
export function renderChart(view: View, { shown: { result } }: Assessment): Markup {
  const { months } = result;
  const amounts = [...new Set(months.map(({ discount }) => discount ?? '0'))];
  const most = amounts.map(exact).reduce(larger, ZERO);
  if (months.length < 2 || most.isZero()) return nothing;
  const slot = 100 / months.length;
  const labelled = months.length <= 4 ? months : [months[0]!, months.at(-1)!];
  const heights = new Map(amounts.map((amount) => [amount, exact(amount).times(100).divToInt(most).toNumber()]));
  const bars = months.map(({ discount }, index) => {
    const height = heights.get(discount ?? '0')!;
    return svg`<rect x="${(index + 0.2) * slot}%" width="${slot * 0.6}%" y="${100 - height}%" height="${height}%" />`;
  });
  return html`<div class="chart screen-only" role="img" aria-label=${view.t.chart}>
    <svg>${bars}</svg>
    <p class=${labelled === months ? 'each' : ''}>
      ${labelled.map((row) => html`<span>${rowName(view, result, row)}</span>`)}
    </p>
  </div>`;
}
