import { type CSSResult, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { monthOf, monthsBetween } from '../../basics/calendar.js';
import { claimsOn } from '../../interview/home/claims.js';
import { stepsListed, unfinishedIn } from '../../interview/home/needed.js';
import { ticksFor } from '../../interview/home/ticks.js';
import { keyOf, type Step } from '../../interview/state/step.js';
import { renderForm } from '../controls/form.js';
import { byQrCode } from '../staff/apply-qr.js';
import { renderNextCustomer, renderSpeak, toolsOf } from '../staff/buttons.js';
import { HEADING, idOf, type Markup, type View } from '../view.js';
import { renderBreakdown, renderOtherCampaigns } from './breakdown.js';
import { renderChart } from './chart.js';
import { homeForm, renderTicks, shortTitle } from './forms.js';
import { mainAssumptions } from './grounds.js';
import { applyLinkOf, headlineOf, renderBars, renderCautions, renderFigure, type Shown, smallPrintOf } from './hero.js';
import { renderPlans } from './plans.js';
import { billName, type Quoting, quotingIn } from './quoting.js';
import { renderFolds, renderNoPlan, renderProvenance, renderRemarks, renderSharing } from './result.js';
import { tabletStyles } from './tablet.styles.js';

export const styles: CSSResult[] = [tabletStyles];

/** Prices are brought up to date each month, so more than this many without is a fault. */
const MOST_MONTHS_OLD = 2;

function renderField(view: Quoting, step: Step): Markup {
  const form = homeForm(step, view);
  return html`<div class="question asks-${step.kind}" part="question">
    <h3 id=${idOf('step', form.key)} tabindex="-1">${shortTitle(form, view)}</h3>
    ${renderForm(view, { ...form, hint: undefined })}
  </div>`;
}

function renderHomeForm(view: Quoting): Markup {
  const { q, home, dispatch } = view;
  const steps = stepsListed(home);
  const isOfBills = ({ kind }: Step): boolean => kind === 'total' || kind === 'kwh';
  const fields = (some: Step[]): unknown => repeat(some, keyOf, (step) => renderField(view, step));
  const addMonths = (): void => dispatch({ type: 'change', step: { kind: 'kwh' } }, '#step-kwh');
  return html`<div class="home-form">
    ${fields(steps.filter((step) => !isOfBills(step)))}
    ${
      ticksFor(home)[0]
        ? html`<div class="question" part="question">
            <h3 id="ticks">${q.short.ticks}</h3>
            ${renderTicks(view, 'ticks')}
          </div>`
        : nothing
    }
    ${fields(steps.filter(isOfBills))}
    ${steps.some(({ kind }) => kind === 'kwh') ? nothing : html`<p><button class="link small" @click=${addMonths}>${q.byMonth}</button></p>`}
  </div>`;
}

function renderClosing(view: Quoting, shown: Shown, isHeld: boolean): Markup {
  const link = applyLinkOf(view, shown);
  const render = byQrCode(view.home.visit, isHeld, shown.outcome.endsWith('dearer'));
  return link ? render(view, link, () => view.onApplyFor(shown.offer)) : nothing;
}

function renderLiveQuote(view: Quoting, isHeld: boolean): Markup {
  const { shown } = claimsOn(view.home);
  if (!shown)
    return html`${renderNoPlan(view)}
      <div class="band stack">${renderPlans(view)}</div>`;
  const isCompared = !shown.isPresent && shown.outcome !== 'unknown';
  return html`<p class="unseen" role="status">${headlineOf(view, shown)}</p>
    <div class="hero summary-of-quote" part="summary">
      ${renderProvenance(view)} ${renderFigure(view, shown)}
      <div class="stack">${renderCautions(view, shown)} ${renderClosing(view, shown, isHeld)}</div>
      ${renderBars(view, shown)}
    </div>
    <div class="columns">
      <section class="band stack" part="section">
        ${renderPlans(view)}
        <p class="muted">${smallPrintOf(view, shown)}</p>
        ${renderRemarks(mainAssumptions(view, shown))} ${renderFolds(view, shown)}
        ${isHeld ? nothing : renderSharing(view)}
      </section>
      <section class="band stack" part="section">
        ${shown.isPresent ? nothing : renderBreakdown(view, shown)} ${renderOtherCampaigns(view, shown)}
        ${isCompared ? renderChart(view, shown, [336, 130]) : nothing}
      </section>
    </div>`;
}

/** The sales tablet: one form for the home, beside a quote that follows each keystroke. */
export function renderCounter(given: View): Markup {
  const view = quotingIn(given);
  const { t, q, home, context, dispatch, shareUrl } = view;
  const unfinished = unfinishedIn(home);
  const { pricesMonth } = claimsOn(home).shown ?? {};
  const isOld = pricesMonth && monthsBetween(pricesMonth, monthOf(context.day)) > MOST_MONTHS_OLD;
  const [campaign] = context.programs;
  const tool = toolsOf(view, Boolean(unfinished));
  return html`<div class="counter">
    <div class="bar pinned">
      <div class="top">
        <div class="tabs">
          <button class="button tab" part="card" aria-pressed="true"><span>${t.staff.quoteTab}</span></button>
          ${campaign ? html`<button class="button tab" part="card" aria-pressed="false" @click=${() => dispatch({ type: 'open-from-quote', program: campaign.id, plan: claimsOn(home).shown?.offer.plan }, HEADING)}><span>${q.byCampaign}</span></button>` : nothing}
        </div>
        ${pricesMonth && !isOld ? html`<small class="muted">${q.pricesOf(billName(view, pricesMonth))}</small>` : nothing}
        ${renderSpeak(view)} ${tool(t.print, view.print)}
        ${shareUrl ? tool(t.section.share, () => dispatch({ type: 'toggle', part: 'share' }, '#fold-share')) : nothing}
        ${renderNextCustomer(view)}
      </div>
      ${isOld ? html`<p class="notice problem">${q.pricesOld(billName(view, pricesMonth))}</p>` : nothing}
    </div>
    <div class="counter-panes">
      ${renderHomeForm(view)}
      <div class="live-quote quote ${unfinished ? 'held' : ''}">
        ${unfinished ? html`<p class="notice" role="status">${q.notCounted(shortTitle(homeForm(unfinished.step, view), view))}</p>` : nothing}
        ${renderLiveQuote(view, Boolean(unfinished))}
      </div>
    </div>
  </div>`;
}
