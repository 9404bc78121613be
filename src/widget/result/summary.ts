import { html, nothing } from 'lit';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Condition } from '../../format/program.js';
import { answersIn } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import { sharpeningStep, usefulSteps } from '../../interview/flow.js';
import { isSameStep, type Step } from '../../interview/state/step.js';
import { discountedSoFar } from '../../interview/steps/bills.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import { type Claims, claimsOf } from '../../interview/verdict/claims.js';
import { leadsToQuote } from '../../interview/verdict/plan-change.js';
import { hasFigure } from '../../interview/verdict/verdict.js';
import { renderEnded } from '../customer/standing.js';
import { otherDayText, visitNotices } from '../notices.js';
import { HEADING, type Markup, type View } from '../view.js';
import { sharpenText } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';
import { renderApply, renderCautions, type RenderHandOff } from './applying.js';
import { renderBenefit, smallPrintOf } from './benefit.js';
import { openStep, stepLink } from './pieces.js';
import { type Headline, headlineOf, mark, type Point } from './verdict.js';

const renderPoint = ({ t }: Wording, point: Point): Markup =>
  typeof point === 'string'
    ? html`${point}`
    : html`${t.anyRoute}
        <ul>
          ${point.map((route) => html`<li>${route}</li>`)}
        </ul>`;

/** The verdict with what it rests on. The sheet has it too. */
export function renderVerdict(wording: Wording, headline: Headline, isHeading = false): Markup {
  const { mark: shape, text, steps, title, points } = headline;
  return html`<h3 class="marked" ?data-heading=${isHeading} tabindex="-1">${mark(shape)}${phrased(text)}</h3>
    ${
      steps
        ? html`<ol class="points small">
            ${steps.map((step) => html`<li>${step}</li>`)}
          </ol>`
        : nothing
    }
    ${
      points.length > 0
        ? html`<div class="points small">
            ${title ? html`<b>${title}</b>` : nothing}
            ${
              points.length === 1 && !title
                ? renderPoint(wording, points[0]!)
                : html`<ul>
                    ${points.map((point) => html`<li>${renderPoint(wording, point)}</li>`)}
                  </ul>`
            }
          </div>`
        : nothing
    }`;
}

const actionButton = (view: View, step: Step, label: string): Markup =>
  html`<button class="button large" part="button" @click=${() => openStep(view, step)}>${label}</button>`;

/** One who is refused may still get another of the discounts on offer. */
const othersLink = ({ t, dispatch, context }: View, { program }: Assessment): Markup =>
  !context.isStaff && context.programs.some((other) => other !== program && !isWindowPast(other, context.day))
    ? html`<button class="link" @click=${() => dispatch({ type: 'open' }, HEADING)}>${t.seeOthers}</button>`
    : nothing;

/** The one thing to do next. */
function renderAction(view: View, claims: Claims, assessment: Assessment, renderHandOff?: RenderHandOff): Markup {
  const { t } = view;
  const { verdict, lookBack } = claims;
  if (verdict.kind === 'refused')
    return html`${verdict.step ? actionButton(view, verdict.step, t.mend) : nothing} ${othersLink(view, assessment)}`;
  if (verdict.kind === 'nothing' && verdict.zero) return actionButton(view, stepOfQuestion(verdict.zero.id), t.mend);
  if (!hasFigure(verdict)) return nothing;
  if (assessment.actual.result.phase !== 'ended') return renderApply(view, claims, assessment, renderHandOff);
  return discountedSoFar(assessment).length > 0 && !(lookBack && 'printed' in lookBack)
    ? actionButton(view, { kind: 'total' }, lookBack ? t.mend : t.lookBack.start)
    : nothing;
}

/** The one thing that would make the result surer: an answer that was left open, or else more of the bill. */
function renderPrompt(view: View, open: Condition[], assessment: Assessment): Markup {
  const toCheck = open.flatMap(answersIn).map(stepOfQuestion);
  const unanswered =
    toCheck.length > 0 && usefulSteps(assessment).find((step) => toCheck.some((one) => isSameStep(one, step)));
  if (unanswered) return stepLink(view, unanswered, view.t.answerOpen);
  const step = sharpeningStep(assessment);
  const isOffered =
    step &&
    !(
      step.kind === 'total' &&
      (view.context.isStaff || (assessment.actual.result.phase === 'ended' && discountedSoFar(assessment).length > 0))
    );
  return isOffered ? stepLink(view, step, sharpenText(view, step, assessment)) : nothing;
}

/** The tablet's bar has the notices and their buttons, so its summary repeats only a day that was chosen. */
function renderNotices(view: View, { program, setup: { asOf } }: Assessment): Markup {
  if (!view.context.isStaff) return visitNotices(view, program);
  const text = asOf !== view.context.day && otherDayText(view, asOf, program);
  return text ? html`<p class="small"><b>${text}</b></p>` : nothing;
}

/** The result's first screen: one benefit and one action. */
export function renderSummary(view: View, assessment: Assessment, renderHandOff?: RenderHandOff): Markup {
  const claims = claimsOf(assessment, view.context);
  const { verdict } = claims;
  const headline = headlineOf(view, claims, assessment);
  const isGood = headline.mark === 'met' || headline.mark === 'offer';
  const isOnOffer = hasFigure(verdict) && assessment.actual.result.phase !== 'ended';
  return html`<div class="summary hero ${isGood ? 'good' : ''} ${isOnOffer ? '' : 'bare'}" part="summary">
    <div class="stack">
      ${renderVerdict(view, headline, !view.context.isStaff)}
      ${renderEnded(view, assessment.program, assessment.setup.asOf)} ${renderNotices(view, assessment)}
      ${view.whatIf?.renderSupposition(view, assessment)} ${renderBenefit(view, assessment, claims)}
    </div>
    <div class="stack">
      ${renderCautions(view, claims, leadsToQuote(assessment, view.context))}
      ${renderAction(view, claims, assessment, renderHandOff)}
      ${
        hasFigure(verdict)
          ? html`<p class="muted provisos">${smallPrintOf(view, assessment)}</p>
              <div class="prompts">${renderPrompt(view, verdict.toCheck, assessment)}</div>`
          : verdict.kind === 'nothing' && !verdict.isCertain
            ? html`<div class="prompts">${renderPrompt(view, [], assessment)}</div>`
            : nothing
      }
    </div>
  </div>`;
}
