import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Program } from '../../format/program.js';
import { hasEnglish } from '../../format/texts.js';
import { progressOf } from '../../interview/home/needed.js';
import { depthOf } from '../../interview/state/state.js';
import type { Step } from '../../interview/state/step.js';
import { AFTER_ANSWER, renderForm, renderHint } from '../controls/form.js';
import { renderBillDrawing } from '../customer/bill-drawing.js';
import { namesRetailer } from '../customer/cards.js';
import { renderStanding } from '../customer/standing.js';
import { HEADING, type Markup } from '../view.js';
import { inClauses, phrased } from '../wording/phrases.js';
import { homeForm, renderTicks } from './forms.js';
import type { Quoting } from './quoting.js';

/** The other way to tell the home's use. */
function renderShortcut({ q, dispatch }: Quoting, { kind }: Step): Markup {
  if (kind !== 'people' && kind !== 'yen' && kind !== 'total') return nothing;
  const step: Step = { kind: kind === 'total' ? 'kwh' : 'total' };
  return html`<button class="link" @click=${() => dispatch({ type: 'change', step }, HEADING)}>
    ${kind === 'total' ? q.byMonth : q.fromBill}
  </button>`;
}

function renderStep(view: Quoting, step: Step, isFirst: boolean): Markup {
  const { t, q, home, interview, context, dispatch } = view;
  const form = homeForm(step, view);
  const isTicks = step.kind === 'ticks';
  const needsNext = isTicks || form.fields.some(({ oneTap, folded, text }) => !oneTap && (!folded || text));
  const canGoBack = depthOf(interview, context) > 0;
  return html`<div class="question band stack asks-${step.kind}" part="question">
    ${
      isFirst && !canGoBack
        ? nothing
        : html`<div class="steps-so-far">
            ${canGoBack ? html`<button class="link" @click=${() => dispatch({ type: 'back' }, HEADING)}>${t.back}</button>` : nothing}
            ${home.visit.isChanging ? nothing : html`<progress aria-label=${t.progress} value=${progressOf(step, home)}></progress>`}
          </div>`
    }
    <h3 id="question" data-heading tabindex="-1">${phrased(form.title)}</h3>
    ${renderHint(form)} ${isTicks ? renderTicks(view, 'question') : renderForm(view, form)}
    ${needsNext ? html`<button class="button primary large" part="button" @click=${() => dispatch({ type: 'answer', step }, ...AFTER_ANSWER)}>${isTicks ? q.seeResult : t.next}</button>` : nothing}
    <div class="row actions">
      ${renderShortcut(view, step)}
      <button class="button skip" part="button" @click=${() => dispatch({ type: 'skip', step }, HEADING)}>
        ${t.dontKnow}
      </button>
    </div>
    ${form.onBill ? renderBillDrawing(view, form.onBill) : nothing}
  </div>`;
}

function renderCampaign(given: Quoting, program: Program): Markup {
  const view = hasEnglish(program) ? given : { ...given, ...given.japanese };
  const { say, context, dispatch } = view;
  return html`<li lang=${view.language}>
    <button
      class="item"
      part="card"
      data-program=${program.id}
      @click=${() => dispatch({ type: 'open', program: program.id }, HEADING)}
    >
      <span>
        ${namesRetailer(program, context.programs) ? html`<small>${say(program.retailer)}</small>` : nothing}
        <b>${phrased(say(program.name))}</b>
        <small>${say(program.summary)}</small>
      </span>
    </button>
    ${renderStanding(view, program, context.day)}
  </li>`;
}

/** One question. The first has the heading above it, and the campaigns beside it. */
export function renderQuestion(view: Quoting, step: Step): Markup {
  const { t, q, home, texts, context, applyUrl } = view;
  const isFirst = home.visit.trail.length === 0 && !home.visit.isChanging;
  const question = keyed(step.kind, renderStep(view, step, isFirst));
  if (!isFirst) return html`<div class="one-question">${question}</div>`;
  const lead = view.say(texts.lead ?? q.lead) + (applyUrl?.match(/\{|%7B/i) ? '' : t.space + t.sendsNothing);
  return html`<div class="hero opening">
      <h2>${inClauses(view.say(texts.heading ?? q.heading))}</h2>
      <p class="muted">${lead}</p>
    </div>
    <div class="first-screen">
      ${question}
      ${
        context.programs[0]
          ? html`<section class="band" part="section">
              <h3>${q.campaigns}</h3>
              <ul class="campaign-list">
                ${[...new Set([...home.programs, ...context.programs])].map((program) => renderCampaign(view, program))}
              </ul>
            </section>`
          : nothing
      }
    </div>`;
}
