import { html, nothing } from 'lit';
import { exact, toAmount } from '../../basics/money.js';
import { checkBill } from '../../billing/check-bill.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import type { Texts } from '../../interview/state.js';
import { renderLiveForm } from '../controls/form.js';
import type { Markup, View } from '../view.js';
import { yen } from '../wording/figures.js';
import { worded } from '../wording/form-wording.js';
import { mark } from './verdict.js';

const STEP = { kind: 'check' } as const;

function renderFinding(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { month, printed } = (assessment.entries.check?.answer ?? {}) as Partial<Texts>;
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
  html`${renderLiveForm(view, worded(formOf(STEP, assessment), view, assessment))}
    <div role="status">${renderFinding(view, assessment)}</div>`;
