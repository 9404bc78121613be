import { html, nothing } from 'lit';
import type { Estimate } from '../../estimate/estimate.js';
import { offeringsOf } from '../../estimate/payment.js';
import { carriesOver, countsByBill } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import type { Claims } from '../../interview/verdict/claims.js';
import { hasFigure } from '../../interview/verdict/verdict.js';
import type { Markup } from '../view.js';
import { basisRemarks, caveatTexts } from '../wording/bases.js';
import {
  amountsOf,
  benefitsIn,
  benefitText,
  figureOf,
  givenText,
  isHeldToBill,
  hasNoGuess,
  plansText,
  yen,
  yenAndSen,
} from '../wording/figures.js';
import { datedPeriod, periodLines } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import { asideOf, inUnitOf, type Wording } from '../wording/wording.js';
import { ifDue } from './verdict.js';

/** What is repaid is all that was received. */
function renderRepayment(wording: Wording, isCertain: boolean, { precision, outlook }: Estimate): Markup {
  const { t } = wording;
  const { main, range } = figureOf(wording, precision, outlook!.total);
  return html`<div class="figures">
    <b>${phrased(t.labelled(isCertain ? t.whatIf.toRepay : t.whatIf.mayRepay, main))}</b>
    ${range ? html`<p class="small">${t.range(range)}</p>` : nothing}
  </div>`;
}

/** A month whose own bill was given is right to the sen, whatever the other months rest on. */
function exactMonths(wording: Wording, { likely, precision, monthPrecision, reward, ownBills }: Estimate): string[] {
  const rows =
    precision === 'exact'
      ? []
      : likely.months.filter(({ month }) => ownBills.includes(month) && monthPrecision[month]?.discount === 'exact');
  if (reward || !likely.monthsSettled || rows.length > 2) return [];
  return rows.map(({ month, discount }) =>
    wording.t.exactMonth(wording.billMonth(month), yenAndSen(wording, 'exact', discount!)),
  );
}

/** Its days are counted from an application that is taken to be made, and dealt with, at once. */
function isEarliest({ program, household, shown: { result, input } }: Assessment): boolean {
  const { answers = {} } = household.input;
  const countsFromApplying = result.periods.some(
    ({ rule, applies }) => applies && rule.kind === 'relative' && !answers[rule.startsOn ?? ''],
  );
  const startsOnJoining = !household.input.supplyStartsOn && result.period?.from === input.supplyStartsOn;
  return (
    Boolean(result.period) &&
    (countsFromApplying || startsOnJoining) &&
    !(program.window.automatic || household.applied || answers.appliedOn)
  );
}

function periodTexts(wording: Wording, assessment: Assessment): string[] {
  const { t } = wording;
  const { program, shown } = assessment;
  const { reward, likely, result, isFilled, precision, input } = shown;
  const { total, remaining, ending, cadence } = likely;
  const isUnderWay =
    result.phase !== 'ended' &&
    shown.open.length === 0 &&
    ending !== 'never' &&
    remaining !== null &&
    remaining !== total;
  const aside = asideOf(
    wording,
    isEarliest(assessment) && datedPeriod(wording, program, shown) && t.ifAppliedOn(wording.day(result.appliedOn)),
    !reward && carriesOver(program.discount) && t.carriesOver,
  );
  return [
    ...(reward && cadence === 'once'
      ? []
      : periodLines(wording, program, shown).map((line) => t.labelled(t.period, line + aside))),
    ...(reward ? [t.labelled(t.reward.given, givenText(wording, reward, shown))] : []),
    ...(isUnderWay ? [t.remaining(yen(wording, isFilled || !input.readingDay ? 'rough' : precision, remaining))] : []),
  ];
}

/** The digits of a sum of money or of points, or of a span between two. */
const DIGITS = /(?<=¥)[\d,.–]*\d|\d[\d,.〜]*(?=円|ポイント| points)/;

