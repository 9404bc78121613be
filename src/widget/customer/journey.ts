import { type CSSResult, html, nothing } from 'lit';
import type { Program } from '../../format/program.js';
import { assess, type Assessment } from '../../interview/assess.js';
import { currentStep } from '../../interview/flow.js';
import { outcomeOnCard } from '../../interview/reports.js';
import type { Context, Interview } from '../../interview/state.js';
import { questionStyles } from '../controls/controls.styles.js';
import { loadingNotice, problemNotice } from '../notices.js';
import { mark, totalLabel, verdictState, verdictText } from '../result/verdict.js';
import { HEADING, type Markup, type View } from '../view.js';
import { totalText } from '../wording/figures.js';
import { phrased } from '../wording/phrases.js';
import { renderQuestion } from './question.js';
import { renderStanding } from './standing.js';

// The element reaches the interview through this part, so that the cards load without the engine.
export { act } from '../../interview/actions.js';
export { inputsOf, reportsOf, resultsOnShow } from '../../interview/reports.js';

export const styles: CSSResult[] = [questionStyles];

type RenderResult = (view: View, assessment: Assessment) => Markup;

/** The result is fetched during the questions, so that it is not waited for. */
export function isResultNear(interview: Interview, program: Program, context: Context): boolean {
  const assessment = assess(interview, program, context);
  return assessment.visit.trail.length > 0 || !currentStep(assessment);
}

/** A card's verdict and saving, once the questions are done. */
export function renderOutcome(view: View, program: Program): Markup | undefined {
  const assessment = assess(view.interview, program, view.context);
  if (assessment.visit.refusal) return problemNotice(view, view.t.badInput, assessment.visit.refusal);
  const outcome = outcomeOnCard(assessment);
  if (!outcome) return undefined;
  const { result } = outcome;
  const total = result.eligibility !== 'ineligible' && totalText(view, outcome);
  return html`<div class="notice">
    <b class="marked">${mark(verdictState(result))}${verdictText(view, result)}</b>
    ${total ? html`<p>${totalLabel(view, result)} <b>${total}</b></p>` : nothing}
  </div>`;
}

function renderStep(view: View, assessment: Assessment, renderResult: RenderResult | undefined): Markup {
  const { refusal } = assessment.visit;
  if (refusal) return problemNotice(view, view.t.badInput, refusal);
  const step = currentStep(assessment);
  if (step) return renderQuestion(view, assessment, step);
  return renderResult?.(view, assessment) ?? loadingNotice(view);
}

/** One program for a customer: a question at a time, then the result. */
export function renderJourney(view: View, program: Program, renderResult: RenderResult | undefined): Markup {
  const { t, say, dispatch, interview, context } = view;
  const assessment = assess(interview, program, context);
  return html`<div class="journey stack">
    <div class="program screen-only">
      ${context.programs.length > 1 ? html`<button class="link small" @click=${() => dispatch({ type: 'open' }, HEADING)}>${t.allPrograms}</button>` : nothing}
      <p class="muted">${say(program.retailer)}</p>
      <h2>${phrased(say(program.name))}</h2>
      ${renderStanding(view, program, assessment.setup.asOf)}
    </div>
    ${renderStep(view, assessment, renderResult)}
  </div>`;
}
