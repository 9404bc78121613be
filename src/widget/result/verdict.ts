import { html } from 'lit';
import type { ConditionState, Result } from '../../engine/result.js';
import type { Markup, View } from '../view.js';

const MARKS: Record<ConditionState, string> = {
  met: 'M7 12.5l3.5 3.5 6.5-7.5',
  unmet: 'M8 8l8 8m0-8l-8 8',
  'ask-retailer': 'M12 6.5v7m0 3.5v.1',
  unknown: 'M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1-1.5 2m0 3.2v.1',
};

/** A shape as well as a colour. The words beside it carry the meaning for a screen reader. */
export const mark = (state: ConditionState): Markup =>
  html`<svg class="mark ${state}" viewBox="0 0 24 24" aria-hidden="true">
    <circle cx="12" cy="12" r="11" />
    <path d=${MARKS[state]} />
  </svg>`;

export const verdictState = ({ eligibility }: Result): ConditionState =>
  eligibility === 'eligible' ? 'met' : eligibility === 'ineligible' ? 'unmet' : eligibility;

export const verdictText = ({ t }: View, { phase, eligibility }: Result): string =>
  (phase === 'ended' ? t.pastVerdict : t.verdict)[eligibility];

/** An ended program is never money to be had, and an open verdict makes the amount conditional. */
export function totalLabel({ t }: View, { phase, eligibility }: Result): string {
  const label = phase === 'ended' ? t.pastTotal : t.total;
  return eligibility === 'eligible' ? label : t.ifEligible(label);
}
