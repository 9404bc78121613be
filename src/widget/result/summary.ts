import { html, nothing } from 'lit';
import { WAYS } from '../../billing/usage/usage.js';
import { needsKwh, needsLines } from '../../billing/usage/ways.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Assessment } from '../../interview/assess.js';
import { stepOfWay, usefulSteps } from '../../interview/flow.js';
import type { Markup, View } from '../view.js';
import { monthlyText, precisionOf, totalText, yen } from '../wording/figures.js';
import { titleOf } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { openStep, stepLink } from './pieces.js';
import { mark, totalLabel, verdictState, verdictText } from './verdict.js';
import { renderWhatIfEffect } from './what-if.js';

const MOST_PROMPTS = 3;

/** The verdict and the total in one line, for a screen reader and for the tablet's bar. */
export function headline(view: View, { shown }: Assessment): string {
  const total = shown.result.months.length > 0 && totalText(view, shown);
  return [verdictText(view, shown.result), total && `${totalLabel(view, shown.result)} ${total}`]
    .filter(Boolean)
    .join(view.t.stop);
}

function renderFigures(view: View, { shown }: Assessment): Markup {
  const { t } = view;
  const { result } = shown;
  const { total, remaining, months, phase } = result;
  const monthly = monthlyText(view, shown);
  if (result.eligibility === 'ineligible') return nothing;
  if (total === null && !monthly) return html`<p>${t.amountUnknown}</p>`;
  const figure = (label: string, amount: string | undefined, note?: string): Markup =>
    html`<div>
      <dt>${label}</dt>
      <dd><b>${amount ?? '—'}</b>${note ? html` <small>${note}</small>` : nothing}</dd>
    </div>`;
  return html`<dl class="figures">
      ${monthly ? figure(t.perBill, monthly) : nothing}
      ${figure(totalLabel(view, result), totalText(view, shown), t.billCount(months.length))}
    </dl>
    ${
      remaining !== null && remaining !== total && phase !== 'ended'
        ? html`<p>${t.remaining(yen(view, remaining, precisionOf(shown, result.estimated)))}</p>`
        : nothing
    }`;
}

/** Which way gave the amounts, and the next more exact one. */
function renderBasis(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { program, actual } = assessment;
  const { input, result, ways } = actual;
  const way = actual.way ?? ((input.typicalBill ?? input.bills) && 'lines');
  if (!way || result.months.length === 0 || !(needsLines(program) || needsKwh(program))) return nothing;
  const better = ways.find((other) => WAYS.indexOf(other) > WAYS.indexOf(way));
  const takeBetter = (): void => {
    view.dispatch({ type: view.context.isStaff ? 'type' : 'answer', step: { kind: 'way' }, texts: { way: better! } });
    openStep(view, stepOfWay(better!));
  };
  return html`<p class="small">
    ${result.total === null ? nothing : t.basis[way]}
    ${better ? html`<button class="link screen-only" @click=${takeBetter}>${t.moreExact(t.way[better])}</button>` : nothing}
  </p>`;
}

/** The questions that stand between this result and a full one. Staff have them in the other pane. */
function renderPrompts(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { total, eligibility } = assessment.actual.result;
  if (view.context.isStaff || (total !== null && eligibility !== 'unknown')) return nothing;
  const steps = usefulSteps(assessment).slice(0, MOST_PROMPTS);
  return html`<div class="prompts small screen-only">
    <b>${t.toSettle}</b>
    ${(steps.length > 0 ? steps : [{ kind: 'way' } as const]).map((step) => stepLink(view, step, titleOf(step, view, assessment)))}
  </div>`;
}

function renderCaveat(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { program, household, shown } = assessment;
  const { phase, eligibility, appliedOn } = shown.result;
  const retailer = view.say(program.retailer);
  const isUnapplied =
    eligibility === 'ineligible' &&
    isWindowPast(program, appliedOn) &&
    !household.input.answers?.appliedOn &&
    !household.whatIf;
  return html`${phase === 'ended' ? html`<p><b>${t.endedNotice(view.day(program.endsOn ?? program.window.to))}</b></p>` : nothing}
  ${eligibility === 'ask-retailer' ? html`<p>${t.askRetailer(retailer)}</p>` : nothing}
  ${eligibility === 'eligible' && phase !== 'ended' && !program.window.automatic ? html`<p class="small">${t.needsConsent(retailer)}</p>` : nothing}
  ${isUnapplied && !program.window.automatic ? html`<p>${stepLink(view, { kind: 'applied' }, t.lookBack)}</p>` : nothing}`;
}

export function renderSummary(view: View, assessment: Assessment): Markup {
  const { result } = assessment.shown;
  const state = verdictState(result);
  return html`<div class="summary stack ${state === 'met' && result.phase !== 'ended' ? 'good' : ''}" part="summary">
    <h3 class="marked" ?data-heading=${!view.context.isStaff} tabindex="-1">
      ${mark(state)}${phrased(verdictText(view, result))}
    </h3>
    ${renderFigures(view, assessment)} ${renderWhatIfEffect(view, assessment)} ${renderBasis(view, assessment)}
    ${renderCaveat(view, assessment)} ${renderPrompts(view, assessment)}
  </div>`;
}
