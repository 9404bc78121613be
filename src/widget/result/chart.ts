import { html, nothing, svg } from 'lit';
import { monthOfYear, yearOf } from '../../basics/calendar.js';
import { exact, larger, toAmount, ZERO } from '../../basics/money.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { MonthRow } from '../../engine/result.js';
import type { Markup } from '../view.js';
import { yenAndSen } from '../wording/figures.js';
import { isAfloat } from '../wording/period-wording.js';
import type { Wording } from '../wording/wording.js';

/** In percent of the chart. */
const WIDEST_BAR = 12;

/** Where the months differ, a picture of the table below it, which is what a screen reader is sent to. */
export function renderChart(wording: Wording, { likely, precision, result }: Estimate): Markup {
  const { months } = likely;
  const amounts = [...new Set(months.map(({ discount }) => discount ?? '0'))];
  const most = amounts.map(exact).reduce(larger, ZERO);
  if (amounts.length < 2) return nothing;
  const slot = 100 / months.length;
  const width = Math.min(slot * 0.6, WIDEST_BAR);
  const labelled = months.length <= 4 ? months : [months[0]!, months.at(-1)!];
  const heights = new Map(amounts.map((amount) => [amount, exact(amount).times(100).divToInt(most).toNumber()]));
  const monthName = (row: MonthRow): string =>
    !isAfloat(result)
      ? wording.t.shortMonth(monthOfYear(row.month), months.length > 4 ? yearOf(row.month) : undefined)
      : wording.t.nthBills(row.nth);
  const bars = months.map(({ discount }, index) => {
    const height = heights.get(discount ?? '0')!;
    return svg`<rect x="${(index + 0.5) * slot - width / 2}%" width="${width}%" y="${100 - height}%" height="${height}%" />`;
  });
  return html`<div class="chart" role="img" aria-label=${wording.t.chart}>
    <p>${yenAndSen(wording, precision, toAmount(most))}</p>
    <svg>${bars}</svg>
    <p class=${labelled === months ? 'each' : ''}>${labelled.map((row) => html`<span>${monthName(row)}</span>`)}</p>
  </div>`;
}
