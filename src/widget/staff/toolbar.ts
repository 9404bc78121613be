import { html, nothing } from 'lit';
import { textOf } from '../../basics/typing/field.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { renderForm } from '../controls/form.js';
import { dayNotice } from '../notices.js';
import { HEADING, type Markup, type View } from '../view.js';
import { worded } from '../wording/form-wording.js';

function renderDayControl(view: View, assessment: Assessment): Markup {
  const form = worded(formOf({ kind: 'day' }, assessment), view, assessment);
  // Until it is typed in, it shows the day in use.
  const fields = form.fields.map((field) =>
    form.isTouched ? field : { ...field, text: textOf(field, assessment.setup.asOf) },
  );
  return renderForm(view, { ...form, fields });
}

export const renderToolbar = (view: View, assessment: Assessment): Markup =>
  html`<div class="row toolbar screen-only">
    ${renderDayControl(view, assessment)} ${dayNotice(view)}
    <button class="button" part="button" @click=${() => print()}>${view.t.print}</button>
    <button class="button primary" part="button" @click=${() => view.dispatch({ type: 'wipe' }, HEADING)}>
      ${view.t.staff.nextCustomer}
    </button>
  </div>`;

/** A program's worked examples double as its sample households. */
export function renderSamples(view: View, { program, actual }: Assessment): Markup {
  const { t, dispatch } = view;
  const isOpen = actual.result.phase === 'open';
  const showOpen = (): void => dispatch({ type: 'show-day', day: program.window.from }, HEADING);
  return html`<div class="row">
    ${program.examples?.map(
      (example) =>
        html`<button class="button chip" part="button" @click=${() => dispatch({ type: 'sample', example })}>
          ${t.staff.sample(view.say(example.name))}
        </button>`,
    )}
    ${isOpen ? nothing : html`<button class="link small" @click=${showOpen}>${t.showOpen}</button>`}
  </div>`;
}
