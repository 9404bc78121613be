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
  /** What the customer has to do, where the sentence leads into a list of it. */
  steps?: string[];
  /** The title of `points`, where the sentence does not lead into them. */
  title?: string;
  points: Point[];
}

/** A sentence, or several routes of which any one will do. */
export type Point = string | string[];

function refusalOf({ t, say }: Wording, causes: Condition[], { program, shown }: Assessment): Omit<Headline, 'mark'> {
  const missed = isWindowPast(program, shown.result.appliedOn);
  return {
    text: shown.result.phase === 'ended' ? t.ended.refused : t.verdict.refused,
    points: causes.map(({ test, refusal, label }) =>
      test === 'applied' && missed ? t.missedWindow : refusal ? say(refusal) : t.unmet(say(label!)),
    ),
  };
}

/** No condition is at fault, so the retailer's summary stands as the reason, after any basic charge of 0. */
const nothingOf = (
  { t, say }: Wording,
  { isCertain, zero }: Extract<Verdict, { kind: 'nothing' }>,
  { program, shown }: Assessment,
): Headline => ({
  mark: isCertain ? 'unmet' : 'unknown',
  text: shown.result.phase === 'ended' ? t.ended.nothing : isCertain ? t.verdict.nothing : t.likelyNothing,
  points: [...(zero && zero === basicChargeQuestion(program) ? [t.noBasic] : []), say(program.summary)],
});

/** One step makes a sentence, if it has words for that. Any more make a list. */
function offerOf(
  { t, say }: Wording,
  toMeet: Condition[],
  { program, household }: Assessment,
): Pick<Headline, 'text' | 'steps'> {
  const retailer = mustJoin(program, household) ? say(program.retailer) : undefined;
  const ofPlan = toMeet.find(isOfPlan);
  const others = toMeet.filter((one) => !isOfPlan(one));
  const steps = others.map(({ remedy, label }) => say(remedy ?? label!));
  if (ofPlan ?? retailer) steps.push(ofPlan?.remedy && !retailer ? say(ofPlan.remedy) : t.takePlan(retailer));
  const { offer } = others[0] ?? ofPlan ?? {};
  if (steps.length > 1 || (others[0] && !offer)) return { text: t.bySteps(steps.length), steps };
  return { text: offer ? t.offer(say(offer)) : retailer ? t.offer(t.takeListedPlan(retailer)) : t.switchPlan };
}

/** Each thing that a route needs is a sentence of its own. */
function routeText(wording: Wording, condition: Condition): string {
  const { t, say } = wording;
  if (condition.label) return say(condition.label);
  return partsOf(condition)
    .map((part) => routeText(wording, part))
    .join(condition.test === 'all' ? t.stop : t.cases.or);
}

function pointsOf(wording: Wording, condition: Condition): Point[] {
  if (condition.label) return [wording.say(condition.label)];
  const parts = partsOf(condition);
  return condition.test === 'all' || !parts[1]
    ? parts.flatMap((part) => pointsOf(wording, part))
    : [parts.map((part) => routeText(wording, part))];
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
    ...toCheck.flatMap((one) => pointsOf(wording, one)),
  ];
  const naming = (text: string, points = all.slice(1)): Omit<Headline, 'mark'> => ({ text, title: t.alsoIf, points });
  if (kind === 'offer') {
    return { ...offerOf(wording, toMeet, assessment), title: t.alsoIf, points: all };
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
  if (kind === 'ask-retailer' && shown.result.phase === 'ended') return naming(t.ended.askRetailer, all);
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
  const { steps, ...full } = headlineOf(wording, claims, assessment);
  const headline = steps ? { ...full, text: wording.t.afterSteps(steps.length) } : full;
  const isOpen =
    hasFigure(claims.verdict) && claims.verdict.kind !== 'may-earn' && !claims.lookBack && headline.points.length > 0;
  return isOpen ? { ...headline, text: wording.t.withConditions(headline.text, headline.points.length) } : headline;
}
