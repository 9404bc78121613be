import { html } from 'lit';
import { type Day, daysBetween } from '../../engine/calendar.js';
import { phaseOf } from '../../engine/phase.js';
import type { Program } from '../../engine/program/types.js';
import type { Markup, View } from '../view.js';

const PHASE_ORDER = ['open', 'upcoming', 'closed', 'ended'];

export function openFirst(programs: Program[], asOf: Day): Program[] {
  const rank = (program: Program): number => PHASE_ORDER.indexOf(phaseOf(program, asOf));
  return [...programs].sort((a, b) => rank(a) - rank(b));
}

/** Where a program stands on the day of asking. */
export function renderStanding({ t, asOf, day }: View, program: Program): Markup {
  const { from, to, automatic } = program.window;
  const phase = phaseOf(program, asOf);
  const detail = {
    upcoming: () => t.opensOn(day(from), daysBetween(asOf, from)),
    open: () => t.openUntil(day(to), daysBetween(asOf, to)),
    closed: () => t.closedOn(day(to)),
    ended: () => t.endedOn(day(program.endsOn ?? to)),
  }[phase]();
  return html`<p class="standing">
    <span class="badge ${phase}">${(automatic ? t.automaticPhase : t.phase)[phase]}</span> <span>${detail}</span>
  </p>`;
}
