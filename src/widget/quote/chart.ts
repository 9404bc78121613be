import { html, svg } from 'lit';
import { monthOfYear } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { firstNumbers } from '../../basics/records.js';
import { inHundreds } from '../../interview/home/claims.js';
import type { QuotedBill } from '../../quote/result.js';
import type { Markup } from '../view.js';
import { nowLabel, type Shown } from './hero.js';
import { aboutYen, planName, type Quoting } from './quoting.js';

const [LEFT, TOP, BOTTOM] = [30, 6, 18];
const GRID_STEPS = [1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 1_000_000];
const MOST_LINES = 3;

/** Twelve months, now and after, with the same figures as a table for a screen reader. Only their drawing is in floats. */
export function renderChart(view: Quoting, { offer }: Shown, [width, height] = [336, 150]): Markup {
  const { q, home, billMonth } = view;
  const { present, months } = home.quote();
  const series = [
    { name: nowLabel(view), kind: 'of-now', bills: present.bills },
    { name: planName(view, offer.plan), kind: 'of-offer', bills: offer.bills },
  ];
  const most = Math.max(1000, ...series.flatMap(({ bills }) => bills.map(({ payable }) => Number(payable))));
  const step = GRID_STEPS.find((one) => most / one < MOST_LINES + 1) ?? most;
  const yOf = (yen: number): number => height - BOTTOM - (yen / most) * (height - BOTTOM - TOP);
  const slot = (width - LEFT) / months.length;
  const line = (index: number): unknown =>
    svg`<path d="M${LEFT - 2} ${yOf((index + 1) * step)}H${width}" /><text y=${yOf((index + 1) * step) + 4}>${q.axis((index + 1) * step)}</text>`;
  const bar = (kind: string, side: number, { payable }: QuotedBill, index: number): unknown => {
    const y = yOf(Math.max(0, Number(payable)));
    return svg`<rect class=${kind} x=${LEFT + slot * (index + 0.12 + side * 0.39)} y=${y} width=${slot * 0.37} height=${yOf(0) - y} rx="2" />`;
  };
  return html`<div class="chart" part="chart">
    <div class="row">
      <h3>${q.chart}</h3>
      ${series.map(({ name, kind }) => html`<small class="key ${kind}" aria-hidden="true">${name}</small>`)}
    </div>
    <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">
      ${firstNumbers(Math.floor(most / step)).map(line)}
      ${series.map(({ kind, bills }, side) => bills.map((bill, index) => bar(kind, side, bill, index)))}
      ${months.map((month, index) => svg`<text x=${LEFT + slot * (index + 0.5)} y=${height - 3} text-anchor="middle">${q.axisMonth(monthOfYear(month), index === 0)}</text>`)}
    </svg>
    <div class="unseen">
      <table aria-label=${q.chart}>
        <tr>
          <th scope="col">${q.billMonth}</th>
          ${series.map(({ name }) => html`<th scope="col">${name}</th>`)}
        </tr>
        ${months.map(
          (month, index) =>
            html`<tr>
              <th scope="row">${billMonth(month)}</th>
              ${series.map(({ bills }) => html`<td>${aboutYen(view, inHundreds(exact(bills[index]!.payable)))}</td>`)}
            </tr>`,
        )}
      </table>
    </div>
  </div>`;
}
