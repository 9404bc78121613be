import { type CSSResult, html, nothing } from 'lit';
import { claimsOn } from '../../interview/home/claims.js';
import { stepNow, unfinishedIn } from '../../interview/home/needed.js';
import { qrCode } from '../result/qr-code.js';
import type { Markup, View } from '../view.js';
import { summaryOf } from '../wording/field-wording.js';
import { inClauses } from '../wording/phrases.js';
import { renderBreakdown } from './breakdown.js';
import { renderChart } from './chart.js';
import { homeForm } from './forms.js';
import { homeLine, mainAssumptions, tickedLabels } from './grounds.js';
import { applyLinkOf, renderBars, renderCautions, renderFigure, type Shown, smallPrintOf } from './hero.js';
import { planLine } from './plans.js';
import { proposalStyles } from './proposal.styles.js';
import { type Quoting, quotingIn } from './quoting.js';

export const styles: CSSResult[] = [proposalStyles];

/** More would not leave it on one page. The plan on screen is always among them. */
const MOST_PLANS = 4;

function renderFoot(view: Quoting, shown: Shown): Markup {
  const { t, q, shop } = view;
  const { name, contact, registration, edition } = shop;
  const link = applyLinkOf(view, shown);
  const terms = [...new Set(shown.campaigns.flatMap(({ terms }) => terms.termsUrl ?? []))];
  return html`<footer>
    ${
      link
        ? html`<figure>
            ${qrCode(link, t.staff.applyQr)}
            <figcaption>${q.qrCaption}</figcaption>
          </figure>`
        : nothing
    }
    <div>
      <p class="shop-line">${[name, contact].filter(Boolean).join(' ')}</p>
      <p>${smallPrintOf(view, shown) + t.space + t.notStatutory}</p>
      <p>${t.labelled(q.restsOn, [q.sameYear, ...mainAssumptions(view, shown)].join(t.space))}</p>
      <p>
        ${[registration && t.registration(registration), terms[0] && t.labelled(t.terms, terms.join(' ')), edition && t.edition(edition)].filter(Boolean).join(' ／ ')}
      </p>
    </div>
  </footer>`;
}

/** The quote on one page of A4. Undefined while there is none to print. */
export function renderProposal(given: View): Markup | undefined {
  const view = quotingIn(given);
  const { t, q, say, day, home, shop, context, today } = view;
  if (home.visit.refusal || home.problems[0] || (context.isStaff ? unfinishedIn(home) : stepNow(home)))
    return undefined;
  const { shown, offers } = claimsOn(home);
  if (!shown) return undefined;
  const { asOf } = home.setup;
  const bill =
    home.request.usage.way === 'total' && t.labelled(q.short.total, summaryOf(homeForm({ kind: 'total' }, view), view));
  const others = offers.filter(({ offer }) => offer !== shown.offer).slice(0, MOST_PLANS - 1);
  const listed = offers.filter((one) => one.offer === shown.offer || others.includes(one));
  return html`<article class="proposal quote">
    <header>
      ${shop.logo ? html`<img src=${shop.logo} alt=${shown.retailer ? say(shown.retailer) : ''} />` : html`<b>${shown.retailer ? say(shown.retailer) : ''}</b>`}
      <p>${q.proposal}<br />${(asOf === today ? t.estimatedOn : t.estimatedNotToday)(day(asOf))}</p>
    </header>
    <div class="hero">
      ${renderFigure(view, shown, false)} ${renderBars(view, shown)}
      <p class="muted">
        ${inClauses([homeLine(view), bill, ...tickedLabels(view)].filter(Boolean).join(q.answersJoin))}
      </p>
    </div>
    <div class="side-by-side">
      <section>${renderBreakdown(view, shown)}</section>
      <section>
        <h3>${q.plans}</h3>
        <ul class="items">
          ${listed.map((one) => html`<li class="item">${planLine(view, one)}</li>`)}
        </ul>
      </section>
    </div>
    <div class="if-room">
      ${shown.isPresent || shown.outcome === 'unknown' ? nothing : renderChart(view, shown, [680, 110])}
    </div>
    ${renderCautions(view, shown)} ${renderFoot(view, shown)}
  </article>`;
}
