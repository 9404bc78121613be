import { html, nothing } from 'lit';
import { questionOf } from '../../format/questions.js';
import type { Assessment } from '../../interview/assess.js';
import { stepsInPlay } from '../../interview/flow.js';
import { type Form, formOf } from '../../interview/form.js';
import type { Step } from '../../interview/step.js';
import type { Markup, View } from '../view.js';
import { summaryOf, worded } from '../wording/form-wording.js';
import { openStep, stepLink } from './pieces.js';

/** The answers, each with 変更, then the details that are never asked unprompted. */
export function renderAnswers(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { program, actual } = assessment;
  const forms = stepsInPlay(assessment).map((step) => worded(formOf(step, assessment, true), view, assessment));
  const isGiven = ({ isAnswered, isSkipped }: Form): boolean => isAnswered || isSkipped;
  const isOfPeriod = (step: Step): boolean =>
    step.kind === 'answer'
      ? Boolean(questionOf(program, step.id)?.optional)
      : step.kind === 'agreedBills' || step.kind === 'readings';
  const extras = forms.filter(
    (form) =>
      !isGiven(form) && (form.step.kind === 'applied' || (actual.result.months.length > 0 && isOfPeriod(form.step))),
  );
  return html`<ul class="answers small">
      ${forms.filter(isGiven).map(
        (form) =>
          html`<li>
            <p><span>${form.title}</span> <b>${form.isAnswered ? summaryOf(form, view) : t.dontKnow}</b></p>
            <button
              class="link screen-only"
              aria-label="${t.change}: ${form.title}"
              @click=${() => openStep(view, form.step)}
            >
              ${t.change}
            </button>
          </li>`,
      )}
    </ul>
    ${
      extras.length > 0
        ? html`<div class="prompts small screen-only">
            <b>${t.moreDetail}</b> ${extras.map(({ step, title }) => stepLink(view, step, title))}
          </div>`
        : nothing
    }`;
}
