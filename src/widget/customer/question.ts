import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Assessment } from '../../interview/assess.js';
import { positionOf } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import type { Step } from '../../interview/step.js';
import { AFTER_ANSWER, renderForm } from '../controls/form.js';
import { HEADING, type Markup, type View } from '../view.js';
import { worded } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { renderBillDrawing } from './bill-drawing.js';

/** One question for a customer, with progress, 戻る and わからない. */
export function renderQuestion(view: View, assessment: Assessment, step: Step): Markup {
  const { t, dispatch, context } = view;
  const { trail, isChanging } = assessment.visit;
  const form = worded(formOf(step, assessment), view, assessment);
  const { number, progress } = positionOf(assessment);
  const needsNext = form.fields.some(({ oneTap }) => !oneTap);
  const canGoBack = isChanging || trail.length > 0 || context.programs.length > 1;
  return html`${keyed(
    form.key,
    html`<div class="question stack" part="question">
      ${
        isChanging
          ? nothing
          : html`<div class="progress muted">
              <span>${t.progress(number)}</span>
              <progress aria-hidden="true" value=${progress}></progress>
            </div>`
      }
      <h3 data-heading tabindex="-1">${phrased(form.title)}</h3>
      ${form.hint ? html`<p class="muted hint">${form.hint}</p>` : nothing}
      <div class="beside ${form.onBill ? 'drawing' : ''}">
        <div class="stack">
          ${renderForm(view, form)}
          <div class="row actions">
            ${needsNext ? html`<button class="button primary" part="button" @click=${() => dispatch({ type: 'answer', step }, ...AFTER_ANSWER)}>${t.next}</button>` : nothing}
            <button class="button" part="button" @click=${() => dispatch({ type: 'skip', step }, HEADING)}>
              ${t.dontKnow}
            </button>
            ${canGoBack ? html`<button class="link" @click=${() => dispatch({ type: 'back' }, HEADING)}>${t.back}</button>` : nothing}
          </div>
        </div>
        ${form.onBill ? renderBillDrawing(view, form.onBill) : nothing}
      </div>
    </div>`,
  )}`;
}
