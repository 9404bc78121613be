import { html, nothing } from 'lit';
import type { Assessment } from '../../interview/assess.js';
import { optionalSteps, stepsInPlay } from '../../interview/flow.js';
import { formOf } from '../../interview/form.js';
import type { Markup, View } from '../view.js';
import { summaryOf, type WordedForm } from '../wording/field-wording.js';
import { titleOf, worded } from '../wording/form-wording.js';
import { inClauses } from '../wording/phrases.js';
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

/** These say what they are without their question, as はい does not. */
const speaksForItself = ({ step }: WordedForm): boolean =>
  step.kind === 'answer'
    ? ['prefecture', 'plan', 'amperes'].includes(step.id)
    : ['newPlan', 'size', 'people', 'yen', 'readingDay', 'total'].includes(step.kind);

function answerLine(wording: Wording, assessment: Assessment): string {
  const { t } = wording;
  const words = givenForms(wording, assessment)
    .filter((form) => form.isAnswered && speaksForItself(form))
    .map((form) => {
      const { kind } = form.step;
      if (kind === 'total') return t.bill;
      const answer = summaryOf(
        { ...form, fields: form.fields.map((field) => ({ ...field, label: undefined })) },
        wording,
      );
      return kind === 'readingDay' || kind === 'yen' ? t.inLine[kind](answer) : answer;
    });
  return [...new Set(words)].join(t.inLine.dot) || t.yourAnswers;
}

/** The home in a line, which opens into every answer. */
export function renderAnswers(view: View, assessment: Assessment): Markup {
  const isOpen = assessment.visit.unfolded.includes('answers');
  return html`<section class="band answered" part="section">
    <div class="item">
      <p class="muted">${inClauses(answerLine(view, assessment))}</p>
      <button
        id="fold-answers"
        class="link"
        aria-expanded=${isOpen}
        @click=${() => view.dispatch({ type: 'toggle', part: 'answers' })}
      >
        ${view.t.changeAnswers}
      </button>
    </div>
    ${isOpen ? renderList(view, assessment) : nothing}
  </section>`;
}

/** The answers, each with 変更, and then the details that are never asked unprompted. */
function renderList(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const extras = optionalSteps(assessment, false);
  return html`<ul class="answers items small">
      ${givenForms(view, assessment).map(
        (form) =>
          html`<li class="item">
            <p>
              <small>${form.title}</small>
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
