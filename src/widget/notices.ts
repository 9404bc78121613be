import { html, nothing } from 'lit';
import type { Day } from '../basics/calendar.js';
import type { Issue } from '../basics/input-error.js';
import { HEADING, type Markup, type View } from './view.js';
import type { Wording } from './wording/wording.js';

const MOST_ISSUES_SHOWN = 5;

export const problemNotice = (view: Wording, title: string, issues: Issue[] = []): Markup =>
  html`<div class="notice problem" role="alert">
    <b>${title}</b>
    ${issues.slice(0, MOST_ISSUES_SHOWN).map((found) => html`<p>${found.path && `${found.path}: `}${view.explain(found)}</p>`)}
  </div>`;

export const loadingNotice = ({ t }: Wording): Markup => html`<p class="muted" role="status">${t.loading}</p>`;

/** Says plainly when the day shown is not today. */
export function dayNotice({ t, day, dispatch, context, today }: View, asOf: Day): Markup {
  if (asOf === today) return nothing;
  return html`<p class="notice row day screen-only">
    <b>${t.notToday(day(asOf))}</b>
    ${asOf === context.day ? nothing : html`<button class="link" @click=${() => dispatch({ type: 'show-day' }, HEADING)}>${t.dropDay}</button>`}
  </p>`;
}
