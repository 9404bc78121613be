import { html, nothing } from 'lit';
import { dayOfMonth, type Month, monthOfYear } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import type { Amount } from '../../basics/money.js';
import { jsonOf, runsBy } from '../../basics/records.js';
import { leavesBillAlone } from '../../engine/discount/payouts.js';
import type { MonthRow, StepKind } from '../../engine/result.js';
import type { Estimate } from '../../estimate/estimate.js';
import { hasRange, type Precision } from '../../estimate/outlook.js';
import { countsFromUnknownDay, isUnplaced } from '../../estimate/unknown-start.js';
import type { Program } from '../../format/program.js';
import { hasCountByBill } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import { monthNotAsPaid } from '../../interview/verdict/paid-bill.js';
import type { Markup, View } from '../view.js';
import { yen, yenAndSen } from '../wording/figures.js';
import { isUnbroken, runName } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { clauseTag, stepLink } from './pieces.js';

/** Bills in a row that come out the same. */
type Run = [MonthRow, ...MonthRow[]];

export const runsOf = ({ likely, monthPrecision }: Estimate): Run[] =>
  runsBy(likely.months, ({ month, discount, payable, steps }) =>
    jsonOf([discount, payable, monthPrecision[month], steps.map(({ kind }) => kind)]),
  );

/** These steps are in yen, whatever the reward. */
const OF_THE_BILL: StepKind[] = ['base', 'without-tax', 'cut-base'];

const renderSteps = (wording: Wording, { steps }: MonthRow, precision: Precision): Markup => {
  const { t } = wording;
  return html`<ol class="steps">
    ${steps.map(
      ({ kind, clause, formula, lines, amount }) =>
        html`<li>
          <span
            >${t.step[kind]}${lines ? t.aside(lines.map((line) => t.line[line]).join(t.comma)) : ''}${clauseTag(wording, clause)}</span
          >
          <span
            >${formula ? `${withCommas(formula)} = ` : ''}<b
              >${(OF_THE_BILL.includes(kind) ? t.yen : wording.amount)(withCommas(amount))}</b
            ></span
          >
        </li>`,
    )}
    ${precision === 'exact' ? nothing : html`<li class="muted">${t.workingIsEstimate}</li>`}
  </ol>`;
};

const daysOf = ({ t }: Wording, { from, to }: MonthRow): string =>
  from && to
    ? t.fromTo(t.shortDay(monthOfYear(from), dayOfMonth(from)), t.shortDay(monthOfYear(to), dayOfMonth(to)))
    : '';

const MOST_BILLS_IN_SIGHT = 4;

/** A short discount's bills, one to a line. A longer one's are only in the table. */
export function renderBills(plain: Wording, { program, shown }: Assessment): Markup {
  const { likely, monthPrecision, reward, result } = shown;
  const { months, monthsSettled } = likely;
  if (!monthsSettled || months.length < 2 || months.length > MOST_BILLS_IN_SIGHT || hasCountByBill(program))
    return nothing;
  const wording = inUnitOf(plain, reward);
  return html`<ul class="items bills">
    ${months.map(
      (row) =>
        html`<li class="item">
          <span>${wording.billMonth(row.month)} <span class="muted whole">${daysOf(wording, row)}</span></span>
          <b class=${result.phase === 'ended' ? '' : 'gain'}
            >${row.discount ? yenAndSen(wording, monthPrecision[row.month]?.discount ?? 'rough', row.discount) : wording.t.unknown}</b
          >
        </li>`,
    )}
  </ul>`;
}

const MOST_BILL_LINKS = 3;

const changesBill = ({ discount }: Program, { reward }: Estimate): boolean => !leavesBillAlone({ ...discount, reward });

