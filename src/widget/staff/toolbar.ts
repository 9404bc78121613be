import { html, nothing } from 'lit';
import { attempt, InputError } from '../../engine/input-error.js';
import { phaseOf } from '../../engine/phase.js';
import type { Example, Program } from '../../engine/program/types.js';
import { parseDate } from '../../engine/typing/date.js';
import { dayNotice } from '../notices.js';
import { renderControl } from '../questions/controls.js';
import { type Field, textOf } from '../questions/field.js';
import { newVisit } from '../session.js';
import { HEADING, markStarted, type Markup, type View } from '../view.js';

const DAY_FIELD = 'as-of';

/** What is wrong with the date control's text. Blank is fine: it means the usual day. */
export function dayProblem({ session: { asOfDraft } }: View): InputError | undefined {
  const day = asOfDraft?.trim() && attempt(() => parseDate(asOfDraft));
  return day instanceof InputError ? day : undefined;
}

function renderDayControl(view: View): Markup {
  const { t, session } = view;
  const field: Field = { name: DAY_FIELD, type: 'date', label: t.staff.day };
  const problem = session.typingIn?.form === DAY_FIELD ? undefined : dayProblem(view)?.issues[0];
  const onChange = (texts: Record<string, string>): void => {
    const text = (session.asOfDraft = texts[DAY_FIELD]!);
    session.typingIn = { form: DAY_FIELD, field: DAY_FIELD };
    if (!dayProblem(view)) session.asOf = text.trim() ? parseDate(text) : undefined;
    view.refresh();
  };
  const settle = (): void => {
    session.typingIn = undefined;
    view.refresh();
  };
  const text = session.asOfDraft ?? textOf(field, view.asOf);
  const control = {
    field,
    id: DAY_FIELD,
    title: t.staff.day,
    text,
    problem: problem && view.explain(problem),
    onChange,
  };
  return renderControl(view, { ...control, onEnter: settle, onBlur: settle }, false);
}

export const renderToolbar = (view: View): Markup =>
  html`<div class="row toolbar screen-only">
    ${renderDayControl(view)} ${dayNotice(view)}
    <button class="button" part="button" @click=${() => print()}>${view.t.print}</button>
    <button class="button primary" part="button" @click=${view.reset}>${view.t.staff.nextCustomer}</button>
  </div>`;

function showDay(view: View, day: string): void {
  view.session.asOf = day;
  view.session.asOfDraft = undefined;
}

/** A program's worked examples double as its sample households. */
export function renderSamples(view: View, program: Program): Markup {
  const { t, session } = view;
  const isOpen = phaseOf(program, view.asOf) === 'open';
  const load = ({ input, asOf }: Example): void => {
    session.program = program.id;
    session.visits.set(program.id, newVisit({ input, isSample: true }));
    markStarted(view, program);
    if (!isOpen) showDay(view, asOf);
    view.refresh();
  };
  const showOpen = (): void => {
    session.program = program.id;
    showDay(view, program.window.from);
    view.refresh(HEADING);
  };
  return html`<div class="row">
    ${program.examples?.map(
      (example) =>
        html`<button class="button chip" part="button" @click=${() => load(example)}>
          ${t.staff.sample(view.say(example.name))}
        </button>`,
    )}
    ${isOpen ? nothing : html`<button class="link small" @click=${showOpen}>${t.staff.showOpen}</button>`}
  </div>`;
}
