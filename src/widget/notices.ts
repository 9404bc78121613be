import { html, nothing } from 'lit';
import type { Issue } from '../engine/input-error.js';
import { HEADING, type Markup, type View } from './view.js';

const MOST_ISSUES_SHOWN = 5;

export const problemNotice = (view: View, title: string, issues: Issue[] = []): Markup =>
  html`<div class="notice problem" role="alert">
    <b>${title}</b>
    ${issues.slice(0, MOST_ISSUES_SHOWN).map((found) => html`<p>${found.path && `${found.path}: `}${view.explain(found)}</p>`)}
  </div>`;

export const loadingNotice = ({ t }: View): Markup => html`<p class="muted" role="status">${t.loading}</p>`;

/** Says plainly when the day shown is not today. */
export function dayNotice(view: View): Markup {
  const { t, session, asOf, today } = view;
  if (asOf === today) return nothing;
  const dropDay = (): void => {
    session.asOf = session.asOfDraft = undefined;
    view.refresh(HEADING);
  };
  return html`<p class="notice row screen-only">
    <b>${t.notToday(view.day(asOf))}</b>
    ${session.asOf ? html`<button class="link" @click=${dropDay}>${t.dropDay}</button>` : nothing}
  </p>`;
}
