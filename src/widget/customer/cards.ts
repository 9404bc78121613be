import { html, nothing } from 'lit';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Program } from '../../format/program.js';
import { dayFor, isBegun } from '../../interview/state.js';
import { HEADING, type Markup, type View } from '../view.js';
import { phrased } from '../wording/phrases.js';
import { renderStanding } from './standing.js';

/** Absent until the engine has loaded, and nothing can be answered before that. */
type RenderOutcome = (view: View, program: Program) => Markup | undefined;

function renderCard(view: View, program: Program, index: number, renderOutcome?: RenderOutcome): Markup {
  const { t, say, interview, context, dispatch } = view;
  const asOf = dayFor(interview, program, context);
  const isPast = isWindowPast(program, asOf);
  const hasBegun = isBegun(interview.visits[program.id]);
  const outcome = hasBegun ? renderOutcome?.(view, program) : undefined;
  const label = outcome ? t.seeResult : hasBegun ? t.resume : isPast ? t.lookBack : t.start;
  return html`<li class="card" part="card">
    ${renderStanding(view, program, asOf)}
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
      @click=${() => dispatch({ type: 'open', program: program.id }, HEADING)}
    >
      ${label}
    </button>
  </li>`;
}

export const renderCards = (view: View, renderOutcome?: RenderOutcome): Markup =>
  html`<div>
      <h2 data-heading tabindex="-1">${view.t.title}</h2>
      <p class="muted">${view.t.lead}</p>
    </div>
    <ul class="cards">
      ${view.context.programs.map((program, index) => renderCard(view, program, index, renderOutcome))}
    </ul>`;
