import { html, nothing } from 'lit';
import { answerPath } from '../../engine/tests.js';
import type { Assessment } from '../assess.js';
import { allForms, APPLIED_ON } from '../questions/flow.js';
import { type Form, isAnswered, summaryOf } from '../questions/form.js';
import type { Markup, View } from '../view.js';
import { openStep, stepLink } from './shared.js';

/** The answers, each with 変更, then the details that are never asked unprompted. */
export function renderAnswers(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { program, progress, actual } = assessment;
  const forms = allForms(view, assessment);
  const isGiven = (form: Form): boolean => isAnswered(form) || Boolean(progress.skipped?.includes(form.id));
  const periodSteps = [
    'agreedBills',
    ...program.questions.filter(({ optional }) => optional).map(({ id }) => answerPath(id)),
    'readings',
  ];
  const optionalSteps = [APPLIED_ON, ...(actual.result.months.length > 0 ? periodSteps : [])];
  const extras = forms.filter((form) => optionalSteps.includes(form.id) && !isGiven(form));
  return html`<ul class="answers small">
      ${forms.filter(isGiven).map(
        (form) =>
          html`<li>
            <p><span>${form.title}</span> <b>${isAnswered(form) ? summaryOf(form, view) : t.dontKnow}</b></p>
            <button
              class="link screen-only"
              aria-label="${t.change}: ${form.title}"
              @click=${() => openStep(view, assessment, form.id)}
            >
              ${t.change}
            </button>
          </li>`,
      )}
    </ul>
    ${
      extras.length > 0
        ? html`<div class="prompts small screen-only">
            <b>${t.moreDetail}</b> ${extras.map(({ id, title }) => stepLink(view, assessment, id, title))}
          </div>`
        : nothing
    }`;
}
