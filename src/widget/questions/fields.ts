import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Assessment } from '../assess.js';
import { markStarted, type Markup, type View } from '../view.js';
import { choiceButton, renderControl } from './controls.js';
import type { Field } from './field.js';
import { commit, type Form, typedIn } from './form.js';

export interface FormHandlers {
  /** The draft has changed. `before` is the first changed field's old text. */
  onChange: (before: string) => void;
  onEnter?: () => void;
  onShortcut?: () => void;
}

export const idOf = (...names: string[]): string => names.join('-').replaceAll('.', '-');

/** A form's fields, bound to the visit's drafts and problems. */
export function renderFields(view: View, assessment: Assessment, form: Form, handlers: FormHandlers): Markup {
  const { session } = view;
  const { visit, program } = assessment;
  const { fields, shortcut } = form;
  const problems = visit.problems.get(form.id) ?? [];
  const typingIn = session.typingIn?.form === form.id ? session.typingIn.field : undefined;
  const stopTyping = (): void => {
    session.typingIn = undefined;
    view.refresh();
  };

  const control = (field: Field): Markup => {
    const text = typedIn(form, field, assessment);
    const problem = problems.find(({ path }) => path === field.name);
    // Nobody wants to be told off for a date half typed, or for a field they have yet to reach.
    const isPremature = typingIn !== undefined && (typingIn === field.name || text === '');
    const onChange = (texts: Record<string, string>, isTyping?: boolean): void => {
      // The whole form is kept as typed, since what is stored may be cleared while one field is invalid.
      const shown = fields.map((other) => [other.name, typedIn(form, other, assessment)]).filter(([, typed]) => typed);
      visit.drafts.set(form.id, { ...Object.fromEntries(shown), ...visit.drafts.get(form.id), ...texts });
      session.typingIn = isTyping ? { form: form.id, field: field.name } : undefined;
      markStarted(view, program);
      handlers.onChange(text);
      view.refresh();
    };
    const onEnter = (): void => {
      stopTyping();
      handlers.onEnter?.();
    };
    // Removing a focused field blurs it in the middle of a render, when a refresh would be lost.
    const onBlur = (): void => queueMicrotask(() => void (session.typingIn?.field === field.name && stopTyping()));
    const message = problem && !isPremature ? view.explain(problem) : undefined;
    const id = idOf(form.id, field.name);
    const marksRequired = fields.some((other) => !other.required);
    return renderControl(
      view,
      { field, id, title: form.title, text, problem: message, onChange, onEnter, onBlur },
      marksRequired,
    );
  };

  const grid = (some: Field[]): Markup =>
    html`<div class="fields ${fields.length > 1 ? 'several' : ''}">${repeat(some, ({ name }) => name, control)}</div>`;
  const folded = fields.filter((field) => field.folded);
  const foldedKey = `folded ${form.id}`;
  // Once a folded field is in use it stays in sight, even while it is being cleared.
  if (folded.some((field) => typedIn(form, field, assessment) || problems.some(({ path }) => path === field.name)))
    visit.unfolded.add(foldedKey);
  const takeShortcut = (): void => {
    visit.drafts.delete(form.id);
    markStarted(view, program);
    if (commit(view, assessment, form, shortcut!.values)) handlers.onShortcut?.();
    view.refresh();
  };
  const unplaced = problems.filter(({ path }) => !fields.some(({ name }) => name === path));

  return html`${grid(fields.filter((field) => !field.folded))}
  ${
    folded.length > 0
      ? html`<details ?open=${visit.unfolded.has(foldedKey)}>
          <summary>${form.foldedTitle}</summary>
          ${grid(folded)}
        </details>`
      : nothing
  }
  ${unplaced.map((problem) => html`<p class="error" role="alert">${view.explain(problem)}</p>`)}
  ${shortcut ? html`<div class="choices">${choiceButton(shortcut.label, shortcut.isChosen && !visit.drafts.has(form.id), takeShortcut)}</div>` : nothing}`;
}
