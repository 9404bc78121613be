import { html } from 'lit';
import type { Estimate } from '../../estimate/estimate.js';
import type { ConditionState } from '../../engine/result.js';
import type { Condition, Program } from '../../format/program.js';
import { isPlanToChoose } from '../../format/questions.js';
import { answersIn } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import type { Verdict } from '../../interview/verdict/verdict.js';
import type { Markup } from '../view.js';
import { figureOf, offeringsOf, payoutText } from '../wording/figures.js';
import { inUnitOf, type Wording } from '../wording/wording.js';

const MARKS: Record<ConditionState | 'offer', string> = {
  met: 'M7 12.5l3.5 3.5 6.5-7.5',
  unmet: 'M8 8l8 8m0-8l-8 8',
  'ask-retailer': 'M12 6.5v7m0 3.5v.1',
  unknown: 'M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1-1.5 2m0 3.2v.1',
  offer: 'M7 12h10m-4-4.5l4.5 4.5l-4.5 4.5',
};

export type Mark = keyof typeof MARKS;

/** A shape as well as a colour. The words beside it carry the meaning for a screen reader. */
export const mark = (state: Mark): Markup =>
  html`<svg class="mark ${state}" viewBox="0 0 24 24" aria-hidden="true">
    <circle cx="12" cy="12" r="11" />
    <path d=${MARKS[state]} />
  </svg>`;

const VERDICT_MARKS: Record<Verdict['kind'], Mark> = {
  qualifies: 'met',
  'was-due': 'ask-retailer',
  if: 'unknown',
  switch: 'offer',
  offer: 'offer',
  'ask-retailer': 'ask-retailer',
  refused: 'unmet',
  nothing: 'unmet',
  repaid: 'ask-retailer',
};

export const verdictMark = ({ kind }: Verdict): Markup => mark(VERDICT_MARKS[kind]);

/** The one condition left open, where it is the plan and so can be said in the verdict itself. */
export function lonePlanCondition(verdict: Verdict, { language }: Wording): Condition | undefined {
  const [first, second] = verdict.kind === 'if' && language === 'ja' ? verdict.toCheck : [];
  return first && !second && `${answersIn(first)}` === 'plan' ? first : undefined;
}

export function verdictText(plain: Wording, verdict: Verdict, { program, shown, household }: Assessment): string {
  const wording = inUnitOf(plain, shown.reward);
  const { t, say } = wording;
  const plan = lonePlanCondition(verdict, wording);
  if (plan) return t.qualifiesIf(say(plan.label!));
  if (verdict.kind === 'refused' && shown.result.phase === 'ended') return t.wasRefused;
  // They have just said that they would switch, to a plan that does not qualify.
  if (verdict.kind === 'switch' && verdict.toMeet.length > 0 && isPlanToChoose(program)) return t.switchToListed;
  if (verdict.kind !== 'was-due') return t.verdict[verdict.kind];
  const { outlook, precision } = offeringsOf(wording, program, shown)[0]!;
  const needsNoApplication =
    program.window.automatic || household.applied === false || household.input.answers?.appliedOn;
  return t.wasDue(
    figureOf(wording, precision, outlook.total).main,
    needsNoApplication ? undefined : 'applied',
    verdict.toCheck.length > 0,
  );
}

/** All the figures in one line, for a screen reader, a card and the tablet's bar. */
export const amountsText = (wording: Wording, program: Program, estimate: Estimate): string =>
  [estimate, ...estimate.extras]
    .flatMap((payout) => payoutText(wording, program, { ...estimate, ...payout }) ?? [])
    .join(wording.t.stop);
