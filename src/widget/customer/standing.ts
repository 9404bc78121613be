import { html, nothing } from 'lit';
import { type Day, daysBetween } from '../../basics/calendar.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import type { Program } from '../../format/program.js';
import type { Markup } from '../view.js';
import type { Wording } from '../wording/wording.js';

const COUNTDOWN_DAYS = 60;
const PHASE_ORDER = ['open', 'upcoming', 'closed', 'ended'];

export function openFirst(programs: readonly Program[], asOf: Day): Program[] {
  const rank = (program: Program): number => PHASE_ORDER.indexOf(phaseOf(program, asOf));
  return [...programs].sort((a, b) => rank(a) - rank(b));
}

export function renderBadge({ t }: Wording, program: Program, asOf: Day): Markup {
  const phase = phaseOf(program, asOf);
  return html`<span class="badge ${phase}">${(program.window.automatic ? t.automaticPhase : t.phase)[phase]}</span>`;
}

/** A badge alone is easily missed. */
export const renderEnded = ({ t, day }: Wording, program: Program, asOf: Day): Markup =>
  phaseOf(program, asOf) === 'ended'
    ? html`<p class="small has-ended">${t.ended.on(day(program.endsOn ?? program.window.to!))}</p>`
    : nothing;

/** Where a program stands on the day of asking. */
export function renderStanding(wording: Wording, program: Program, asOf: Day): Markup {
  const { t, day } = wording;
  const { from, to } = program.window;
  const phase = phaseOf(program, asOf);
  const countdown = (last: Day, words: (days: number) => string): string =>
    daysBetween(asOf, last) <= COUNTDOWN_DAYS ? t.aside(words(daysBetween(asOf, last))) : '';
  const detail = {
    upcoming: () => t.opensOn(day(from)) + countdown(from, t.daysLeft),
    open: () =>
      to ? t.openUntil(day(to)) + countdown(to, (days) => (days === 0 ? t.lastDay : t.daysLeft(days))) : t.noDeadline,
    closed: () => t.closedOn(day(to!)),
    ended: () => t.endedOn(day(program.endsOn ?? to!)),
  }[phase]();
  return html`<p class="standing">${renderBadge(wording, program, asOf)} <span>${detail}</span></p>`;
}
