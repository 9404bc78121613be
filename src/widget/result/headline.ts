import { html, nothing } from 'lit';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Condition } from '../../format/program.js';
import { isPlanToChoose } from '../../format/questions.js';
import type { Assessment } from '../../interview/assess.js';
import { isSetByRetailer } from '../../interview/verdict/assumed.js';
import { wouldSwitch } from '../../interview/steps/switching.js';
import type { Verdict } from '../../interview/verdict/verdict.js';
import type { Markup } from '../view.js';
import { basisRemarks, caveatTexts } from '../wording/bases.js';
import {
  type Figure,
  figureOf,
  givenText,
  hasMonthly,
  type Offering,
  offeringsOf,
  payoutText,
  spreadText,
  totalLabel,
  yen,
  yenAndSen,
} from '../wording/figures.js';
import { billsText, firstDayText, periodLines } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { lonePlanCondition } from './verdict.js';

function renderFigure(label: string, { main, range }: Figure, wording: Wording): Markup {
  return html`<div>
    <dt>${label}</dt>
    <dd><b>${main}</b>${range ? html` <small>${wording.t.range(range)}</small>` : nothing}</dd>
  </div>`;
}

/** The monthly figure and the total, and the same in a line for each other kind of plan. */
export function renderFigures(plain: Wording, { program, shown }: Assessment, verdict: Verdict): Markup {
  const wording = inUnitOf(plain, shown.reward);
  const { t } = wording;
  if (verdict.kind === 'repaid') {
    const repaid = { main: yen(wording, shown.precision, verdict.amount) };
    return html`<dl class="figures">
      ${renderFigure(verdict.isCertain ? t.whatIf.kept : t.whatIf.keptAtWorst, { main: wording.amount('0') }, wording)}
      ${renderFigure(verdict.isCertain ? t.whatIf.toRepay : t.whatIf.mayRepay, repaid, wording)}
    </dl>`;
  }
  const [first, ...others] = verdict.kind === 'nothing' ? [] : offeringsOf(wording, program, shown);
  if (!first) return nothing;
  const { outlook, precision, plans } = first;
  const worthOf = (other: Offering): string =>
    hasMonthly(other.outlook)
      ? t.aMonth(spreadText(wording, other.precision, other.outlook.monthly))
      : spreadText(wording, other.precision, other.outlook.total);
  return html`<div>
    ${plans ? html`<p class="small"><b>${t.onPlan(plans)}</b></p>` : nothing}
    ${shown.reward ? html`<p><b>${wording.say(shown.reward.name)}</b></p>` : nothing}
    <dl class="figures">
      ${hasMonthly(outlook) ? renderFigure(t.perMonth, figureOf(wording, precision, outlook.monthly), wording) : nothing}
      ${renderFigure(totalLabel(wording, shown), figureOf(wording, precision, outlook.total), wording)}
    </dl>
    ${others.map((other) => html`<p class="small">${phrased(t.labelled(t.onPlan(other.plans!), worthOf(other)))}</p>`)}
    ${shown.extras.map((extra) => html`<p class="extra"><b>${phrased(payoutText(wording, program, { ...shown, ...extra }) ?? '')}</b> <small>${t.labelled(t.reward.given, givenText(wording, extra.reward!, { ...shown, ...extra }))}</small></p>`)}
  </div>`;
}

/** A month whose own bill was given is right to the sen, whatever the other months rest on. */
export function renderExactMonths(
  wording: Wording,
  { shown: { likely, precision, monthPrecision, reward } }: Assessment,
): Markup {
  const rows =
    precision === 'exact' ? [] : likely.months.filter(({ month }) => monthPrecision[month]?.discount === 'exact');
  if (reward || rows.length === 0 || rows.length > 2) return nothing;
  return html`${rows.map(({ month, discount }) => html`<p><b>${wording.t.exactMonth(wording.billMonth(month), yenAndSen(wording, 'exact', discount!))}</b></p>`)}`;
}

