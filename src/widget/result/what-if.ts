import { html, nothing } from 'lit';
import { exact, toAmount } from '../../basics/money.js';
import type { WhatIf } from '../../billing/what-if.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { whatIfsFor } from '../../interview/steps/what-if.js';
import { renderLiveForm } from '../controls/form.js';
import type { Markup, View } from '../view.js';
import { precisionOf, totalText, yen } from '../wording/figures.js';
import { summaryOf, worded, type WordedForm } from '../wording/form-wording.js';
import { totalLabel, verdictText } from './verdict.js';

type Kind = WhatIf['kind'];

const formFor = (of: Kind, view: View, assessment: Assessment): WordedForm =>
  worded(formOf({ kind: 'whatIf', of }, assessment), view, assessment);

/** What is lost or gained against the actual estimate, and anything to pay back. */
function effectsOf(view: View, { actual, shown }: Assessment): string[] {
  const { t } = view;
  const { total, clawback, estimated } = shown.result;
  const precision = precisionOf(shown, estimated || actual.result.estimated);
  const effects: string[] = [];
  if (shown !== actual && total !== null && actual.result.total !== null) {
    const gain = exact(total).minus(actual.result.total);
    effects.push(
      gain.isZero()
        ? t.whatIf.same
        : (gain.gt(0) ? t.whatIf.gained : t.whatIf.lost)(yen(view, toAmount(gain.abs()), precision)),
    );
  }
  if (clawback?.amount)
    effects.push(
      (clawback.certain ? t.whatIf.clawback : t.whatIf.possibleClawback)(yen(view, clawback.amount, precision)),
    );
  return effects;
}

/** In the summary, so that a supposed result is never taken for the real one, on screen or on paper. */
export function renderWhatIfEffect(view: View, assessment: Assessment): Markup {
  const { shown, actual, visit } = assessment;
  const form = shown === actual ? undefined : formFor(visit.whatIf!, view, assessment);
  const effects = effectsOf(view, assessment);
  if (!form && effects.length === 0) return nothing;
  return html`<div class="notice supposed">
    ${
      form
        ? html`<b>${view.t.whatIf.showing(form.title)}</b>
            <p>${summaryOf(form, view)}</p>`
        : nothing
    }
    ${effects.map((effect) => html`<p>${effect}</p>`)}
  </div>`;
}

function renderOutcome(view: View, assessment: Assessment): Markup {
  const { shown, actual } = assessment;
  const { result } = shown;
  if (shown === actual) return nothing;
  return html`<div class="notice supposed">
    ${result.eligibility === actual.result.eligibility ? nothing : html`<p><b>${verdictText(view, result)}</b></p>`}
    <p>
      ${totalLabel(view, actual.result)}
      <b>${totalText(view, actual) ?? view.t.unknown} → ${totalText(view, shown) ?? view.t.unknown}</b>
    </p>
    ${result.period ? html`<p>${view.t.discountPeriod()} ${view.t.fromTo(view.day(result.period.from), view.day(result.period.to))}</p>` : nothing}
    ${effectsOf(view, assessment).map((effect) => html`<p>${effect}</p>`)}
  </div>`;
}

export function renderWhatIf(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const chosen = assessment.visit.whatIf;
  const choose = (kind?: Kind): void => view.dispatch({ type: 'what-if', kind }, ...(kind ? [] : ['.chip']));
  return html`<div class="row">
      ${whatIfsFor(assessment.program).map(
        (kind) =>
          html`<button
            class="button chip"
            part="choice"
            aria-pressed=${kind === chosen}
            @click=${() => choose(kind === chosen ? undefined : kind)}
          >
            ${t.whatIf.kind[kind]}
          </button>`,
      )}
    </div>
    ${
      chosen
        ? html`${renderLiveForm(view, formFor(chosen, view, assessment))} ${renderOutcome(view, assessment)}
            <p><button class="link" @click=${() => choose()}>${t.whatIf.undo}</button></p>`
        : nothing
    }`;
}
