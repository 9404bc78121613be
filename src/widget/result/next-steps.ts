import { html, nothing } from 'lit';
import { daysBetween } from '../../basics/calendar.js';
import type { Remark } from '../../engine/result.js';
import type { Assessment } from '../../interview/assess.js';
import type { Markup, View } from '../view.js';
import { remarkList, section } from './pieces.js';

const titledList = (view: View, title: string, remarks: Remark[]): Markup =>
  remarks.length > 0
    ? html`<div>
        <h4>${title}</h4>
        ${remarkList(view, remarks)}
      </div>`
    : nothing;

export function renderNextSteps(
  view: View,
  { program, household, setup: { asOf }, actual: { result } }: Assessment,
): Markup {
  const { t, day } = view;
  const { phase, eligibility, papers, notes } = result;
  const { window } = program;
  if (eligibility === 'ineligible') return nothing;
  const retailer = view.say(program.retailer);
  if (phase === 'ended') return section('next', t.section.next, html`<p>${t.checkOldBills(retailer)}</p>`);
  const appliedOn = household.input.answers?.appliedOn as string | undefined;
  const hasApplied = household.applied || (appliedOn && appliedOn < asOf);
  const url = phase === 'open' && !hasApplied && view.applyUrlOf(program);
  let deadline = t.applyBy(day(window.to), daysBetween(asOf, window.to));
  if (phase === 'upcoming') deadline = t.applyBetween(t.fromTo(day(window.from), day(window.to)));
  if (phase === 'closed') deadline = t.closedAsk(retailer);
  if (hasApplied) deadline = t.checkBills;
  if (window.automatic) deadline = t.noApplication;
  return section(
    'next',
    t.section.next,
    html`<p><b>${deadline}</b></p>
      ${titledList(view, t.papers, papers)} ${titledList(view, t.notes, notes)}
      ${url ? html`<a class="button primary screen-only" part="apply" href=${url} target="_blank" rel="noopener" @click=${() => view.onApply(program)}>${t.apply}</a>` : nothing}`,
  );
}
