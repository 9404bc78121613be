import { html } from 'lit';
import { exact, toAmount } from '../../basics/money.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { ConditionState } from '../../engine/result.js';
import { offeringsOf } from '../../estimate/payment.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import type { Condition } from '../../format/program.js';
import { isPlanToChoose } from '../../format/questions.js';
import { partsOf } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import type { Claims } from '../../interview/verdict/claims.js';
import type { LookBack } from '../../interview/verdict/look-back.js';
import { hasFigure, isOfPlan, mustJoin, type Proviso, type Verdict } from '../../interview/verdict/verdict.js';
import type { Markup } from '../view.js';
import { amountsText, figureOf, yenAndSen } from '../wording/figures.js';
import type { Strings } from '../wording/ja.js';
import { billsText, firstDayText } from '../wording/period-wording.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import type { Prospect } from '../../interview/verdict/verdict.js';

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
  'may-earn': 'unknown',
  'was-due': 'unknown',
  if: 'unknown',
  offer: 'offer',
  'ask-retailer': 'ask-retailer',
  refused: 'unmet',
  nothing: 'unmet',
  repaid: 'ask-retailer',
};

const answerOf = ({ answer }: LookBack): 'yes' | 'no' | 'unsure' =>
  answer === 'yes' || answer === 'no' ? answer : 'unsure';

/** What a result says first: one sentence, and whatever else it rests on or follows from. */
export interface Headline {
  mark: Mark;
  text: string;
  /** The title of `points`, where the sentence does not lead into them. */
  title?: string;
  points: string[];
}

function refusalOf({ t, say }: Wording, causes: Condition[], { program, shown }: Assessment): Omit<Headline, 'mark'> {
  const missed = isWindowPast(program, shown.result.appliedOn);
  return {
    text: shown.result.phase === 'ended' ? t.wasRefused : t.verdict.refused,
    points: causes.map(({ test, refusal, label }) =>
      test === 'applied' && missed ? t.missedWindow : refusal ? say(refusal) : t.unmet(say(label!)),
    ),
  };
}

/** No condition is at fault, so the retailer's summary stands as the reason, after any basic charge of 0. */
const nothingOf = (
  { t, say }: Wording,
  { isCertain, zero }: Extract<Verdict, { kind: 'nothing' }>,
  { program }: Assessment,
): Headline => ({
  mark: isCertain ? 'unmet' : 'unknown',
  text: isCertain ? t.verdict.nothing : t.likelyNothing,
  points: [...(zero && zero === basicChargeQuestion(program) ? [t.noBasic] : []), say(program.summary)],
});

/** The offer in one sentence where each of its steps has words for that, and otherwise as a list. */
function offerOf(
  { t, say }: Wording,
  toMeet: Condition[],
  { program, household }: Assessment,
): { text: string; steps: string[] } {
  const inOrder = toMeet.toSorted((a, b) => Number(isOfPlan(a)) - Number(isOfPlan(b)));
  const joins = mustJoin(program, household);
  const takePlan = t.takeListedPlan(joins ? say(program.retailer) : undefined);
  const words = inOrder.map((one) => (one.offer ? say(one.offer) : isOfPlan(one) ? takePlan : ''));
  if (joins && !toMeet.some(isOfPlan)) words.push(takePlan);
  if (!joins && words.every((one) => one === takePlan)) return { text: t.switchPlan, steps: [] };
  const steps = inOrder.map(({ remedy, label }) => say(remedy ?? label!));
  return words.includes('') ? { text: t.otherOffer, steps } : { text: t.offer(words), steps: [] };
}

/** Each route has a line of its own. A choice inside a route is bracketed. */
function conditionText(wording: Wording, condition: Condition, isInRoute = false): string {
  const { t, say } = wording;
  if (condition.label) return say(condition.label);
  const parts = partsOf(condition);
  const isAll = condition.test === 'all';
  const texts = parts.map((part) => conditionText(wording, part, isInRoute || (isAll && parts.length > 1)));
  if (isAll || !parts[1]) return texts.join(t.plus);
  return isInRoute ? t.aside(texts.join(t.cases.or)).trim() : texts.join(`\n${t.orElse}`);
}

