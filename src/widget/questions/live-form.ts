import { html, nothing } from 'lit';
import { InputError } from '../../engine/input-error.js';
import { assess, type Assessment } from '../assess.js';
import type { Markup, View } from '../view.js';
import { renderFields } from './fields.js';
import { type Form, submit } from './form.js';

/**
 * A form with no 次へ: each change counts at once.
 * It is built anew before it is read, since what is typed can add or drop fields.
 */
export function renderLiveForm(
  view: View,
  assessment: Assessment,
  build: (assessment: Assessment) => Form,
  onDone?: (isTaken: boolean) => void,
): Markup {
  const form = build(assessment);
  const { visit, program } = assessment;
  const onChange = (before: string): void => {
    const [only, second] = form.fields;
    // With no わからない to press, picking the same answer again takes it back.
    if (!second && only?.type === 'choice' && visit.drafts.get(form.id)?.[only.name] === before)
      visit.drafts.set(form.id, { [only.name]: '' });
    const current = assess(view, program);
    const isTaken = !(current instanceof InputError) && submit(view, current, build(current));
    onDone?.(isTaken);
  };
  return html`${form.hint ? html`<p class="muted hint">${form.hint}</p>` : nothing}
  ${renderFields(view, assessment, form, { onChange, onShortcut: () => onDone?.(true) })}`;
}