export function renderPeriod(plain: Wording, { shown }: Assessment): Markup {
  const { reward, outlook } = shown;
  const wording = inUnitOf(plain, reward);
  const { t } = wording;
  const { phase } = shown.result;
  const { months, total, remaining, ending } = shown.likely;
  const isUnderWay = phase !== 'ended' && ending !== 'never' && remaining !== null && remaining !== total;
  const lines = (title: string, texts: string[]): Markup =>
    html`<dt>${title}</dt>
      ${texts.map((line) => html`<dd>${phrased(line)}</dd>`)}`;
  return html`<dl class="period">
    ${reward && !hasMonthly(outlook!) ? nothing : lines(t.period, periodLines(wording, shown))}
    ${reward ? lines(t.reward.given, [givenText(wording, reward, shown)]) : nothing}
    ${isUnderWay ? html`<dd class="small">${t.remaining(yen(wording, shown.isFilled ? 'rough' : shown.precision, remaining))}</dd>` : nothing}
    ${
      phase === 'ended' && !reward && months.length > 0
        ? html`<dd class="small">
            ${t.lookOnBills(
              billsText(
                wording,
                months.map(({ month }) => month),
              ),
            )}
          </dd>`
        : nothing
    }
  </dl>`;
}

const conditionList = (title: string, texts: string[]): Markup =>
  texts.length > 0
    ? html`<div class="small">
        <b>${title}</b>
        <ul>
          ${texts.map((text) => html`<li>${text}</li>`)}
        </ul>
      </div>`
    : nothing;

/** Why the household is ruled out, or what it has still to do or to check. */
export function renderConditions(wording: Wording, verdict: Verdict, { program, shown }: Assessment): Markup {
  const { t, say } = wording;
  const labelOf = ({ label }: Condition): string => say(label!);
  if (verdict.kind === 'refused') {
    const missed = isWindowPast(program, shown.result.appliedOn);
    return html`${verdict.causes.map(
      (cause) =>
        html`<p class="cause">
          ${cause.test === 'applied' && missed ? t.missedWindow : cause.refusal ? say(cause.refusal) : t.unmet(labelOf(cause))}
        </p>`,
    )}`;
  }
  if (!('toCheck' in verdict) || lonePlanCondition(verdict, wording)) return nothing;
  return html`${
    verdict.kind === 'offer'
      ? conditionList(
          t.toMeet,
          verdict.toMeet.map(({ remedy }) => say(remedy!)),
        )
      : nothing
  }
  ${conditionList(t.toCheck, verdict.toCheck.map(labelOf))}`;
}

/** What the verdict takes for granted, and what the figure rests on. Each is a short sentence. */
export function provisosOf(wording: Wording, verdict: Verdict, assessment: Assessment): string[] {
  const { t, say } = wording;
  const { program, shown, assumed } = assessment;
  const { result, caveats } = shown;

  const isSwitch = isPlanToChoose(program);
  const startsInTime = result.phase !== 'ended' && assumed.some((id) => isSetByRetailer(program, id));
  const [lead, ...others] = offeringsOf(wording, program, shown);
  const basis = caveatTexts(wording, caveats).join(t.space);
  // Beside an exact figure, the caveats are about the other plans.
  const owners = lead?.precision === 'exact' ? others.map(({ plans }) => plans).join(t.comma) : '';
  return [
    ...(shown.reward ? [t.reward.leavesBill] : []),
    ...(verdict.kind === 'ask-retailer' ? [t.askRetailer(say(program.retailer))] : []),
    ...(result.phase !== 'ended' && wouldSwitch(assessment) ? [t.cheaper.notIncluded] : []),
    ...(result.range && shown.precision === 'exact' && result.missing.includes('readingDay') ? [t.byReadingDay] : []),
    ...(startsInTime ? [(isSwitch ? t.switchBy : t.startBy)(firstDayText(wording, result))] : []),
    ...basisRemarks(
      wording,
      result.assumptions.general.filter(([id]) => /agreed-(too|over)|inside-bill/.test(id)),
    ).map(({ text }) => say(text)),
    ...(basis ? [owners ? t.labelled(owners, basis) : basis] : []),
  ];
}
