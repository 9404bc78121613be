import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { yearOf } from '../../basics/calendar.js';
import type { Assessment } from '../../interview/assess.js';
import { positionOf } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import { depthOf } from '../../interview/state/state.js';
import type { Step } from '../../interview/state/step.js';
import { AFTER_ANSWER, renderForm } from '../controls/form.js';
import { HEADING, type Markup, type View } from '../view.js';
import { worded } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { renderBillDrawing } from './bill-drawing.js';

/** One question for a customer, with progress, 戻る and わからない. */
export function renderQuestion(view: View, assessment: Assessment, step: Step): Markup {
  const { t, dispatch, context } = view;
  const { isChanging } = assessment.visit;
  const form = worded(formOf(step, assessment), view, assessment);
  const { number, progress } = positionOf(assessment);
  // A field that is typed in, or a list to tick, is not an answer until 次へ.
  const needsNext = form.fields.some(({ oneTap, folded, text }) => !oneTap && (!folded || text));
  const isPast = assessment.actual.result.phase === 'ended' && step.kind !== 'applied';
  const canGoBack = depthOf(view.interview, context) > 0;
  return html`${keyed(
    form.key,
    html`<div class="question stack" part="question">
      ${
        isChanging
          ? nothing
          : html`<div class="progress muted">
              <span
                >${t.progress(number)}${isPast ? t.aside(t.ask.backThen(yearOf(assessment.program.window.to!))) : ''}</span
              >
              <progress aria-hidden="true" value=${progress}></progress>
            </div>`
      }
      <h3 data-heading tabindex="-1">${phrased(form.title)}</h3>
      ${form.hint ? html`<p class="muted hint">${form.hint}</p>` : nothing}
      <div class="beside ${form.onBill ? 'drawing' : ''}">
        <div class="stack">
          ${renderForm(view, form)}
          <div class="row actions">
            ${canGoBack ? html`<button class="link" @click=${() => dispatch({ type: 'back' }, HEADING)}>${t.back}</button>` : nothing}
            <button class="button" part="button" @click=${() => dispatch({ type: 'skip', step }, HEADING)}>
              ${form.skipLabel ?? t.dontKnow}
            </button>
            ${needsNext ? html`<button class="button primary" part="button" @click=${() => dispatch({ type: 'answer', step }, ...AFTER_ANSWER)}>${t.next}</button>` : nothing}
          </div>
        </div>
        ${form.onBill ? renderBillDrawing(view, form.onBill) : nothing}
      </div>
    </div>`,
  )}`;
}
