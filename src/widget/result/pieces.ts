import { html, nothing } from 'lit';
import type { MonthRow, Remark, Result } from '../../engine/result.js';
import { keyOf, type Step } from '../../interview/step.js';
import { HEADING, idOf, type Markup, type View } from '../view.js';

export const section = (name: string, title: string, body: unknown): Markup =>
  html`<section class="stack ${name}" part="section">
    <h3>${title}</h3>
    ${body}
  </section>`;

export const clauseTag = ({ t }: View, clause: string | undefined): Markup =>
  clause ? html` <small class="clause">${t.clause(clause)}</small>` : nothing;

export const remarkList = (view: View, remarks: Remark[]): Markup =>
  html`<ul class="small">
    ${remarks.map(({ text, clause }) => html`<li>${view.say(text)}${clauseTag(view, clause)}</li>`)}
  </ul>`;

/** Opens a step from the result: as the next screen for a customer, and in the list for staff. */
export const openStep = ({ dispatch, context }: View, step: Step): void =>
  dispatch({ type: 'change', step }, context.isStaff ? `#${idOf('step', keyOf(step))}` : HEADING);

export const stepLink = (view: View, step: Step, label: string): Markup =>
  html`<button class="link screen-only" @click=${() => openStep(view, step)}>${label}</button>`;

/** A period that counts from an unknown day has a first bill and a second, but not yet a June or a July. */
export function rowName(view: View, result: Result, row: MonthRow): string {
  const isAfloat =
    !result.monthsSettled && result.periods.some(({ rule, applies }) => applies && rule.kind === 'relative');
  return isAfloat ? view.t.nthBill(result.months.indexOf(row) + 1) : view.billMonth(row.month);
}
