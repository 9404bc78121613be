import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { yearOfWindow } from '../../engine/eligibility/phase.js';
import type { Assessment } from '../../interview/assess.js';
import { billStep } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import { progressAt } from '../../interview/progress.js';
import { depthOf } from '../../interview/state/state.js';
import type { Step } from '../../interview/state/step.js';
import { AFTER_ANSWER, renderForm, renderHint } from '../controls/form.js';
import { HEADING, type Markup, type View } from '../view.js';
import { isAboutThen } from '../wording/back-then.js';
import { worded } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { renderBillDrawing } from './bill-drawing.js';

const MOST_SHORT_LIST = 5;

/** One question for a customer, with how far along they are, 戻る and わからない. */
export function renderQuestion(view: View, assessment: Assessment, step: Step): Markup {
  const { t, dispatch, context } = view;
  const { isChanging } = assessment.visit;
  const form = worded(formOf(step, assessment), view, assessment);
  // A field that is typed in, or a list to tick, is not an answer until 次へ.
  const needsNext = form.fields.some(({ oneTap, folded, text }) => !oneTap && (!folded || text));
  const { window } = assessment.program;
  const isPast = isAboutThen(step, assessment);
  // In a long list, わからない comes first.
  const isLong = form.fields.some(
    ({ oneTap, choices = [] }) =>
      oneTap && choices.length > MOST_SHORT_LIST && choices.some(({ label }) => label.length > 9),
  );
  const skip = html`<button class="button skip" part="button" @click=${() => dispatch({ type: 'skip', step }, HEADING)}>
    ${form.skipLabel ?? t.dontKnow}
  </button>`;
  const canGoBack = depthOf(view.interview, context) > 0;
  return html`${keyed(
    form.key,
    html`<div class="question stack" part="question">
      <div class="way-back">
        ${canGoBack ? html`<button class="link" @click=${() => dispatch({ type: 'back' }, HEADING)}>${t.back}</button>` : nothing}
        ${isChanging ? nothing : html`<progress aria-label=${t.progress} value=${progressAt(step, assessment)}></progress>`}
      </div>
      ${isPast && !isChanging ? html`<p class="back-then muted">${t.ask.backThen(yearOfWindow(window), window.automatic)}</p>` : nothing}
      <h3 data-heading tabindex="-1">${phrased(form.title)}</h3>
      ${renderHint(form)}
      <div class="beside ${form.onBill ? 'drawing' : ''}">
        <div class="stack">
          ${isLong ? skip : nothing} ${renderForm(view, form)}
          <div class="row actions">
            ${needsNext ? html`<button class="button primary large" part="button" @click=${() => dispatch({ type: 'answer', step }, ...AFTER_ANSWER)}>${t.next}</button>` : nothing}
            ${step.kind === 'yen' ? html`<button class="link" @click=${() => dispatch({ type: 'change', step: billStep(assessment) }, HEADING)}>${t.ask.fromBill}</button>` : nothing}
            ${isLong ? nothing : skip}
          </div>
        </div>
        ${form.onBill ? renderBillDrawing(view, form.onBill) : nothing}
      </div>
    </div>`,
  )}`;
}
