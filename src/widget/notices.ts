import { html, nothing } from 'lit';
import type { Day } from '../basics/calendar.js';
import type { Issue } from '../basics/input-error.js';
import { isWindowPast, phaseOf } from '../engine/eligibility/phase.js';
import type { Program } from '../format/program.js';
import { dayFor, visitOf } from '../interview/state/state.js';
import { HEADING, type Markup, type View } from './view.js';
import type { Wording } from './wording/wording.js';

const MOST_ISSUES_SHOWN = 5;

export const problemNotice = (view: Wording, title: string, issues: Issue[] = []): Markup =>
  html`<div class="notice problem" role="alert">
    <b>${title}</b>
    ${issues.slice(0, MOST_ISSUES_SHOWN).map((found) => html`<p>${found.path && `${found.path}: `}${view.explain(found)}</p>`)}
  </div>`;

export const loadingNotice = ({ t }: Wording): Markup => html`<p class="muted" role="status">${t.loading}</p>`;

/** That the day shown is not today, and that the program has closed since, if it has. */
export function otherDayText(
  { t, day, context, today }: View,
  asOf: Day,
  program?: Program,
  notToday = t.notToday,
): string | undefined {
  if (asOf === today) return undefined;
  if (!program || !isWindowPast(program, context.day) || isWindowPast(program, asOf)) return notToday(day(asOf));
  const { endsOn, window } = program;
  const since =
    phaseOf(program, context.day) === 'ended' ? t.endedOn(day(endsOn ?? window.to!)) : t.closedOn(day(window.to!));
  return notToday(day(asOf)) + t.stop + since;
}

/** Says plainly when the day shown is not today. */
export function dayNotice(view: View, asOf: Day, program?: Program): Markup {
  const { t, dispatch, context } = view;
  const text = otherDayText(view, asOf, program);
  if (!text) return nothing;
  return html`<p class="notice row day screen-only">
    <b>${text}</b>
    ${asOf === context.day ? nothing : html`<button class="link" @click=${() => dispatch({ type: 'show-day' }, HEADING)}>${t.dropDay(view.day(context.day))}</button>`}
  </p>`;
}

function sampleNotice({ t, dispatch, interview, context }: View, { id }: Program): Markup {
  if (!visitOf(interview, id).isSample) return nothing;
  const [text, leave] = context.isStaff ? [t.staff.showingSample, t.staff.leaveSample] : [t.sample, t.leaveSample];
  return html`<p class="notice row sample">
    <b>${text}</b>
    <button class="link" @click=${() => dispatch({ type: 'sample' }, HEADING)}>${leave}</button>
  </p>`;
}

/** Why what is on screen for a program is not this customer's, or not today's. */
export const visitNotices = (view: View, program: Program): Markup =>
  html`${sampleNotice(view, program)} ${dayNotice(view, dayFor(view.interview, program, view.context), program)}`;
