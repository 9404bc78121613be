import { html, nothing } from 'lit';
import type { Assessment } from '../../interview/assess.js';
import { currentProgram } from '../../interview/state/state.js';
import { wouldSwitch } from '../../interview/steps/switching.js';
import { combinationOf, companionsOf } from '../../interview/verdict/together.js';
import { verdictOf } from '../../interview/verdict/verdict.js';
import type { Markup, View } from '../view.js';
import { summaryOf } from '../wording/form-wording.js';
import { inUnitOf } from '../wording/wording.js';
import { givenForms } from './answers.js';
import { canBeCheaper, renderComparison } from './cheaper.js';
import { provisosOf, renderConditions, renderFigures, renderPeriod } from './headline.js';
import { exampleNote, renderTable } from './months.js';
import { canApply, renderNextSteps } from './next-steps.js';
import { renderReasons } from './reasons.js';
import { renderCombined } from './together.js';
import { verdictMark, verdictText } from './verdict.js';
import { renderSupposition } from './what-if.js';

const part = (title: string, body: unknown): Markup =>
  html`<section>
    <h3>${title}</h3>
    ${body}
  </section>`;

/** One program's result on A4 paper. */
export function renderSheet(view: View, assessment: Assessment): Markup {
  const { t, say, day, interview, context } = inUnitOf(view, assessment.shown.reward);
  const { program, setup, shown, actual, visit } = assessment;
  const applyUrl = canApply(assessment) && view.applyUrlOf(program);
  const isCompared = canBeCheaper(assessment) && wouldSwitch(assessment);
  const verdict = verdictOf(assessment);
  const hasCompanions =
    program === currentProgram(interview, context) && companionsOf(program, interview, context).length > 0;
  const combination = hasCompanions && combinationOf(interview, context, program);
  const hasAmount = 'toCheck' in verdict;
  const answers = givenForms(view, assessment).filter(({ isAnswered }) => isAnswered);
  return html`<article class="sheet">
    <header>
      ${visit.isSample ? html`<p class="stamp">${t.staff.sampleSheet}</p>` : nothing}
      <p><span>${say(program.retailer)}</span> <span>${t.estimatedOn(day(setup.asOf))}</span></p>
      <h2>${say(program.name)}</h2>
    </header>
    <div class="summary stack">
      <h3 class="marked">${verdictMark(verdict)}${verdictText(view, verdict, assessment)}</h3>
      ${renderSupposition(view, assessment)} ${renderConditions(view, verdict, assessment)}
      ${renderFigures(view, assessment, verdict)}
      ${
        hasAmount
          ? html`${renderPeriod(view, assessment)}
              <p>${provisosOf(view, verdict, assessment).join(t.space)}</p>`
          : nothing
      }
    </div>
    ${combination && combination.taken.length + combination.passedOver.length > 1 ? part(t.section.together, renderCombined(view, combination)) : nothing}
    ${isCompared ? part(t.section.cheaper, renderComparison(view, assessment)) : nothing}
    ${shown.likely.months.length > 0 ? part(t.section.months, html`${exampleNote(view, shown)}${renderTable(view, assessment)}`) : nothing}
    ${actual.outlook ? part(t.section.next, html`${renderNextSteps(view, assessment)} ${applyUrl ? html`<p>${t.labelled(t.applyAt, applyUrl)}</p>` : nothing}`) : part(t.section.why, renderReasons(view, assessment))}
    ${part(
      t.yourAnswers,
      html`<p>
        ${answers.map((form) => html`<span class="given">${form.title} <b>${summaryOf(form, view)}</b></span> `)}
      </p>`,
    )}
    <footer>
      ${view.shop.length > 0 ? html`<p class="shop">${t.contact} ${view.shop.map((line) => html`<b>${line}</b>`)}</p>` : nothing}
      ${t.disclaimer}
    </footer>
  </article>`;
}