function renderLarge(text: string, isGain: boolean): Markup {
  const { 0: digits = '', index = text.length } = DIGITS.exec(text) ?? {};
  const [, before, sign] = /^(.*?)([約¥]?)$/s.exec(text.slice(0, index))!;
  return html`<p class="big-figure sentence ${isGain ? 'gain' : ''} ${digits.length > 7 ? 'long' : ''}">
    ${phrased(before!)}<span>${sign}<b>${digits}</b></span
    >${phrased(text.slice(index + digits.length))}
  </p>`;
}

/** One benefit, large, with its range and its period. Any other kind of plan or reward gets a line. */
export function renderBenefit(plain: Wording, assessment: Assessment, claims: Claims): Markup {
  const { program, shown } = assessment;
  const { verdict } = claims;
  const wording = inUnitOf(plain, shown.reward);
  const { t, say } = wording;
  if (verdict.kind === 'repaid') return renderRepayment(wording, verdict.isCertain, shown);
  const [first, ...others] = hasFigure(verdict) ? offeringsOf(program, shown) : [];
  if (!first) return nothing;
  const { lead, range, rest, monthly } = amountsOf(wording, first);
  const caption = [first.plans && t.onPlan(plansText(wording, program, first)!), shown.reward && say(shown.reward.name)]
    .filter(Boolean)
    .join(t.comma);
  const isPast = shown.result.phase === 'ended';
  const leadIn = caption || (!claims.lookBack && (isPast ? t.ended.leadIn : t.leadIn));
  const [, ...extras] = benefitsIn(shown);
  const lines = [
    ...others.map((other) => {
      const amounts = amountsOf(wording, other);
      return t.labelled(
        t.onPlan(plansText(wording, program, other)!),
        amounts.lead + (amounts.range ? t.aside(amounts.range) : ''),
      );
    }),
    ...exactMonths(wording, shown),
  ];
  return html`<div class="figures">
      ${leadIn ? html`<p class="lead-in">${leadIn}</p>` : nothing}
      ${renderLarge(ifDue(wording, claims, assessment, monthly ?? lead), !isPast)}
      ${monthly ? html`<p class="rest sentence">${phrased(lead)}</p>` : nothing}
      ${range ? html`<p class="muted">${t.range(range)}</p>` : nothing}
      ${rest && !monthly ? html`<p class="rest sentence">${phrased(rest)}</p>` : nothing}
      ${lines.map((line) => html`<p class="small">${phrased(line)}</p>`)}
      ${extras.map((extra) => html`<p class="rest">${phrased(benefitText(wording, program, extra))} <small>${t.labelled(t.reward.given, givenText(wording, extra.reward!, extra))}</small></p>`)}
    </div>
    <div class="period small">${periodTexts(wording, assessment).map((line) => html`<p>${phrased(line)}</p>`)}</div>`;
}

const MOST_ASSUMPTIONS = 3;

/** What must stand beside the figure: what it is worked out from, what is no plan's own, and who decides. */
export function smallPrintOf(wording: Wording, { program, shown }: Assessment): string {
  const { t, say } = wording;
  const { result, caveats, reward } = shown;
  // Beside an exact figure, the caveats are about the other plans.
  const [lead, ...others] = offeringsOf(program, shown);
  const owners =
    lead?.precision === 'exact' ? others.map((other) => plansText(wording, program, other)).join(t.comma) : '';
  const isByReadingDay = result.range && hasNoGuess(shown.precision, shown) && result.missing.includes('readingDay');
  const always = result.assumptions.general.filter(([id]) => /agreed-(too|over)|inside-bill/.test(id));
  const assumptions = [
    ...basisRemarks(wording, always).map(({ text }) => say(text)),
    countsByBill(program.questions).some((id) => typeof shown.input.answers?.[id] === 'number') && t.ask.inAllHint,
    isHeldToBill(shown) && t.heldToBill,
    isByReadingDay && t.byReadingDay,
    ...caveatTexts(wording, caveats).map((text, index) => (owners && index === 0 ? t.labelled(owners, text) : text)),
  ].filter(Boolean);
  return [
    ...(reward ? [t.reward.leavesBill] : []),
    ...assumptions.slice(0, MOST_ASSUMPTIONS),
    t.decides(program.discount.insideBill ? t.yourRetailer : say(program.retailer)),
  ].join(t.space);
}
