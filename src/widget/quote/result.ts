import { html, nothing } from 'lit';
import { claimsOn } from '../../interview/home/claims.js';
import { dayNotice, loadingNotice } from '../notices.js';
import { HEADING, type Markup } from '../view.js';
import { inClauses } from '../wording/phrases.js';
import { renderBreakdown, renderOtherCampaigns } from './breakdown.js';
import { renderChart } from './chart.js';
import {
  allAssumptions,
  answerLines,
  homeLine,
  mainAssumptions,
  renderAnswers,
  renderSharpen,
  renderToApply,
} from './grounds.js';
import { headlineOf, renderApply, renderBars, renderCautions, renderFigure, type Shown, smallPrintOf } from './hero.js';
import { renderPlans } from './plans.js';
import type { Quoting } from './quoting.js';

const isOpen = ({ home }: Quoting, part: string): boolean => home.visit.unfolded.includes(part);

export const renderRemarks = (lines: string[]): Markup =>
  html`<ul class="remarks">
    ${lines.map((line) => html`<li>${line}</li>`)}
  </ul>`;

/** The parts that stay closed, and unbuilt, until they are asked for. */
export function renderFolds(view: Quoting, shown: Shown): Markup {
  const { q, dispatch } = view;
  const fold = (part: string, title: string, body: () => Markup): Markup =>
    html`<h3 class="unfolds">
        <button
          id="fold-${part}"
          aria-expanded=${isOpen(view, part)}
          @click=${() => dispatch({ type: 'toggle', part })}
        >
          ${title}
        </button>
      </h3>
      ${isOpen(view, part) ? html`<div class="unfolded stack">${body()}</div>` : nothing}`;
  return html`<div>
    ${shown.campaigns[0] ? fold('next', q.toApply, () => renderToApply(view, shown)) : nothing}
    ${fold('why', q.assumptions, () => renderRemarks(allAssumptions(view, shown)))}
  </div>`;
}

/** Whose quote it is, and of which day, where that is not this customer's of today. */
export function renderProvenance(view: Quoting): Markup {
  const { q, day, home, context, dispatch } = view;
  const { asOf } = home.setup;
  if (!home.visit.sharedOn) return dayNotice(view, asOf);
  return html`<div class="notice">
    <b>${q.shared(day(asOf))}</b>
    <div class="row">
      ${asOf === context.day ? nothing : html`<button class="button" part="button" @click=${() => dispatch({ type: 'show-day' }, HEADING)}>${q.recalculate}</button>`}
      <button class="link" @click=${() => dispatch({ type: 'wipe' }, HEADING)}>${q.ownAnswers}</button>
    </div>
  </div>`;
}

/** The link to this quote, once it has been asked for, and a word where printing did nothing. */
export function renderSharing(view: Quoting): Markup {
  const { t, shareUrl, tools } = view;
  const isStuck = isOpen(view, 'cannot-print');
  return html`${isStuck ? html`<p class="notice" role="alert">${shareUrl ? t.cannotPrint : t.cannotPrint.replace(/(?<=[。.]).*/, '')}</p>` : nothing}
  ${
    shareUrl && (isStuck || isOpen(view, 'share'))
      ? html`<div class="share stack">
          <h3 id="fold-share" tabindex="-1">${t.section.share}</h3>
          ${tools?.renderQuoteShare(view, view.home, claimsOn(view.home).shown?.offer.plan, answerLines(view)) ?? loadingNotice(view)}
        </div>`
      : nothing
  }`;
}

function renderHome(view: Quoting, shown: Shown | undefined): Markup {
  const { q, dispatch } = view;
  return html`<section class="band the-home" part="section">
    <div class="row">
      <p class="muted">${inClauses(homeLine(view))}</p>
      <button
        class="link"
        aria-expanded=${isOpen(view, 'answers')}
        @click=${() => dispatch({ type: 'toggle', part: 'answers' })}
      >
        ${q.change}
      </button>
    </div>
    ${isOpen(view, 'answers') ? renderAnswers(view) : html`${shown ? renderRemarks(mainAssumptions(view, shown)) : nothing}${renderSharpen(view)}`}
  </section>`;
}

export const renderNoPlan = ({ q }: Quoting): Markup =>
  html`<div class="hero" part="summary"><h2 data-heading tabindex="-1">${q.noPlan}</h2></div>`;

/** A customer's quote. All that they need in order to apply is on its first screen. */
export function renderResult(view: Quoting): Markup {
  const { t, home, dispatch, shareUrl } = view;
  const { shown } = claimsOn(home);
  const band = (body: Markup, name: string): Markup =>
    html`<section class="band stack ${name}" part="section">${body}</section>`;
  const hero =
    shown &&
    html`<p class="unseen" role="status">${headlineOf(view, shown)}</p>
      <div class="hero summary-of-quote" part="summary">
        ${renderProvenance(view)}
        <div class="stack">${renderFigure(view, shown)} ${renderBars(view, shown)}</div>
        <div class="stack">
          ${renderCautions(view, shown)} ${renderApply(view, shown)}
          <p class="muted">${smallPrintOf(view, shown)}</p>
        </div>
      </div>`;
  return html`${hero ?? renderNoPlan(view)} ${renderHome(view, shown)}
    <div class="columns">
      <div>
        ${shown && (!shown.isPresent || shown.offer.couldAdd[0]) ? band(html`${shown.isPresent ? nothing : renderBreakdown(view, shown)}${renderOtherCampaigns(view, shown)}`, 'breakdown') : nothing}
        ${shown && !shown.isPresent && shown.outcome !== 'unknown' ? band(renderChart(view, shown), 'months') : nothing}
      </div>
      <div>
        ${band(renderPlans(view), 'every-plan')}
        ${band(
          html`${shown ? renderFolds(view, shown) : nothing}
            <div class="row">
              ${shown ? html`<button class="button" part="button" @click=${view.print}>${t.print}</button>` : nothing}
              ${shareUrl ? html`<button class="button" part="button" aria-expanded=${isOpen(view, 'share')} @click=${() => dispatch({ type: 'toggle', part: 'share' }, '#fold-share')}>${t.section.share}</button>` : nothing}
              <button class="link" @click=${() => dispatch({ type: 'wipe' }, HEADING)}>${t.startOver}</button>
            </div>
            ${renderSharing(view)}`,
          'tools-of-quote',
        )}
      </div>
    </div>`;
}
