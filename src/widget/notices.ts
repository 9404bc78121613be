import { html } from 'lit';
import type { Issue } from '../engine/input-error.js';
import type { Markup, View } from './view.js';

const MOST_ISSUES_SHOWN = 5;

export const problemNotice = (view: View, title: string, issues: Issue[] = []): Markup =>
  html`<div class="notice problem" role="alert">
    <b>${title}</b>
    ${issues.slice(0, MOST_ISSUES_SHOWN).map((found) => html`<p>${found.path && `${found.path}: `}${view.explain(found)}</p>`)}
  </div>`;

export const loadingNotice = ({ t }: View): Markup => html`<p class="muted" role="status">${t.loading}</p>`;
