import { html, nothing } from 'lit';
import type { Assessment } from '../../interview/assess.js';
import { verdictOf } from '../../interview/verdict.js';
import type { Markup, View } from '../view.js';
import { summaryOf } from '../wording/form-wording.js';
import { givenForms } from './answers.js';
import { provisosOf, renderConditions, renderFigures, renderPeriod } from './headline.js';
import { exampleNote, renderTable } from './months.js';
import { renderNextSteps } from './next-steps.js';
import { renderReasons } from './reasons.js';
import { verdictMark, verdictText } from './verdict.js';
import { renderSupposition } from './what-if.js';

const part = (title: string, body: unknown): Markup =>
  html`<section>
    <h3>${title}</h3>
    ${body}
  </section>`;

/** One program's result on A4 paper. */
export function renderSheet(view: View, assessment: Assessment): Markup {
  const { t, say, day } = view;
  const { program, setup, shown, actual } = assessment;
  const verdict = verdictOf(assessment);
  const hasAmount = 'toCheck' in verdict;
  const answers = givenForms(view, assessment).filter(({ isAnswered }) => isAnswered);
  return html`<article class="sheet">
    <header>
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
    ${shown.likely.months.length > 0 ? part(t.section.months, html`${exampleNote(view, shown)}${renderTable(view, assessment)}`) : nothing}
    ${actual.outlook ? part(t.section.next, renderNextSteps(view, assessment)) : part(t.section.why, renderReasons(view, assessment))}
    ${part(
      t.section.answers,
      html`<ul>
        ${answers.map((form) => html`<li>${form.title} <b>${summaryOf(form, view)}</b></li>`)}
      </ul>`,
    )}
    <footer>${t.disclaimer}</footer>
  </article>`;
}
