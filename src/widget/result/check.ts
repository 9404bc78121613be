import { html, nothing } from 'lit';
import { exact, toAmount } from '../../basics/money.js';
import { checkBill } from '../../estimate/check-bill.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import type { Texts } from '../../interview/state/state.js';
import { renderLiveForm } from '../controls/form.js';
import type { Markup, View } from '../view.js';
import { yen, yenAndSen } from '../wording/figures.js';
import { worded } from '../wording/form-wording.js';
import { stepLink } from './pieces.js';
import { mark } from './verdict.js';

const STEP = { kind: 'check' } as const;

function renderFinding(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { month, printed } = (assessment.entries.check?.answer ?? {}) as Partial<Texts>;
  if (!month || !printed) return nothing;
  const check = checkBill(month, printed, assessment.actual, assessment.setup);
  if (!check) return nothing;
  const { comparedWith, causes } = check;
  if (exact(printed).isZero() && !exact(check.expected).isZero())
    return html`<p class="notice"><b>${t.check.missing(view.say(assessment.program.retailer))}</b></p>`;
  if (comparedWith === 'estimate') {
    return html`<div class="notice">
      <p>
        ${t.check.onlyEstimate(yen(view, assessment.actual.monthPrecision[month]?.discount === 'about' ? 'about' : 'rough', check.expected))}
      </p>
      ${stepLink(view, { kind: 'bill', month }, t.enterBillOf(view.billMonth(month)))}
    </div>`;
  }
  const difference = exact(check.difference);
  const [ours, by] = [check.expected, toAmount(difference.abs())].map((amount) => yenAndSen(view, 'exact', amount));
  const finding = difference.isZero() ? t.check.matches : (difference.gt(0) ? t.check.more : t.check.less)(ours!, by!);
  return html`<div class="notice">
    <b class="marked">${mark(difference.isZero() ? 'met' : 'ask-retailer')}${finding}</b>
    ${causes.map((cause) => html`<p>${t.check.cause[cause]}</p>`)}
    <p class="muted">
      ${t.check.comparedWith[comparedWith]}${assessment.shown === assessment.actual ? '' : t.space + t.check.withoutWhatIf}
    </p>
  </div>`;
}

export const renderCheck = (view: View, assessment: Assessment): Markup =>
  html`${renderLiveForm(view, worded(formOf(STEP, assessment), view, assessment))}
    <div role="status">${renderFinding(view, assessment)}</div>`;
