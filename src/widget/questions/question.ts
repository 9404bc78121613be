import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Assessment } from '../assess.js';
import { phrased } from '../phrases.js';
import { HEADING, markStarted, type Markup, type View } from '../view.js';
import { renderBillDrawing } from './bill-drawing.js';
import { renderFields } from './fields.js';
import { APPLIED_ON, formFor, openSteps } from './flow.js';
import { commit, type Form, required, submit, withSkipped } from './form.js';

const FIRST_PROBLEM = '[aria-invalid=true], .field:has(.error) button';

/** A lone choice needs no 次へ: picking is answering. */
const isOneTap = ({ fields }: Form): boolean => fields.length === 1 && fields[0]!.type === 'choice';

/** One question for a customer, with progress, 戻る and わからない. */
export function renderQuestion(view: View, assessment: Assessment, form: Form): Markup {
  const { t, session } = view;
  const { visit, program } = assessment;
  const { id: step } = form;
  const open = openSteps(assessment);
  const passed = visit.trail.filter((other) => other !== step).length;
  // The look back opens up the whole questionnaire, and a way has a question of its own to come.
  const unseen = step === APPLIED_ON && open.length === 1 ? program.questions.length : Number(open.includes('way'));
  const left = new Set([step, ...open]).size + unseen;
  const isFromResult = open.length === 0 && !visit.isRetracing;

  const advance = (): void => {
    visit.trail = [...visit.trail.filter((other) => other !== step), step];
    visit.step = visit.isRetracing = undefined;
    markStarted(view, program);
    view.emit('denki-step', { program: program.id, step: visit.trail.length });
    view.refresh(HEADING);
  };
  const next = (): void => {
    session.typingIn = undefined;
    // Built anew, since the last keystroke may have added a field.
    const current = formFor(step, view, assessment)!;
    if (!isOneTap(form) && current.shortcut?.isChosen && !visit.drafts.has(step)) advance();
    else if (submit(view, assessment, current, required(current.fields[0]!))) advance();
    else view.refresh(FIRST_PROBLEM);
  };
  const skip = (): void => {
    if (isOneTap(form)) visit.drafts.delete(step);
    if (!commit(view, assessment, form, {})) return view.refresh();
    visit.progress = withSkipped(form.skip?.(visit.progress) ?? visit.progress, step, true);
    advance();
  };
  const back = (): void => {
    visit.step = isFromResult ? undefined : visit.trail.pop();
    visit.isRetracing = Boolean(visit.step);
    if (!visit.step && !isFromResult) session.program = undefined;
    view.refresh(HEADING);
  };
  const onChange = (): void => (isOneTap(form) ? next() : void visit.problems.delete(step));
  const canGoBack = isFromResult || visit.trail.length > 0 || view.programs.length > 1;

  return html`${keyed(
    step,
    html`<div class="question stack" part="question">
      ${
        isFromResult
          ? nothing
          : html`<div class="progress muted">
              <span>${t.progress(passed + 1, left - 1)}</span>
              <progress aria-hidden="true" value=${passed + 1} max=${passed + left + 1}></progress>
            </div>`
      }
      <h3 data-heading tabindex="-1">${phrased(form.title)}</h3>
      ${form.hint ? html`<p class="muted hint">${form.hint}</p>` : nothing}
      <div class="beside ${form.onBill ? 'drawing' : ''}">
        <div class="stack">
          ${renderFields(view, assessment, form, { onChange, onEnter: next, onShortcut: advance })}
          <div class="row actions">
            ${isOneTap(form) ? nothing : html`<button class="button primary" part="button" @click=${next}>${t.next}</button>`}
            <button class="button" part="button" @click=${skip}>${t.dontKnow}</button>
            ${canGoBack ? html`<button class="link" @click=${back}>${t.back}</button>` : nothing}
          </div>
        </div>
        ${form.onBill ? renderBillDrawing(view, form.onBill) : nothing}
      </div>
    </div>`,
  )}`;
}
