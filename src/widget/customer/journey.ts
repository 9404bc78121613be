import { type CSSResult, html, nothing } from 'lit';
import { isPicked } from '../../basics/typing/field.js';
import type { Program } from '../../format/program.js';
import { assess, type Assessment } from '../../interview/assess.js';
import { currentStep } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import { isFinished } from '../../interview/reports.js';
import { type Context, hasOverview, type Interview, isBegun } from '../../interview/state/state.js';
import { claimsOf } from '../../interview/verdict/claims.js';
import { controlStyles } from '../controls/controls.styles.js';
import { lookStyles } from '../look.styles.js';
import { loadingNotice, otherDayText, problemNotice, visitNotices } from '../notices.js';
import { claimedAmounts, gistOf, mark } from '../result/verdict.js';
import { HEADING, type Markup, type View } from '../view.js';
import { phrased } from '../wording/phrases.js';
import { journeyStyles } from './journey.styles.js';
import { renderQuestion } from './question.js';
import { renderRunningFigure, renderTeaser } from './running-figure.js';
import { renderBadge, renderEnded } from './standing.js';

// The element reaches the interview through this part, so that the cards load without the engine.
export { act, needsReader } from '../../interview/state/campaign-actions.js';
export { areasWanted } from '../../interview/prices.js';
export { inputsOf, resultsOnShow, resultsToPrint } from '../../interview/reports.js';

export const styles: CSSResult[] = [controlStyles, lookStyles, journeyStyles];

type RenderResult = (view: View, assessment: Assessment) => Markup;

/** The result is fetched during the questions, so that it is not waited for. */
export function isResultNear(interview: Interview, program: Program, context: Context): boolean {
  const assessment = assess(interview, program, context);
  return assessment.visit.trail.length > 0 || !currentStep(assessment);
}

/** The reader is fetched once there is a field to type in, so that it is not waited for either. */
export function isTypingNear(interview: Interview, program: Program, context: Context): boolean {
  const assessment = assess(interview, program, context);
  const step = currentStep(assessment);
  if (!step) return Boolean(assessment.visit.whatIf);
  return formOf(step, assessment).fields.some((field) => !isPicked(field) && (!field.folded || field.text));
}

/** What a card says of money: what the program is worth, and once the questions are done, the customer's own result. */
export function renderWorth(view: View, program: Program): { markup: Markup; isFinished?: boolean } {
  const { interview, context } = view;
  const assessment = isBegun(interview.visits[program.id]) && assess(interview, program, context);
  if (assessment && assessment.visit.refusal)
    return { markup: problemNotice(view, view.t.badInput, assessment.visit.refusal) };
  if (!assessment || !isFinished(assessment)) return { markup: renderTeaser(view, program, context) };
  const actual = { ...assessment, shown: assessment.actual };
  const claims = claimsOf(actual, context);
  const gist = gistOf(view, claims, actual);
  const { asOf } = assessment.setup;
  const caveats = [assessment.visit.isSample && view.t.sample, asOf !== context.day && otherDayText(view, asOf)];
  const markup = html`<div class="notice">
    ${caveats.map((text) => (text ? html`<p>${text}</p>` : nothing))}
    <b class="marked">${mark(gist.mark)}${phrased(gist.text)}</b>
    <p>${claimedAmounts(view, claims, actual)}</p>
  </div>`;
  return { markup, isFinished: true };
}

function renderStep(view: View, assessment: Assessment, renderResult: RenderResult | undefined): Markup {
  const { refusal } = assessment.visit;
  if (refusal) return problemNotice(view, view.t.badInput, refusal);
  const step = currentStep(assessment);
  if (step)
    return html`${renderRunningFigure(view, assessment)}
      <div class="band stack asked">
        ${assessment.visit.trail.length === 0 ? renderEnded(view, assessment.program, assessment.setup.asOf) : nothing}
        ${visitNotices(view, assessment.program)} ${renderQuestion(view, assessment, step)}
      </div>`;
  return renderResult?.(view, assessment) ?? loadingNotice(view);
}

/** One program for a customer: a question at a time, then the result. */
export function renderJourney(view: View, program: Program, renderResult: RenderResult | undefined): Markup {
  const { t, say, dispatch, interview, context } = view;
  const assessment = assess(interview, program, context);
  return html`<div class="journey full-width">
    <div class="program">
      ${hasOverview(context) ? html`<button class="link" aria-label=${t.allPrograms} title=${t.allPrograms} @click=${() => dispatch({ type: 'open' }, HEADING)}>‹</button>` : nothing}
      <h2>${phrased(say(program.name))}</h2>
      ${renderBadge(view, program, context.day)}
    </div>
    ${renderStep(view, assessment, renderResult)}
  </div>`;
}
