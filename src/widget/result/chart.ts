import { html, nothing, svg } from 'lit';
import { exact, larger, ZERO } from '../../engine/money.js';
import type { Assessment } from '../assess.js';
import type { Markup, View } from '../view.js';
import { rowName } from './shared.js';

/** A picture of the table below it, which is what a screen reader is sent to. */
export function renderChart(view: View, { shown: { result } }: Assessment): Markup {
  const { months } = result;
  const amounts = months.map(({ discount }) => exact(discount ?? 0));
  const most = amounts.reduce(larger, ZERO);
  if (months.length < 2 || most.isZero()) return nothing;
  const slot = 100 / months.length;
  const labelled = months.length <= 4 ? months : [months[0]!, months.at(-1)!];
  const bars = amounts.map((amount, index) => {
    const height = amount.times(100).divToInt(most);
    const x = ((index + 0.2) * slot).toFixed(2);
    return svg`<rect x="${x}%" width="${(slot * 0.6).toFixed(2)}%" y="${exact(100).minus(height).toFixed()}%" height="${height.toFixed()}%" />`;
  });
  return html`<div class="chart screen-only" role="img" aria-label=${view.t.chart}>
    <svg>${bars}</svg>
    <p class=${labelled === months ? 'each' : ''}>
      ${labelled.map((row) => html`<span>${rowName(view, result, row)}</span>`)}
    </p>
  </div>`;
}
