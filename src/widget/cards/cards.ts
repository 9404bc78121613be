import { html, nothing } from 'lit';
import { isWindowPast } from '../../engine/phase.js';
import type { Program } from '../../engine/program/types.js';
import { phrased } from '../phrases.js';
import { hasAnswers, visitOf } from '../session.js';
import { HEADING, markStarted, type Markup, type View } from '../view.js';
import { renderStanding } from './standing.js';

export function openProgram(view: View, program: Program, focus?: string): void {
  view.session.program = program.id;
  visitOf(view.session, program.id);
  markStarted(view, program);
  view.refresh(focus);
}

function renderCard(view: View, program: Program, index: number): Markup {
  const { t, say } = view;
  const isPast = isWindowPast(program, view.asOf);
  const isBegun = hasAnswers(view.session.visits.get(program.id));
  const outcome = isBegun ? view.parts.use('journey')?.renderOutcome(view, program) : undefined;
  const label = outcome ? t.seeResult : isBegun ? t.resume : isPast ? t.lookBack : t.start;
  return html`<li class="card" part="card">
    ${renderStanding(view, program)}
    <div>
      <p class="muted">${say(program.retailer)}</p>
      <h3 id="card-${index}">${phrased(say(program.name))}</h3>
    </div>
    <p>${say(program.summary)}</p>
    ${outcome ?? nothing}
    <button
      class="button ${isPast ? '' : 'primary'}"
      part="button"
      aria-describedby="card-${index}"
      @click=${() => openProgram(view, program, HEADING)}
    >
      ${label}
    </button>
  </li>`;
}

export const renderCards = (view: View): Markup =>
  html`<div>
      <h2 data-heading tabindex="-1">${view.t.title}</h2>
      <p class="muted">${view.t.lead}</p>
    </div>
    <ul class="cards">
      ${view.programs.map((program, index) => renderCard(view, program, index))}
    </ul>`;
