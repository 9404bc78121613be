import { html, nothing } from 'lit';
import type { Remark } from '../../engine/result.js';
import type { Assessment } from '../../interview/assess.js';
import type { Markup, View } from '../view.js';
import type { Wording } from '../wording/wording.js';
import { remarkList } from './pieces.js';

const titledList = (wording: Wording, title: string, remarks: Remark[]): Markup =>
  remarks.length > 0
    ? html`<div>
        <h4>${title}</h4>
        ${remarkList(wording, remarks)}
      </div>`
    : nothing;

const hasApplied = ({ actual, setup, household }: Assessment): boolean =>
  Boolean(household.applied) || (Boolean(household.input.answers?.appliedOn) && actual.result.appliedOn < setup.asOf);

export const canApply = (assessment: Assessment): boolean =>
  assessment.actual.result.phase === 'open' && !assessment.program.window.automatic && !hasApplied(assessment);

function deadlineText({ t, day, say }: Wording, assessment: Assessment): string {
  const { window, retailer } = assessment.program;
  const { phase } = assessment.actual.result;
  if (phase === 'ended') return t.checkOldBills(say(retailer));
  if (window.automatic) return t.noApplication;
  if (hasApplied(assessment)) return t.checkBills;
  if (phase === 'closed') return t.closedAsk(say(retailer));
  if (!window.to) return phase === 'upcoming' ? t.applyFrom(day(window.from)) : t.applyAnyTime;
  return phase === 'upcoming' ? t.applyBetween(t.fromTo(day(window.from), day(window.to))) : t.applyBy(day(window.to));
}

/** How and when to apply, what to bring, and what to beware of. */
export function renderNextSteps(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { phase, papers, notes } = assessment.actual.result;
  return html`<p><b>${deadlineText(view, assessment)}</b></p>
    ${canApply(assessment) && !view.applyUrlOf(assessment.program) ? html`<p>${t.askHowToApply(view.say(assessment.program.retailer))}</p>` : nothing}
    ${phase === 'ended' ? nothing : html`${titledList(view, t.papers, papers)} ${titledList(view, t.notes, notes)}`}`;
}
