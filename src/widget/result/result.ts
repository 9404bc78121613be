import { type CSSResult, html, nothing } from 'lit';
import type { MonthRow } from '../../engine/result.js';
import type { Assessment } from '../../interview/assess.js';
import { isBegun } from '../../interview/state.js';
import { renderStanding } from '../customer/standing.js';
import { HEADING, type Markup, type View } from '../view.js';
import { renderAnswers } from './answers.js';
import { renderCheck } from './check.js';
import { renderMonths } from './months.js';
import { renderNextSteps } from './next-steps.js';
import { remarkList, section } from './pieces.js';
import { printStyles } from './print.styles.js';
import { renderReasons } from './reasons.js';
import { resultStyles } from './result.styles.js';
import { renderShare } from './share.js';
import { headline, renderSummary } from './summary.js';
import { renderTimeline } from './timeline.js';
import { renderWhatIf } from './what-if.js';

export const styles: CSSResult[] = [resultStyles, printStyles];

const hasAmounts = (months: MonthRow[]): boolean => months.some(({ discount }) => discount !== null);

/** A tool that stays closed, and unbuilt, until it is asked for. */
function drawer(view: View, assessment: Assessment, name: 'check' | 'share', body: typeof renderCheck): Markup {
  const isOpen = assessment.visit.unfolded.includes(name);
  return html`<section class="stack screen-only ${name}" part="section">
    <h3>
      <button aria-expanded=${isOpen} @click=${() => view.dispatch({ type: 'toggle', part: name })}>
        ${view.t.section[name]}
      </button>
    </h3>
    ${isOpen ? body(view, assessment) : nothing}
  </section>`;
}

/** The result on screen and on paper alike. `forPaper` leaves out the tools, for a program that is not on screen. */
export function renderSheet(view: View, assessment: Assessment, forPaper = false): Markup {
  const { t, say } = view;
  const { program, actual, shown, visit } = assessment;
  const { months, conditions, assumptions } = shown.result;
  const hasTools = !forPaper && hasAmounts(actual.result.months);
  return html`<div class="result stack">
    <div class="letterhead print-only">
      <p>${say(program.retailer)} <span>${t.estimatedOn(view.day(assessment.setup.asOf))}</span></p>
      <h2>${say(program.name)}</h2>
      ${renderStanding(view, program, assessment.setup.asOf)}
    </div>
    ${renderSummary(view, assessment)}
    <div class="sections stack">
      ${actual.result.eligibility === 'ineligible' ? nothing : section('when', t.section.when, renderTimeline(view, assessment))}
      ${hasAmounts(months) || (months.length > 0 && shown.result.monthsSettled) ? section('months', t.section.months, renderMonths(view, assessment)) : nothing}
      ${hasTools ? section('what-if screen-only', t.section.whatIf, renderWhatIf(view, assessment)) : nothing}
      ${conditions.length > 0 ? section('why', t.section.why, renderReasons(view, conditions)) : nothing}
      ${renderNextSteps(view, assessment)} ${section('given', t.section.answers, renderAnswers(view, assessment))}
      ${assumptions.length > 0 ? section('assumed', t.section.assumptions, remarkList(view, assumptions)) : nothing}
      ${hasTools ? drawer(view, assessment, 'check', renderCheck) : nothing}
      ${!forPaper && view.shareUrl && isBegun(visit) ? drawer(view, assessment, 'share', renderShare) : nothing}
    </div>
    <p class="muted">${t.disclaimer}</p>
  </div>`;
}

export function renderResult(view: View, assessment: Assessment): Markup {
  return html`<p class="unseen screen-only" role="status">${headline(view, assessment)}</p>
    ${renderSheet(view, assessment)}
    ${
      view.context.isStaff
        ? nothing
        : html`<div class="row screen-only">
            <button class="button" part="button" @click=${() => print()}>${view.t.print}</button>
            <button class="link" @click=${() => view.dispatch({ type: 'wipe' }, HEADING)}>${view.t.startOver}</button>
          </div>`
    }`;
}
