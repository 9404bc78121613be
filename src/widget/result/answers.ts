import { html, nothing } from 'lit';
import type { Assessment } from '../../interview/assess.js';
import { optionalSteps, stepsInPlay } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import type { Markup, View } from '../view.js';
import { summaryOf, type WordedForm } from '../wording/field-wording.js';
import { titleOf, worded } from '../wording/form-wording.js';
import type { Wording } from '../wording/wording.js';
import { openStep, stepLink } from './pieces.js';

/** The steps that have an answer, わからない included. */
export const givenForms = (wording: Wording, assessment: Assessment): WordedForm[] =>
  stepsInPlay(assessment)
    .map((step) => formOf(step, assessment, true))
    .filter(({ isAnswered, isSkipped }) => isAnswered || isSkipped)
    .map((form) => worded(form, wording, assessment))
    .map((form) =>
      ['total', 'lines', 'typicalBill', 'bill'].includes(form.step.kind)
        ? {
            ...form,
            title: wording.t.bill + ('month' in form.step ? wording.t.aside(wording.billMonth(form.step.month)) : ''),
          }
        : form,
    );

/** The answers, each with 変更, and then the details that are never asked unprompted. */
export function renderAnswers(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const extras = optionalSteps(assessment, false);
  return html`<ul class="answers small">
      ${givenForms(view, assessment).map(
        (form) =>
          html`<li>
            <p>
              <span>${form.title}</span>
              <b>${form.isAnswered ? summaryOf(form, view) : (form.skipLabel ?? t.dontKnow)}</b>
            </p>
            <button class="link" aria-label="${t.change}: ${form.title}" @click=${() => openStep(view, form.step)}>
              ${t.change}
            </button>
          </li>`,
      )}
    </ul>
    ${
      extras.length > 0
        ? html`<div class="prompts small">
            <b>${t.moreDetail}</b> ${extras.map((step) => stepLink(view, step, titleOf(step, view, assessment)))}
          </div>`
        : nothing
    }`;
}
