import { html, nothing } from 'lit';
import { daysBetween } from '../../engine/calendar.js';
import type { Remark } from '../../engine/result.js';
import type { Assessment } from '../assess.js';
import type { Markup, View } from '../view.js';
import { remarkList, section } from './shared.js';

const titledList = (view: View, title: string, remarks: Remark[]): Markup =>
  remarks.length > 0
    ? html`<div>
        <h4>${title}</h4>
        ${remarkList(view, remarks)}
      </div>`
    : nothing;

export function renderNextSteps(view: View, { program, progress, actual: { result } }: Assessment): Markup {
  const { t, asOf, day } = view;
  const { phase, eligibility, papers, notes } = result;
  const { window } = program;
  if (eligibility === 'ineligible') return nothing;
  const retailer = view.say(program.retailer);
  if (phase === 'ended') return section('next', t.section.next, html`<p>${t.checkOldBills(retailer)}</p>`);
  const appliedOn = progress.input.answers?.appliedOn as string | undefined;
  const hasApplied = progress.applied || (appliedOn && appliedOn < asOf);
  const url = phase === 'open' && !hasApplied && view.applyUrlOf(program);
  let deadline = t.applyBy(day(window.to), daysBetween(asOf, window.to));
  if (phase === 'upcoming') deadline = t.applyBetween(t.fromTo(day(window.from), day(window.to)));
  if (phase === 'closed') deadline = t.closedAsk(retailer);
  if (hasApplied) deadline = t.checkBills;
  if (window.automatic) deadline = t.noApplication;
  const onApply = (): void => view.emit('denki-apply', { program: program.id });
  return section(
    'next',
    t.section.next,
    html`<p><b>${deadline}</b></p>
      ${titledList(view, t.papers, papers)} ${titledList(view, t.notes, notes)}
      ${url ? html`<a class="button primary screen-only" part="apply" href=${url} target="_blank" rel="noopener" @click=${onApply}>${t.apply}</a>` : nothing}`,
  );
}
