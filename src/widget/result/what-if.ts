import { html, nothing } from 'lit';
import type { WhatIf } from '../../billing/what-if.js';
import { exact, toAmount } from '../../engine/money.js';
import type { Assessment } from '../assess.js';
import { precisionOf, totalText, yen } from '../figures.js';
import { patched, submit, summaryOf } from '../questions/form.js';
import { renderLiveForm } from '../questions/live-form.js';
import { totalLabel, verdictText } from '../verdict.js';
import type { Markup, View } from '../view.js';
import { whatIfForm } from './what-if-form.js';

type Kind = WhatIf['kind'];

function kindsFor({ program: { events, window, questions } }: Assessment): Kind[] {
  const offered: [Kind, unknown][] = [
    ['supply-ends', true],
    ['contract-change', questions.some(({ id, onBill }) => id === 'plan' || onBill === 'contract')],
    ['discount-cancelled', events?.cancelled],
    ['month-later', !window.automatic],
    ['no-use', true],
    ['revoked', events?.revoked],
  ];
  return offered.filter(([, isOffered]) => isOffered).map(([kind]) => kind);
}

function drop({ visit }: Assessment): void {
  visit.progress = patched(visit.progress, { whatIf: undefined });
}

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
  const { shown, actual, progress } = assessment;
  const form = shown === actual ? undefined : whatIfForm(progress.whatIf!.kind, view, assessment);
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
  const { visit } = assessment;
  const chosen = visit.whatIfKind;
  const choose = (kind?: Kind): void => {
    visit.whatIfKind = kind;
    drop(assessment);
    if (kind) submit(view, assessment, whatIfForm(kind, view, assessment));
    view.refresh(kind ? undefined : '.chip');
  };
  // Invalid text must not leave the last valid supposition on show.
  const onDone = (isTaken: boolean): void => void (isTaken || drop(assessment));
  return html`<div class="row">
      ${kindsFor(assessment).map(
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
        ? html`${renderLiveForm(view, assessment, (current) => whatIfForm(chosen, view, current), onDone)}
            ${renderOutcome(view, assessment)}
            <p><button class="link" @click=${() => choose()}>${t.whatIf.undo}</button></p>`
        : nothing
    }`;
}
