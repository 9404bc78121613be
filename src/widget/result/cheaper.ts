import { html, nothing } from 'lit';
import { withCommas } from '../../basics/commas.js';
import { exact, type Exact, toAmount, ZERO } from '../../basics/money.js';
import type { Comparison, SwitchedBill } from '../../estimate/switching.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { presentPlans, wouldSwitch } from '../../interview/steps/switching.js';
import { switchingOf } from '../../interview/verdict/switching.js';
import { renderForm, showingUsual } from '../controls/form.js';
import type { Markup, View } from '../view.js';
import { basisRemarks } from '../wording/bases.js';
import { yen } from '../wording/figures.js';
import { planName, worded } from '../wording/form-wording.js';
import { billsText } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';
import { changesBill } from './months.js';
import { remarkList } from './pieces.js';
import { amountsText, mark } from './verdict.js';

export const canBeCheaper = (assessment: Assessment): boolean =>
  Boolean(assessment.actual.outlook) &&
  assessment.actual.result.phase !== 'ended' &&
  (changesBill(assessment.program, assessment.actual) || wouldSwitch(assessment));

/** Under a yen, there is nothing to tell a customer. */
const signOf = (change: Exact): 'cheaper' | 'dearer' | 'same' =>
  change.abs().lt(1) ? 'same' : change.lt(0) ? 'cheaper' : 'dearer';

function renderFinding(wording: Wording, when: string, { now, switched }: SwitchedBill): Markup {
  const change = exact(switched).minus(now);
  const sign = signOf(change);
  const amount = yen(wording, 'rough', toAmount(change.abs()));
  return html`<p class="marked ${sign}">
    ${mark(sign === 'dearer' ? 'ask-retailer' : 'met')}<b>${phrased(wording.t.cheaper.finding(when, sign, amount))}</b>
  </p>`;
}

function renderBills(wording: Wording, comparison: Comparison): Markup {
  const { t } = wording;
  const columns = [comparison.during, comparison.after];
  const change = (amount: Exact): string =>
    signOf(amount) === 'same' ? t.none : t.cheaper.change(yen(wording, 'rough', toAmount(amount.abs())), amount.gt(0));
  const row = (name: string, cell: (bill: SwitchedBill) => string): Markup =>
    html`<tr>
      <th scope="row">${name}</th>
      ${columns.map((bill) => html`<td>${cell(bill)}</td>`)}
    </tr>`;
  return html`<table class="compared with-bills">
    <thead>
      <tr>
        <th scope="col">${t.perMonth}</th>
        ${columns.map(({ months }, index) => html`<th scope="col">${index === 0 ? t.cheaper.during : t.cheaper.after} <small>${phrased(months.length > 0 ? billsText(wording, months) : t.cheaper.samePrices)}</small></th>`)}
      </tr>
    </thead>
    <tbody>
      ${row(t.cheaper.from, ({ now }) => yen(wording, 'rough', now))}
      ${row(t.cheaper.planDifference, ({ planDifference }) => change(exact(planDifference)))}
      ${row(t.cheaper.discount, ({ discount }) => change(ZERO.minus(discount)))}
      ${row(t.cheaper.switched, ({ switched }) => yen(wording, 'rough', switched))}
    </tbody>
  </table>`;
}

/** The bill now, during the discount and after it. It has no fields, so paper can have it too. */
export function renderComparison(wording: Wording, assessment: Assessment): Markup {
  const { t } = wording;
  const switching = switchingOf(assessment);
  const { comparison, staysOnPlan } = switching;
  if (!comparison) {
    const canChoose = !(switching.from && switching.to) && presentPlans(assessment).length > 0;
    const amounts = amountsText(wording, assessment.program, assessment.actual);
    return html`<p><b>${staysOnPlan ? t.cheaper.stays : canChoose ? t.cheaper.choose : t.cheaper.unknown}</b></p>
      <p class="small">
        ${t.labelled(t.cheaper.discount, amounts)}${staysOnPlan ? '' : t.stop + t.cheaper.mayBeDearer}
      </p>`;
  }
  const [from, to] = [switching.from!, switching.to!].map((plan) => planName(wording, plan, assessment));
  return html`<div>
      <p class="small">${t.cheaper.between(from!, to!)}</p>
      ${renderFinding(wording, t.cheaper.during, comparison.during)}
      ${renderFinding(wording, t.cheaper.after, comparison.after)}
    </div>
    ${renderBills(wording, comparison)}
    <p class="muted">${[t.cheaper.basis(withCommas(comparison.kwh)), t.billsVary, t.roundedRows].join(t.space)}</p>`;
}

export function renderCheaper(view: View, assessment: Assessment): Markup {
  const { from, to, comparison } = switchingOf(assessment);
  const form = worded(formOf({ kind: 'switching' }, assessment), view, assessment);
  return html`${renderComparison(view, assessment)}
  ${form.fields.length > 0 ? renderForm(view, showingUsual(form, { from, to })) : nothing}
  ${
    comparison
      ? html`<details>
          <summary class="small">${view.t.cheaper.assumptions}</summary>
          ${remarkList(view, basisRemarks(view, comparison.bases))}
        </details>`
      : nothing
  }`;
}
