import { type CSSResult, html, nothing } from 'lit';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../../interview/assess.js';
import { claimsOf } from '../../interview/verdict/claims.js';
import { hasFigure } from '../../interview/verdict/verdict.js';
import { renderEnded } from '../customer/standing.js';
import { otherDayText } from '../notices.js';
import type { Markup, View } from '../view.js';
import { summaryOf } from '../wording/field-wording.js';
import { inUnitOf } from '../wording/wording.js';
import { givenForms } from './answers.js';
import { handOffOn, renderApplying, renderCautions } from './applying.js';
import { renderBenefit, smallPrintOf } from './benefit.js';
import { exampleNote, renderTable, runsOf } from './months.js';
import { assumptionsOn, renderReasons } from './reasons.js';
import { sheetStyles } from './sheet.styles.js';
import { renderVerdict } from './summary.js';
import { headlineOf } from './verdict.js';

export const styles: CSSResult[] = [sheetStyles];

/** With more rows than this the table would not leave the sheet on one page. */
const MOST_ROWS = 6;

const part = (title: string, body: unknown): Markup =>
  html`<section>
    <h3>${title}</h3>
    ${body}
  </section>`;

const runOn = (items: unknown[]): Markup =>
  html`<p class="run-on">${items.map((item) => html`<span>${item}</span> `)}</p>`;

/** Only what is beyond ASCII is decoded, so that the link still works when it is typed in. */
function readable(url: string): string {
  try {
    return url.replace(/(%[89a-f]\w)+/gi, decodeURI);
  } catch {
    return url;
  }
}

function renderFoot({ t, shop }: View, { termsUrl }: Program): Markup {
  const { name, contact, registration, edition } = shop;
  const lines = [name, registration && t.registration(registration), contact].filter(Boolean);
  return html`<footer>
    ${lines.length > 0 ? html`<p class="shop">${t.contact} ${lines.map((line) => html`<b>${line}</b>`)}</p>` : nothing}
    ${[termsUrl && t.labelled(t.terms, termsUrl), edition && t.edition(edition)].filter(Boolean).join(' ')}
  </footer>`;
}

/** One program's result on one page of A4: what the screen showed, with what it rests on. */
export function renderSheet(view: View, assessment: Assessment): Markup {
  const { t, say, day, context, shop } = inUnitOf(view, assessment.shown.reward);
  const { program, setup, shown, actual, visit } = assessment;
  const claims = claimsOf(assessment, context);
  const { verdict } = claims;
  const handOff = handOffOn(view, claims, assessment);
  const otherDay = otherDayText(view, setup.asOf, program, t.estimatedNotToday);
  const rows = runsOf(shown).length;
  const hasRoom = rows + claims.cautions.length <= MOST_ROWS;
  const answers = givenForms(view, assessment).filter(({ isAnswered }) => isAnswered);
  return html`<article class="sheet">
    <header>
      ${visit.isSample ? html`<p class="stamp">${t.sample}</p>` : nothing}
      <p>
        <span>${shop.logo ? html`<img src=${shop.logo} alt="" />` : nothing}${say(program.retailer)}</span>
        ${otherDay ? html`<b>${otherDay}</b>` : html`<span>${t.estimatedOn(day(setup.asOf))}</span>`}
      </p>
      <h2>${say(program.name)}</h2>
    </header>
    <div class="summary">
      <div class="stack">
        ${renderVerdict(view, headlineOf(view, claims, assessment))} ${renderEnded(view, program, setup.asOf)}
        ${view.whatIf?.renderSupposition(view, assessment)}
      </div>
      <div class="stack">${renderBenefit(view, assessment, claims)}</div>
      <p>${hasFigure(verdict) ? smallPrintOf(view, assessment) + t.space : ''}${t.notStatutory}</p>
    </div>
    ${renderCautions(view, claims)}
    <div class="side-by-side">
      ${rows > 0 && hasRoom ? part(t.section.months, html`${exampleNote(view, shown)}${renderTable(view, assessment)}`) : nothing}
      ${
        actual.outlook
          ? part(
              t.section.next,
              html`${renderApplying(view, claims, assessment)}
              ${handOff ? html`<p>${t.labelled(t.applyAt, readable(handOff.url))}</p>` : nothing}`,
            )
          : part(t.section.conditions, renderReasons(view, assessment))
      }
    </div>
    ${answers.length > 0 ? part(t.yourAnswers, runOn(answers.map((form) => html`${form.title} <b>${summaryOf(form, view)}</b>`))) : nothing}
    ${actual.outlook ? part(t.section.assumptions, runOn(assumptionsOn(view, assessment).map(({ text }) => say(text)))) : nothing}
    ${renderFoot(view, program)}
  </article>`;
}
