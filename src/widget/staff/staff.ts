import { type CSSResult, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Program } from '../../format/program.js';
import { assess, type Assessment } from '../../interview/assess.js';
import { listedForms, optionalSteps, unfinishedForm } from '../../interview/flow.js';
import { isBegun } from '../../interview/state.js';
import { isSameStep } from '../../interview/step.js';
import { renderLiveForm } from '../controls/form.js';
import { renderStanding } from '../customer/standing.js';
import { problemNotice } from '../notices.js';
import { stepLink } from '../result/pieces.js';
import { renderDetails, renderStatus } from '../result/result.js';
import { renderSummary } from '../result/summary.js';
import { amountsText } from '../result/verdict.js';
import { idOf, type Markup, type View } from '../view.js';
import { titleOf, worded, type WordedForm } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { staffStyles } from './staff.styles.js';
import { renderSamples, renderToolbar } from './toolbar.js';

export const styles: CSSResult[] = [staffStyles];

const renderStep = (view: View, form: WordedForm): Markup =>
  html`<div class="question stack" part="question">
    <h3 id=${idOf('step', form.key)} tabindex="-1">${phrased(form.title)}</h3>
    ${renderLiveForm(view, form)}
  </div>`;

/** While any text is invalid, the last valid result must not pass for the current one. */
function blockerOf(view: View, assessment: Assessment): string | undefined {
  const unfinished = unfinishedForm(assessment);
  if (!unfinished) return undefined;
  const { title, fields, problems } = worded(unfinished, view, assessment);
  return `${fields.find(({ problem }) => problem === problems[0])?.label ?? title}\n${view.explain(problems[0]!)}`;
}

function renderPanes(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const forms = listedForms(assessment);
  const blocker = blockerOf(view, assessment);
  return html`<div class="panes">
    <div class="asking stack screen-only">
      ${renderSamples(view, assessment)}
      ${repeat(
        forms,
        ({ key }) => key,
        (form) => renderStep(view, worded(form, view, assessment)),
      )}
      <div class="prompts small">
        ${optionalSteps(assessment, true)
          .filter((step) => !forms.some((form) => isSameStep(step, form.step)))
          .map((step) => stepLink(view, step, titleOf(step, view, assessment)))}
      </div>
      <p class="ticker" aria-hidden="true">
        ${blocker ? t.staff.checkInput : amountsText(view, assessment.program, assessment.shown)}
      </p>
    </div>
    <div class="showing ${isBegun(assessment.visit) ? '' : 'untouched'}">
      ${
        blocker
          ? html`<div class="notice">
              <b>${t.staff.checkInput}</b>
              <p class="hint">${blocker}</p>
            </div>`
          : html`${renderStatus(view, assessment)}${renderSummary(view, assessment)}${renderDetails(view, assessment)}`
      }
    </div>
  </div>`;
}

/** The sales tablet: every question beside the result, which follows each keystroke. */
export function renderStaff(view: View, current: Program): Markup {
  const assessment = assess(view.interview, current, view.context);
  const { refusal } = assessment.visit;
  const tab = (program: Program): Markup =>
    html`<button
      class="button tab"
      part="card"
      aria-pressed=${program === current}
      @click=${() => view.dispatch({ type: 'open', program: program.id })}
    >
      <small>${view.say(program.retailer)}</small> ${view.say(program.name)}
    </button>`;
  return html`${renderToolbar(view, assessment)}
    ${view.context.programs.length > 1 ? html`<div class="tabs screen-only">${repeat(view.context.programs, ({ id }) => id, tab)}</div>` : nothing}
    <div class="row screen-only">
      <h2 data-heading tabindex="-1">${view.say(current.name)}</h2>
      ${renderStanding(view, current, assessment.setup.asOf)}
    </div>
    ${keyed(current.id, refusal ? problemNotice(view, view.t.badInput, refusal) : renderPanes(view, assessment))}`;
}
