import { html } from 'lit';
import { type Day, daysBetween } from '../../basics/calendar.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import type { Program } from '../../format/program.js';
import type { Markup } from '../view.js';
import type { Wording } from '../wording/wording.js';

const PHASE_ORDER = ['open', 'upcoming', 'closed', 'ended'];

export function openFirst(programs: readonly Program[], asOf: Day): Program[] {
  const rank = (program: Program): number => PHASE_ORDER.indexOf(phaseOf(program, asOf));
  return [...programs].sort((a, b) => rank(a) - rank(b));
}

/** Where a program stands on the day of asking. */
export function renderStanding({ t, day }: Wording, program: Program, asOf: Day): Markup {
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
