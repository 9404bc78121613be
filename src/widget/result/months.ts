import { html, nothing } from 'lit';
import { type Day, dayOfMonth, monthOfYear } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import type { MonthRow } from '../../engine/result.js';
import type { Assessment } from '../../interview/assess.js';
import type { Markup, View } from '../view.js';
import { yen } from '../wording/figures.js';
import { renderChart } from './chart.js';
import { clauseTag, rowName, stepLink } from './pieces.js';

const ROWS_AT_FIRST = 6;
const MOST_PRINTED_WORKINGS = 2;

const renderSteps = (view: View, { steps }: MonthRow): Markup =>
  html`<ol class="steps">
    ${steps.map(
      ({ kind, clause, formula, lines, amount }) =>
        html`<li>
          <span
            >${view.t.step[kind]}${lines ? view.t.aside(lines.map((line) => view.t.line[line]).join(view.t.comma)) : ''}${clauseTag(view, clause)}</span
          >
          <span>${formula ? `${withCommas(formula)} = ` : ''}<b>${view.t.yen(withCommas(amount))}</b></span>
        </li>`,
    )}
  </ol>`;

/** Paper cannot be unfolded, so it gets the arithmetic of the first bill of each kind. */
function renderPrintedSteps(view: View, { shown: { result } }: Assessment): Markup {
  const kindOf = ({ steps }: MonthRow): string => `${steps.map(({ kind }) => kind)}`;
  const kinds = result.months.map(kindOf);
  const rows = result.months.filter((_, index) => kinds[index] && kinds.indexOf(kinds[index]) === index);
  return html`<div class="print-only">
    ${rows.slice(0, MOST_PRINTED_WORKINGS).map((row) => html`<b>${view.t.workingOf(rowName(view, result, row))}</b>${renderSteps(view, row)}`)}
  </div>`;
}

export function renderMonths(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { shown, visit } = assessment;
  const { result } = shown;
  const { months, fullPrice } = result;
  const hasBills = months.some(({ payable }) => payable);
  const isFolded = months.length > 2 * ROWS_AT_FIRST && !visit.unfolded.includes('months');
  const shortDay = (day: Day): string => t.shortDay(monthOfYear(day), dayOfMonth(day));
  const isActual = (month: string): boolean => Boolean(shown.input.bills?.[month]);
  const billText = (month: string, amount: string | undefined): string =>
    amount ? yen(view, amount, shown.roughBills && !isActual(month) ? 'about' : 'exact') : '—';

  const isEstimate = ({ month, estimated }: MonthRow): boolean => estimated || (shown.rough && !isActual(month));
  const discountText = (amount: string | null, isAbout: boolean): string =>
    amount === null ? t.unknown : isAbout ? yen(view, amount, 'about') : t.yen(withCommas(amount));

  const renderRow = (row: MonthRow, index: number): Markup => {
    const { month, from, to, discount, payable, payableBefore } = row;
    const isOpen = visit.unfolded.includes(month);
    const rowClass = isFolded && index >= ROWS_AT_FIRST ? 'print-only' : '';
    return html`<tr class=${rowClass}>
        <th scope="row">
          <button aria-expanded=${isOpen} @click=${() => view.dispatch({ type: 'toggle', part: month })}>
            <span>${rowName(view, result, row)}</span>
            <small>${from && to ? shortDay(from) + t.rangeDash + shortDay(to) : ''}</small>
          </button>
        </th>
        <td><b>${discountText(discount, isEstimate(row))}</b></td>
        ${hasBills ? html`<td><small>${payable ? `${billText(month, payableBefore)} →` : ''}</small> ${billText(month, payable)}</td>` : nothing}
      </tr>
      ${
        isOpen
          ? html`<tr class="working screen-only ${rowClass}">
              <td colspan=${hasBills ? 3 : 2}>
                ${renderSteps(view, row)}
                ${result.monthsSettled ? stepLink(view, { kind: 'bill', month }, t.enterThisBill) : nothing}
              </td>
            </tr>`
          : nothing
      }`;
  };

  return html`${renderChart(view, assessment)}
    <table>
      <thead>
        <tr>
          <th scope="col">${t.billColumn}</th>
          <th scope="col">${t.discountColumn}</th>
          ${hasBills ? html`<th scope="col">${t.payableColumn} <small>${t.beforeAfter}</small></th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${months.map(renderRow)}
        ${
          fullPrice
            ? html`<tr class="after ${isFolded ? 'print-only' : ''}">
                <th scope="row">${view.billMonth(fullPrice.month)}</th>
                <td>${t.fullPrice}</td>
                ${hasBills ? html`<td>${billText(fullPrice.month, fullPrice.payable)}</td>` : nothing}
              </tr>`
            : nothing
        }
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">${t.sumOf(months.length)}${result.estimated ? t.aside(t.estimate) : ''}</th>
          <td><b>${discountText(result.total, result.range !== null || months.some(isEstimate))}</b></td>
          ${hasBills ? html`<td></td>` : nothing}
        </tr>
      </tfoot>
    </table>
    ${
      months.length > 2 * ROWS_AT_FIRST
        ? html`<button
            class="button screen-only"
            part="button"
            aria-expanded=${!isFolded}
            @click=${() => view.dispatch({ type: 'toggle', part: 'months' })}
          >
            ${isFolded ? t.showAll(months.length) : t.showFewer}
          </button>`
        : nothing
    }
    <p class="muted screen-only">
      ${t.tapRow}
      ${hasBills || shown.way || shown.input.typicalBill ? nothing : stepLink(view, { kind: 'way' }, t.addBill)}
    </p>
    ${renderPrintedSteps(view, assessment)}`;
}
