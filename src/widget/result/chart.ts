import { html, nothing, svg } from 'lit';
import { exact, larger, toAmount, ZERO } from '../../basics/money.js';
import type { Assessment } from '../../interview/assess.js';
import type { Markup, View } from '../view.js';
import { yen } from '../wording/figures.js';
import { rowName } from './pieces.js';

/** In percent of the chart. */
const WIDEST_BAR = 12;

/** A picture of the table below it, which is what a screen reader is sent to. */
export function renderChart(view: View, { shown }: Assessment): Markup {
  const { result } = shown;
  const { months } = result;
  const amounts = [...new Set(months.map(({ discount }) => discount ?? '0'))];
  const most = amounts.map(exact).reduce(larger, ZERO);
  if (months.length < 2 || most.isZero()) return nothing;
  const slot = 100 / months.length;
  const width = Math.min(slot * 0.6, WIDEST_BAR);
  const labelled = months.length <= 4 ? months : [months[0]!, months.at(-1)!];
  const heights = new Map(amounts.map((amount) => [amount, exact(amount).times(100).divToInt(most).toNumber()]));
  const bars = months.map(({ discount }, index) => {
    const height = heights.get(discount ?? '0')!;
    return svg`<rect x="${(index + 0.5) * slot - width / 2}%" width="${width}%" y="${100 - height}%" height="${height}%" />`;
  });
  return html`<div class="chart screen-only" role="img" aria-label=${view.t.chart}>
    <p>${yen(view, toAmount(most), shown.rough ? 'about' : 'exact')}</p>
    <svg>${bars}</svg>
    <p class=${labelled === months ? 'each' : ''}>
      ${labelled.map((row) => html`<span>${rowName(view, result, row)}</span>`)}
    </p>
  </div>`;
}
