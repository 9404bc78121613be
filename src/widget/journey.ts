import { type CSSResult, html, nothing } from 'lit';
import { InputError } from '../engine/input-error.js';
import type { Input } from '../engine/input.js';
import type { Program } from '../engine/program/types.js';
import { assess } from './assess.js';
import { renderStanding } from './cards/standing.js';
import { totalText } from './figures.js';
import { loadingNotice, problemNotice } from './notices.js';
import { phrased } from './phrases.js';
import { formFor, openSteps } from './questions/flow.js';
import { renderQuestion } from './questions/question.js';
import { questionStyles } from './questions/question.styles.js';
import { mark, totalLabel, verdictState, verdictText } from './verdict.js';
import { HEADING, type Markup, type View } from './view.js';

export const styles: CSSResult[] = [questionStyles];

export function inputOf(view: View, id: string): Input | undefined {
  const program = view.peers.find((known) => known.id === id);
  const assessment = program && assess(view, program);
  return assessment instanceof InputError ? undefined : assessment?.shown.input;
}

/** A card's verdict and saving, once the questions are done. */
export function renderOutcome(view: View, program: Program): Markup | undefined {
  const assessment = assess(view, program);
  if (assessment instanceof InputError) return problemNotice(view, view.t.badInput, assessment.issues);
  if (openSteps(assessment).length > 0) return undefined;
  const { result } = assessment.actual;
  const total = result.eligibility !== 'ineligible' && totalText(view, assessment.actual);
  if (!assessment.progress.whatIf) view.report(program, result);
  return html`<div class="notice">
    <b class="marked">${mark(verdictState(result))}${verdictText(view, result)}</b>
    ${total ? html`<p>${totalLabel(view, result)} <b>${total}</b></p>` : nothing}
  </div>`;
}

function renderStep(view: View, program: Program): Markup {
  const assessment = assess(view, program);
  if (assessment instanceof InputError) return problemNotice(view, view.t.badInput, assessment.issues);
  const form = formFor(assessment.visit.step ?? openSteps(assessment)[0] ?? '', view, assessment);
  // Fetched during the questions, so that the result does not wait for it.
  const results = !form || assessment.visit.trail.length > 0 ? view.parts.use('result') : undefined;
  if (form) return renderQuestion(view, assessment, form);
  return results?.renderResult(view, assessment) ?? loadingNotice(view);
}

/** One program for a customer: a question at a time, then the result. */
export function renderJourney(view: View, program: Program): Markup {
  const { t, say, session } = view;
  const leave = (): void => {
    session.program = undefined;
    view.refresh(HEADING);
  };
  return html`<div class="journey stack">
    <div class="program screen-only">
      ${view.programs.length > 1 ? html`<button class="link small" @click=${leave}>${t.allPrograms}</button>` : nothing}
      <p class="muted">${say(program.retailer)}</p>
      <h2>${phrased(say(program.name))}</h2>
      ${renderStanding(view, program)}
    </div>
    ${renderStep(view, program)}
  </div>`;
}
