import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { sentenceOf } from '../../basics/language.js';
import { claimsOn, type OfferClaims } from '../../interview/home/claims.js';
import { HEADING, type Markup } from '../view.js';
import { phrased } from '../wording/phrases.js';
import { againstName, renderTag } from './hero.js';
import { aboutYen, planName, type Quoting } from './quoting.js';

export function planLine(view: Quoting, claims: OfferClaims): Markup {
  const { t, q, say } = view;
  const { offer, outcome, saving, year, isPresent } = claims;
  const conditions = offer.openConditions.map(({ label }) => say(label)).join(t.comma);
  return html`<span>
      <b>${planName(view, offer.plan)}</b> ${renderTag(view, claims)}
      ${offer.description ? html`<small>${phrased(say(offer.description))}</small>` : nothing}
      ${conditions ? html`<small>${q.onlyFor(conditions)}</small>` : nothing}
    </span>
    <span>
      <b class="${outcome.endsWith('cheaper') ? 'gain' : ''} ${outcome.startsWith('likely') ? 'likely' : ''}"
        >${isPresent ? '' : phrased(q.verdict(outcome, aboutYen(view, saving)))}</b
      >
      <small>${q.perYear(aboutYen(view, year))}</small>
    </span>`;
}

/** Every plan in order, and then those that this home cannot have, with the reason. */
export function renderPlans(view: Quoting): Markup {
  const { q, home, context, dispatch } = view;
  const { offers, shown } = claimsOn(home);
  const against = againstName(view);
  const row = (claims: OfferClaims): Markup =>
    html`<li>
      <button
        class="plan item"
        part="plan"
        aria-pressed=${claims.offer === shown?.offer}
        @click=${() => dispatch({ type: 'choose', chosen: { plan: claims.offer.plan } }, ...(context.isStaff ? [] : [HEADING]))}
      >
        ${planLine(view, claims)}
      </button>
    </li>`;
  return html`<h3>${q.plans}</h3>
    ${against && offers[0] ? html`<p class="muted">${q.comparedWith(against)}</p>` : nothing}
    <ul class="plans">
      ${repeat(offers, ({ offer }) => offer.plan, row)}
      ${home
        .quote()
        .leftOut.map(
          ({ plan, why }) =>
            html`<li class="plan left-out" part="plan">
              <b>${planName(view, plan)}</b><small>${sentenceOf(q.notes, why)}</small>
            </li>`,
        )}
    </ul>`;
}
