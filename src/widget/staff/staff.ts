import { type CSSResult, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { InputError } from '../../engine/input-error.js';
import type { Program } from '../../engine/program/types.js';
import { assess, type Assessment } from '../assess.js';
import { openProgram } from '../cards/cards.js';
import { renderStanding } from '../cards/standing.js';
import { problemNotice } from '../notices.js';
import { phrased } from '../phrases.js';
import { idOf } from '../questions/fields.js';
import { allForms, formFor, usefulSteps } from '../questions/flow.js';
import { type Form, isAnswered } from '../questions/form.js';
import { renderLiveForm } from '../questions/live-form.js';
import { renderResult, renderSheet } from '../result/result.js';
import { headline } from '../result/summary.js';
import { hasAnswers } from '../session.js';
import type { Markup, View } from '../view.js';
import { staffStyles } from './staff.styles.js';
import { dayProblem, renderSamples, renderToolbar } from './toolbar.js';

export const styles: CSSResult[] = [staffStyles];

/** Every step that is useful, answered or touched. A touched one stays, so that a field never vanishes under the caret. */
function formsOnShow(view: View, assessment: Assessment): Form[] {
  const { drafts, step } = assessment.visit;
  const useful = usefulSteps(assessment);
  return allForms(view, assessment).filter(
    (form) => useful.includes(form.id) || isAnswered(form) || drafts.has(form.id) || form.id === step,
  );
}

function renderStep(view: View, assessment: Assessment, { id, title }: Form): Markup {
  const { visit, program } = assessment;
  const onDone = (isTaken: boolean): void => {
    view.session.program = program.id;
    if (!isTaken || visit.trail.includes(id)) return;
    visit.trail.push(id);
    view.emit('denki-step', { program: program.id, step: visit.trail.length });
  };
  return html`<div class="question stack" part="question">
    <h3 id=${idOf('step', id)} tabindex="-1">${phrased(title)}</h3>
    ${renderLiveForm(view, assessment, (current) => formFor(id, view, current)!, onDone)}
  </div>`;
}

/** While any text is invalid, the last valid result must not pass for the current one. */
function blockerOf(view: View, { visit }: Assessment, forms: Form[]): string | undefined {
  const [onDay] = dayProblem(view)?.issues ?? [];
  if (onDay) return `${view.t.staff.day}\n${view.explain(onDay)}`;
  const form = forms.find(({ id }) => visit.problems.has(id));
  const [problem] = visit.problems.get(form?.id ?? '') ?? [];
  return (
    problem &&
    `${form!.fields.find(({ name }) => name === problem.path)?.label ?? form!.title}\n${view.explain(problem)}`
  );
}

function renderPanes(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const forms = formsOnShow(view, assessment);
  const blocker = blockerOf(view, assessment, forms);
  return html`<div class="panes">
    <div class="asking stack screen-only">
      ${renderSamples(view, assessment.program)}
      ${repeat(
        forms,
        ({ id }) => id,
        (form) => renderStep(view, assessment, form),
      )}
      <p class="ticker" aria-hidden="true">${blocker ? t.staff.checkInput : headline(view, assessment)}</p>
    </div>
    <div class="showing ${hasAnswers(assessment.visit) ? '' : 'untouched'}">
      ${
        blocker
          ? html`<div class="notice">
              <b>${t.staff.checkInput}</b>
              <p class="hint">${blocker}</p>
            </div>`
          : renderResult(view, assessment)
      }
    </div>
  </div>`;
}

/** A sheet for each other program that this customer has answered. */
function renderOtherSheets(view: View, current: Program): Markup[] {
  return view.programs.flatMap((program) => {
    if (program === current || !hasAnswers(view.session.visits.get(program.id))) return [];
    const assessment = assess(view, program);
    if (assessment instanceof InputError || blockerOf(view, assessment, formsOnShow(view, assessment))) return [];
    return html`<div class="sheet print-only">${renderSheet(view, assessment, true)}</div>`;
  });
}

/** The sales tablet: every question beside the result, which follows each keystroke. */
export function renderStaff(view: View, current: Program): Markup | undefined {
  // Their styles come with them.
  if ([view.parts.use('journey'), view.parts.use('result')].includes(undefined)) return undefined;
  const assessment = assess(view, current);
  const tab = (program: Program): Markup =>
    html`<button
      class="button tab"
      part="card"
      aria-pressed=${program === current}
      @click=${() => openProgram(view, program)}
    >
      <small>${view.say(program.retailer)}</small> ${view.say(program.name)}
    </button>`;
  return html`${renderToolbar(view)}
    ${view.programs.length > 1 ? html`<div class="tabs screen-only">${repeat(view.programs, ({ id }) => id, tab)}</div>` : nothing}
    <div class="row screen-only">
      <h2 data-heading tabindex="-1">${view.say(current.name)}</h2>
      ${renderStanding(view, current)}
    </div>
    ${keyed(current.id, assessment instanceof InputError ? problemNotice(view, view.t.badInput, assessment.issues) : renderPanes(view, assessment))}
    ${renderOtherSheets(view, current)}`;
}
