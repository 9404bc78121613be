import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../../interview/assess.js';
import { listedForms, optionalSteps } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import { isSameStep } from '../../interview/state/step.js';
import { renderForm, renderLiveForm, showingUsual } from '../controls/form.js';
import { renderStanding } from '../customer/standing.js';
import { stepLink } from '../result/pieces.js';
import { HEADING, idOf, type Markup, type View } from '../view.js';
import type { WordedForm } from '../wording/field-wording.js';
import { titleOf, worded } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';

const renderStep = (view: View, form: WordedForm): Markup =>
  html`<div class="question stack" part="question">
    <h3 id=${idOf('step', form.key)} tabindex="-1">${phrased(form.title)}</h3>
    ${renderLiveForm(view, form)}
  </div>`;

/** The program's name and standing, with the day as of which it is shown. */
function renderHeading(view: View, assessment: Assessment): Markup {
  const { program, setup, actual } = assessment;
  const dayForm = showingUsual(worded(formOf({ kind: 'day' }, assessment), view, assessment), { day: setup.asOf });
  const showOpen = (): void => view.dispatch({ type: 'show-day', day: program.window.from }, HEADING);
  return html`<div class="heading stack">
    <h2 data-heading tabindex="-1">${phrased(view.say(program.name))}</h2>
    ${renderStanding(view, program, setup.asOf)}
    <div class="row">
      ${renderForm(view, dayForm)}
      ${isWindowPast(program, setup.asOf) && actual.result.phase !== 'open' ? html`<button class="link small" @click=${showOpen}>${view.t.showOpen}</button>` : nothing}
    </div>
    ${renderSamples(view, program)}
  </div>`;
}

/** A program's worked examples double as its sample households. */
const renderSamples = ({ t, say, dispatch }: View, { examples = [] }: Program): Markup =>
  html`<div class="row">
    ${examples.map((example) => html`<button class="link small" @click=${() => dispatch({ type: 'sample', example }, HEADING)}>${t.staff.sample(say(example.name))}</button>`)}
  </div>`;

/** Every question that has a bearing, as one list. */
export function renderQuestions(view: View, assessment: Assessment): Markup {
  const forms = listedForms(assessment);
  const extras = optionalSteps(assessment, true).filter((step) => !forms.some((form) => isSameStep(step, form.step)));
  return html`<div class="asking stack">
    ${renderHeading(view, assessment)}
    ${repeat(
      forms,
      ({ key }) => key,
      (form) => renderStep(view, worded(form, view, assessment)),
    )}
    <div class="prompts small">
      ${extras.length > 0 ? html`<b>${view.t.moreDetail}</b>` : nothing}
      ${extras.map((step) => stepLink(view, step, titleOf(step, view, assessment)))}
    </div>
  </div>`;
}