function prospectOf(
  wording: Wording,
  { kind, toMeet, provisos, toCheck }: Prospect,
  assessment: Assessment,
): Omit<Headline, 'mark'> {
  const { t, say } = wording;
  const { program, shown } = assessment;
  const worded = (words: Pick<Strings['proviso'], Proviso>, proviso: Proviso): string =>
    proviso === 'starts-in-time'
      ? words[proviso](firstDayText(wording, shown.result), isPlanToChoose(program))
      : words[proviso];
  const all = [
    ...provisos.map((proviso) => worded(t.proviso, proviso)),
    ...toCheck.map((one) => conditionText(wording, one)),
  ];
  const naming = (text: string, points = all.slice(1)): Omit<Headline, 'mark'> => ({ text, title: t.alsoIf, points });
  if (kind === 'offer') {
    const { text, steps } = offerOf(wording, toMeet, assessment);
    return steps.length > 0 ? { text, points: [...steps, ...all] } : naming(text, all);
  }
  if (kind === 'was-due') {
    const { outlook, precision } = offeringsOf(program, shown)[0]!;
    const amount = figureOf(wording, precision, outlook.total).main;
    return provisos[0] === 'applied'
      ? naming(t.wasDue(amount, 'applied'))
      : { text: t.wasDue(amount, all[0] ? 'open' : undefined), points: all };
  }
  // No condition is in doubt, so the retailer's summary says what the amount goes by.
  if (kind === 'may-earn') return { text: t.verdict[kind], points: [say(program.summary)] };
  if (kind !== 'if') return naming(t.verdict[kind], all);
  if (provisos[0] === 'applied' || (provisos[0] && toCheck.length === 0))
    return naming(t.qualifiesIf(worded(t.provided, provisos[0])));
  return all.length === 1 && isOfPlan(toCheck[0]!)
    ? naming(t.verdict.onPlan)
    : { text: t.qualifiesIf(t.provided.open), points: all };
}

function lookBackPoints(wording: Wording, found: LookBack, assessment: Assessment): string[] {
  const { t, say, billMonth } = wording;
  const ask = t.space + t.lookBack.ask(say(assessment.program.retailer));
  if (found.answer === 'undecided') return [t.lookBack.undecided + ask];
  if (!('printed' in found))
    return [
      found.answer === 'no-line'
        ? t.lookBack.noLine
        : t.lookBack.otherMonth(
            billsText(
              wording,
              assessment.actual.likely.months.map(({ month }) => month),
            ),
          ),
    ];
  const { answer, month, printed, expected, precision } = found;
  const finding = t.lookBack[answer === 'yes' && precision !== 'exact' ? 'near' : answer](
    billMonth(month),
    yenAndSen(wording, 'exact', toAmount(exact(printed))),
    yenAndSen(wording, precision, expected),
  );
  return [answer === 'yes' ? finding : finding + ask];
}

export function headlineOf(plain: Wording, { verdict, lookBack }: Claims, assessment: Assessment): Headline {
  const wording = inUnitOf(plain, assessment.shown.reward);
  const { t } = wording;
  if (lookBack && assessment.shown === assessment.actual) {
    const answer = answerOf(lookBack);
    return {
      mark: ({ yes: 'met', no: 'ask-retailer', unsure: 'unknown' } as const)[answer],
      text: t.lookBack.answer[answer],
      points: lookBackPoints(wording, lookBack, assessment),
    };
  }
  if (verdict.kind === 'nothing' && assessment.shown === assessment.actual)
    return nothingOf(wording, verdict, assessment);
  const words = hasFigure(verdict)
    ? prospectOf(wording, verdict, assessment)
    : verdict.kind === 'refused'
      ? refusalOf(wording, verdict.causes, assessment)
      : { text: t.verdict[verdict.kind], points: [] };
  return { mark: VERDICT_MARKS[verdict.kind], ...words };
}

/** Where a bill did not bear the discount out, its figure is only what would be due. */
export const ifDue = ({ t }: Wording, { lookBack }: Claims, { actual }: Assessment, figure: string): string =>
  figure && lookBack && lookBack.answer !== 'yes' ? t.ifMet(figure, actual.result.phase === 'ended') : figure;

/** All the figures that may be claimed, in one line. */
export const claimedAmounts = (wording: Wording, claims: Claims, assessment: Assessment): string =>
  hasFigure(claims.verdict)
    ? ifDue(wording, claims, assessment, amountsText(wording, assessment.program, assessment.shown))
    : '';

/** For where there is no room for a list: the sentence then says that there is more to it. */
export function gistOf(wording: Wording, claims: Claims, assessment: Assessment): Headline {
  const headline = headlineOf(wording, claims, assessment);
  const isOpen =
    hasFigure(claims.verdict) && claims.verdict.kind !== 'may-earn' && !claims.lookBack && headline.points.length > 0;
  return isOpen ? { ...headline, text: wording.t.withConditions(headline.text, headline.points.length) } : headline;
}
