import { html, nothing } from 'lit';
import { checkBill } from '../../billing/check-bill.js';
import { exact, toAmount } from '../../engine/money.js';
import type { Assessment } from '../assess.js';
import { yen } from '../figures.js';
import { type Form, readForm } from '../questions/form.js';
import { renderLiveForm } from '../questions/live-form.js';
import { monthField } from '../questions/steps/dates.js';
import { mark } from '../verdict.js';
import type { Markup, View } from '../view.js';

/** It changes no answer: the comparison is read from its draft. */
const checkForm = (view: View, { shown }: Assessment): Form => ({
  id: 'check',
  title: view.t.section.check,
  fields: [
    monthField(
      view,
      'month',
      view.t.ask.billMonth,
      shown.result.months.map(({ month }) => month),
    ),
    { name: 'printed', type: 'deduction', label: view.t.check.printed, required: true },
  ],
  stored: {},
  apply: (progress) => progress,
});

function renderFinding(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { month, printed } = readForm(checkForm(view, assessment), assessment).values as Record<
    string,
    string | undefined
  >;
  if (!month || !printed) return nothing;
  const check = checkBill(month, printed, assessment.shown, assessment.setup);
  if (!check) return html`<p class="notice">${t.amountUnknown}</p>`;
  const difference = exact(check.difference);
  const finding = difference.isZero()
    ? t.check.matches
    : (difference.gt(0) ? t.check.more : t.check.less)(
        yen(view, check.expected),
        yen(view, toAmount(difference.abs())),
      );
  return html`<div class="notice">
    <b class="marked">${mark(difference.isZero() ? 'met' : 'ask-retailer')}${finding}</b>
    ${check.causes.map((cause) => html`<p>${t.check.cause[cause]}</p>`)}
  </div>`;
}

export const renderCheck = (view: View, assessment: Assessment): Markup =>
  html`${renderLiveForm(view, assessment, (current) => checkForm(view, current))}
    <div role="status">${renderFinding(view, assessment)}</div>`;
