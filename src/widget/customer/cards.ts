import { html, nothing } from 'lit';
import { textIn } from '../../basics/language.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Program } from '../../format/program.js';
import { hasEnglish } from '../../format/texts.js';
import { isBegun } from '../../interview/state/state.js';
import { handsOff } from '../../interview/verdict/placeholders.js';
import { HEADING, type Markup, type View } from '../view.js';
import { phrased } from '../wording/phrases.js';
import { renderStanding } from './standing.js';

/** Absent until the engine has loaded. */
type RenderWorth = (view: View, program: Program) => { markup: Markup; isFinished?: boolean };

/** One company's name is not repeated on each of its cards. */
export const namesRetailer = (program: Program, all: readonly Program[]): boolean =>
  Boolean(program.discount.insideBill) ||
  all.some(
    ({ discount, retailer }) => !discount.insideBill && textIn(retailer, 'ja') !== textIn(program.retailer, 'ja'),
  );

function renderCard(given: View, program: Program, index: number, renderWorth?: RenderWorth): Markup {
  const view = hasEnglish(program) ? given : { ...given, ...given.japanese };
  const { t, say, interview, context, dispatch } = view;
  const isPast = isWindowPast(program, context.day);
  const hasBegun = isBegun(interview.visits[program.id]);
  const worth = renderWorth?.(view, program);
  const label = worth?.isFinished ? t.seeResult : hasBegun ? t.resume : isPast ? t.seeIfGot : t.start;
  return html`<li class="card ${isPast ? 'past' : ''}" part="card" lang=${view.language}>
    ${renderStanding(view, program, context.day)}
    <div>
      ${namesRetailer(program, context.programs) ? html`<p class="muted">${say(program.retailer)}</p>` : nothing}
      <h3 id="card-${index}">${phrased(say(program.name))}</h3>
    </div>
    <div class="worth">${worth?.markup ?? nothing}</div>
    <p class="small">${say(program.summary)}</p>
    <button
      class="button ${isPast ? '' : 'primary'}"
      part="button"
      data-program=${program.id}
      aria-describedby="card-${index}"
      @click=${() => dispatch({ type: 'open', program: program.id }, HEADING)}
    >
      ${label}
    </button>
  </li>`;
}

export const renderCards = (view: View, renderWorth?: RenderWorth): Markup =>
  html`<div>
      <h2 data-heading tabindex="-1">${view.t.title}</h2>
      <p class="muted">
        ${view.t.lead}${view.context.programs.some((program) => handsOff(view.applyUrlOf(program), program)) ? '' : view.t.space + view.t.sendsNothing}
      </p>
    </div>
    <ul class="cards">
      ${view.context.programs.map((program, index) => renderCard(view, program, index, renderWorth))}
    </ul>`;
