import { html, nothing } from 'lit';
import { isDay } from '../engine/calendar.js';
import { renderCards } from './cards/cards.js';
import type { Catalog } from './host/catalog.js';
import { dayNotice, loadingNotice, problemNotice } from './notices.js';
import type { Markup, View } from './view.js';

export interface Situation {
  catalog: Catalog;
  /** The ids that the host names in `programs`. */
  named: string[];
  awaitsLink: boolean;
}

function renderBody(view: View, { catalog, awaitsLink }: Situation): Markup | undefined {
  const { programs, session, parts } = view;
  const chosen = programs.find(({ id }) => id === session.program);
  // What is still loading may be the program wanted, or the second one that calls for cards.
  if (awaitsLink || (catalog.isLoading && !chosen && (session.program || programs.length < 2))) return undefined;
  if (programs.length === 0) return nothing;
  if (view.isStaff) return parts.use('staff')?.renderStaff(view, chosen ?? programs[0]!);
  const program = programs.length === 1 ? programs[0] : chosen;
  return program ? parts.use('journey')?.renderJourney(view, program) : renderCards(view);
}

/** Whatever is wrong with the host's setup, then the screen that the session calls for. */
export function renderScreen(view: View, situation: Situation): Markup {
  const { t, session, parts } = view;
  const { catalog, named } = situation;
  if (!isDay(view.asOf)) return problemNotice(view, t.badAsOf(view.asOf));
  const wanted = new Set([...named, ...session.visits.keys()]);
  const unknown = catalog.isLoading ? [] : [...wanted].filter((id) => !view.peers.some((program) => program.id === id));
  const body = renderBody(view, situation);
  return html`${catalog.failures.map(({ name, issues }) => problemNotice(view, t.fileFailed(name), issues))}
  ${unknown.length > 0 && catalog.failures.length === 0 ? problemNotice(view, t.unknownProgram(unknown.join(', '))) : nothing}
  ${session.linkProblem ? problemNotice(view, t.badLink, [session.linkProblem]) : nothing}
  ${parts.failed ? problemNotice(view, t.partFailed) : nothing}
  ${catalog.isLoading || (!body && !parts.failed) ? loadingNotice(view) : nothing}
  ${view.isStaff ? nothing : dayNotice(view)} ${body}`;
}