/** With a `view`, each row opens to show its arithmetic. Paper has none. */
export function renderTable(plain: Wording, assessment: Assessment, view?: View): Markup {
  const { program, shown, visit } = assessment;
  const wording = inUnitOf(plain, shown.reward);
  const { t, billMonth } = wording;
  const { likely, monthPrecision, precision } = shown;
  const { months } = likely;
  // A later bill may have a count that has not been given.
  const fullPrice = !hasCountByBill(program) && likely.fullPrice;
  // Where nothing is known of the home, the bills are an average one's.
  const hasBills = shown.source !== 'nothing' && changesBill(program, shown) && months.some(({ payable }) => payable);
  const isByPlace = isUnplaced(program, shown);
  // What they paid is not the bill before the discount.
  const paidMonth = monthNotAsPaid(assessment);
  const billText = (month: Month, amount: Amount | undefined): string =>
    amount ? yen(wording, monthPrecision[month]?.payable ?? 'rough', amount) : '—';

  const renderRun = (run: Run): Markup => {
    const [{ month, discount, payableBefore }] = run;
    const payable = month === paidMonth ? undefined : run[0].payable;
    // Whichever months these turn out to be, each gets the amount that the summary gives as exact.
    const { low, high } = shown.outlook?.monthly ?? {};
    const isSettled = precision === 'exact' && countsFromUnknownDay(shown) && discount === low && low === high;
    const exactness = isSettled ? 'exact' : (monthPrecision[month]?.discount ?? 'rough');
    const isOpen = view && visit.unfolded.includes(month);
    const detail =
      run.length === 1 ? daysOf(wording, run[0]) : isByPlace || !isUnbroken(run) ? '' : t.times(run.length);
    // On paper the two share a line.
    const name = html`<span>${phrased(runName(wording, shown.result, run, isByPlace))}</span>
      <small>${view || !detail ? detail : t.aside(detail)}</small>`;
    return html`<tr>
        <th scope="row">
          ${view ? html`<button aria-expanded=${Boolean(isOpen)} @click=${() => view.dispatch({ type: 'toggle', part: month })}>${name}</button>` : name}
        </th>
        <td>
          ${run.length > 1 ? html`<small>${isUnbroken(run) ? t.each : t.eachTime}</small> ` : nothing}<b
            >${discount ? yenAndSen(wording, exactness, discount) : t.unknown}</b
          >
        </td>
        ${hasBills ? html`<td><small>${payable ? `${billText(month, payableBefore)} →` : ''}</small> ${billText(month, payable)}</td>` : nothing}
      </tr>
      ${
        isOpen
          ? html`<tr class="working">
              <td colspan=${hasBills ? 3 : 2}>
                ${renderSteps(wording, run[0], exactness)}
                <div class="prompts">
                  ${likely.monthsSettled ? run.slice(0, MOST_BILL_LINKS).map((row) => stepLink(view, { kind: 'bill', month: row.month }, t.enterBillOf(billMonth(row.month)))) : nothing}
                </div>
              </td>
            </tr>`
          : nothing
      }`;
  };

  return html`<table class=${hasBills ? 'with-bills' : ''}>
    <thead>
      <tr>
        <th scope="col">${isByPlace ? t.placeColumn : t.billColumn}</th>
        <th scope="col">${t.discountColumn}</th>
        ${hasBills ? html`<th scope="col">${t.payableColumn} <small>${t.beforeAfter}</small></th>` : nothing}
      </tr>
    </thead>
    <tbody>
      ${runsOf(shown).map(renderRun)}
      ${
        fullPrice
          ? html`<tr class="after">
              <th scope="row">${t.fromBill(billMonth(fullPrice.month))}</th>
              <td>${t.fullPrice}</td>
              ${hasBills ? html`<td>${billText(fullPrice.month, fullPrice.payable)}</td>` : nothing}
            </tr>`
          : nothing
      }
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">${likely.ending === 'never' ? t.sumOfFirst(months.length) : t.sumOf(months.length)}</th>
        <td>
          <b
            >${likely.total ? yenAndSen(wording, precision === 'exact' && hasRange(shown.outlook) ? 'about' : precision, likely.total) : t.unknown}</b
          >
        </td>
        ${hasBills ? html`<td></td>` : nothing}
      </tr>
    </tfoot>
  </table>`;
}

/** Says so where the rows are one case among several. */
export const exampleNote = ({ t }: Wording, { isFilled, result }: Estimate): Markup =>
  !isFilled && !result.range ? nothing : html`<p class="muted">${t.rowsAreExample}</p>`;

export function renderMonths(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { program, shown } = assessment;
  const [first] = shown.likely.months;
  const skipsFuel =
    changesBill(program, shown) &&
    first?.payable &&
    first.steps.some(({ lines }) => lines && !lines.includes('fuelAdjustment'));
  const notes = [t.tapRow, skipsFuel && t.baseIsNotBill, shown.precision !== 'exact' && t.roundedRows].filter(Boolean);
  if (!first) return nothing;
  return html`${exampleNote(view, shown)} ${renderTable(view, assessment, view)}
    <p class="muted">${notes.join(t.space)}</p>`;
}
