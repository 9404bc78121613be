import { html, nothing } from 'lit';
import { answersIn } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import { sharpeningSteps, usefulSteps } from '../../interview/flow.js';
import { isSameStep } from '../../interview/state/step.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import { type Verdict, verdictOf } from '../../interview/verdict/verdict.js';
import { HEADING, type Markup, type View } from '../view.js';
import { sharpenText } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf } from '../wording/wording.js';
import { provisosOf, renderConditions, renderExactMonths, renderFigures, renderPeriod } from './headline.js';
import { canApply } from './next-steps.js';
import { openStep, stepLink } from './pieces.js';
import { verdictMark, verdictText } from './verdict.js';
import { renderSupposition } from './what-if.js';

function renderApply(view: View, verdict: Verdict, assessment: Assessment): Markup {
  const { program } = assessment;
  if (!('toCheck' in verdict) || !canApply(assessment)) return nothing;
  const url = view.applyUrlOf(program);
  return html`${url ? html`<a class="button primary" part="apply" href=${url} target="_blank" rel="noopener" @click=${() => view.onApply(program)}>${view.t.apply}</a>` : nothing}
    <p class="muted">${inUnitOf(view, assessment.shown.reward).t.needsApplication(view.say(program.retailer))}</p>`;
}

/** What the customer can do to be surer: answer what was left open, or say more of the bill. */
function renderPrompts(view: View, verdict: Verdict, assessment: Assessment): Markup {
  const { t, dispatch } = view;
  const { program, shown } = assessment;
  const showOpen = (): void => dispatch({ type: 'show-day', day: program.window.from }, HEADING);
  const toCheck = 'toCheck' in verdict ? verdict.toCheck.flatMap(answersIn).map(stepOfQuestion) : [];
  const unanswered = usefulSteps(assessment).find((step) => toCheck.some((one) => isSameStep(one, step)));
  const sharpening = 'toCheck' in verdict ? sharpeningSteps(assessment).slice(0, 2) : [];
  return html`<div class="prompts">
    ${verdict.kind === 'refused' && verdict.step ? html`<button class="button" part="button" @click=${() => openStep(view, verdict.step!)}>${t.mend}</button>` : nothing}
    ${unanswered ? stepLink(view, unanswered, t.answerOpen) : nothing}
    ${sharpening.map((step) => stepLink(view, step, sharpenText(view, step, assessment)))}
    ${shown.result.phase === 'ended' ? html`<button class="link" @click=${showOpen}>${t.showOpen}</button>` : nothing}
  </div>`;
}

/** The result's first screen. */
export function renderSummary(view: View, assessment: Assessment): Markup {
  const verdict = verdictOf(assessment);
  const hasAmount = 'toCheck' in verdict;
  const provisos = hasAmount ? provisosOf(view, verdict, assessment) : [];
  return html`<div
    class="summary stack ${hasAmount && assessment.shown.result.phase !== 'ended' ? 'good' : ''}"
    part="summary"
  >
    <h3 class="marked" ?data-heading=${!view.context.isStaff} tabindex="-1">
      ${verdictMark(verdict)}${phrased(verdictText(view, verdict, assessment))}
    </h3>
    ${renderSupposition(view, assessment)}
    ${verdict.kind === 'if' ? nothing : renderConditions(view, verdict, assessment)}
    ${renderFigures(view, assessment, verdict)} ${hasAmount ? renderExactMonths(view, assessment) : nothing}
    ${hasAmount ? renderPeriod(view, assessment) : nothing}
    ${provisos.length > 0 ? html`<p class="muted provisos">${provisos.join(view.t.space)}</p>` : nothing}
    ${renderApply(view, verdict, assessment)}
    ${verdict.kind === 'if' ? renderConditions(view, verdict, assessment) : nothing}
    ${renderPrompts(view, verdict, assessment)}
  </div>`;
}
