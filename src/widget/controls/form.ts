import { html, noChange, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { textOf } from '../../basics/typing/field.js';
import type { Texts, Values } from '../../interview/state/state.js';
import { isLive } from '../../interview/state/turns.js';
import { HEADING, idOf, type Markup, type View } from '../view.js';
import type { WordedField, WordedForm } from '../wording/field-wording.js';
import { renderControl } from './control.js';

export const FIRST_PROBLEM = '[aria-invalid=true], .field:has(.error) :is(button, input)';

/** Where focus goes after 次へ: to what is wrong, or else to the next screen. */
export const AFTER_ANSWER = [FIRST_PROBLEM, HEADING];

const hintId = ({ key }: WordedForm): string => idOf('hint', key);

/** It describes each of the form's fields, so it is shown wherever they are. */
export const renderHint = (form: WordedForm): Markup =>
  form.hint ? html`<p class="muted hint" id=${hintId(form)}>${form.hint}</p>` : nothing;

/** A form's fields. Each change is an action. */
export function renderForm(view: View, form: WordedForm): Markup {
  const { dispatch, interview, context } = view;
  const { step, key, fields, problems } = form;
  const countsAtOnce = isLive(step, context);
  const typingIn = interview.typingIn?.step === key ? interview.typingIn.field : undefined;

  const control = (field: WordedField): Markup => {
    const { name, text, problem } = field;
    // Nobody wants to be told off for a date half typed, or for a field they have yet to reach.
    const isPremature = typingIn !== undefined && (typingIn === name || text === '');
    const onChange = (texts: Texts, isTyping?: boolean): void => {
      const picked = field.type === 'choice' ? texts[name] : undefined;
      if (!countsAtOnce && field.oneTap?.includes(picked!)) dispatch({ type: 'answer', step, texts }, ...AFTER_ANSWER);
      // With no わからない to press, picking the same answer again takes it back.
      else if (countsAtOnce && picked === text) dispatch({ type: 'type', step, texts: { [name]: '' } });
      else dispatch({ type: 'type', step, texts, field: isTyping ? name : undefined });
    };
    const id = idOf(key, name);
    return renderControl(view, {
      field,
      id,
      describedBy: form.hint ? `${hintId(form)} ${id}-note` : `${id}-note`,
      title: form.title,
      problem: problem && !isPremature ? view.explain(problem) : undefined,
      marksRequired: fields.some((other) => !other.required),
      movesOn: !countsAtOnce && Boolean(field.oneTap),
      onChange,
      onEnter: () =>
        countsAtOnce ? dispatch({ type: 'leave-field' }) : dispatch({ type: 'answer', step }, ...AFTER_ANSWER),
      // Removing a focused field blurs it in the middle of a render, when nothing may change.
      onBlur: () => queueMicrotask(() => dispatch({ type: 'leave-field' })),
    });
  };

  const grid = (some: WordedField[]): Markup =>
    html`<div class="fields ${fields.length > 1 ? 'several' : ''}">${repeat(some, ({ name }) => name, control)}</div>`;
  const inFold = fields.filter((field) => field.folded);
  // A folded field in use comes into sight. Only the reader folds it again, or it would vanish as it is cleared.
  const isInUse = inFold.some(({ text, problem }) => text || problem);
  const wasGiven = isInUse || (form.isTouched && fields.every(({ text }) => !text));
  const folded = inFold.filter(({ isForStaff }) => !isForStaff || context.isStaff || wasGiven);
  const unplaced = problems.filter(({ path }) => !fields.some(({ name }) => name === path));

  return html`${grid(fields.filter((field) => !field.folded))}
  ${
    folded.length > 0
      ? html`<details .open=${isInUse ? live(true) : noChange}>
          <summary>${form.foldedTitle}</summary>
          ${grid(folded)}
        </details>`
      : nothing
  }
  ${form.isQueried && typingIn === undefined ? html`<p><button class="button" part="button" @click=${() => dispatch({ type: 'confirm', step }, ...(countsAtOnce ? [] : AFTER_ANSWER))}>${view.t.confirm}</button></p>` : nothing}
  ${unplaced.map((problem) => html`<p class="error" role="alert">${view.explain(problem)}</p>`)}`;
}

/** A step with no 次へ: each change counts at once. */
export const renderLiveForm = (view: View, form: WordedForm): Markup =>
  html`${renderHint(form)} ${renderForm(view, form)}`;

/** Until a form is touched, its fields show the values that are in use without it. */
export const showingUsual = (form: WordedForm, usual: Values): WordedForm => ({
  ...form,
  fields: form.fields.map((field) =>
    field.text || (form.isTouched && field.type !== 'select')
      ? field
      : { ...field, value: usual[field.name], text: textOf(field, usual[field.name]) },
  ),
});
