import { html, nothing } from 'lit';
import type { Remark } from '../../engine/result.js';
import { keyOf, type Step } from '../../interview/state/step.js';
import { HEADING, idOf, type Markup, type View } from '../view.js';
import type { Wording } from '../wording/wording.js';

export const clauseTag = ({ t }: Wording, clause: string | undefined): Markup =>
  clause ? html` <small class="clause">${t.clause(clause)}</small>` : nothing;

export const remarkList = (view: Wording, remarks: Remark[]): Markup =>
  html`<ul class="small">
    ${remarks.map(({ text, clause }) => html`<li>${view.say(text)}${clauseTag(view, clause)}</li>`)}
  </ul>`;

/** Opens a step from the result: as the next screen for a customer, and in the list for staff. */
export const openStep = ({ dispatch, context }: View, step: Step): void =>
  dispatch({ type: 'change', step }, context.isStaff ? `#${idOf('step', keyOf(step))}` : HEADING);

export const stepLink = (view: View, step: Step, label: string): Markup =>
  html`<button class="link" @click=${() => openStep(view, step)}>${label}</button>`;
