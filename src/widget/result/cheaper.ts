import { html, nothing } from 'lit';
import { withCommas } from '../../basics/commas.js';
import type { Difference } from '../../estimate/compare/compare.js';
import type { Precision } from '../../estimate/outlook.js';
import { isPlanToChoose, OTHER } from '../../format/questions.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import { presentPlans } from '../../interview/steps/switching.js';
import { comparisonOf } from '../../interview/verdict/claims.js';
import { type Finding, type Switching, wouldSwitch } from '../../interview/verdict/switching.js';
import { WHOLE_COUNTRY } from '../../prices/price-book.js';
import { renderForm } from '../controls/form.js';
import type { Markup, View } from '../view.js';
import { benefitText, figureOf, yen } from '../wording/figures.js';
import { planName, sharpenText, titleOf, worded } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';
import { stepLink } from './pieces.js';
import { mark } from './verdict.js';
import type { Step } from '../../interview/state/step.js';

/** The sentence, with its range where it names an amount. */
function findingText(
  wording: Wording,
  { sign, amount }: Finding,
  precision: Precision,
  word: (main: string) => string,
): string {
  const { main, range } = figureOf(wording, amount.low === amount.high ? precision : 'rough', amount);
  return word(main) + (range && (sign === 'cheaper' || sign === 'dearer') ? wording.t.aside(range) : '');
}

/** A dearer result is as plain as a cheaper one. */
const renderFinding = ({ sign }: Finding, text: string): Markup =>
  html`<p class="marked ${sign}">
    ${mark(({ cheaper: 'met', dearer: 'ask-retailer', same: 'unknown', depends: 'unknown' } as const)[sign])}<b
      >${phrased(text)}</b
    >
  </p>`;

function fuelText(wording: Wording, { sides }: Difference, assessment: Assessment): string {
  const { t, billMonth } = wording;
  const each = sides.map(({ plan, fuelMonth, isFuelOwn, fuelCapped }) =>
    t.cheaper.side(planName(wording, plan, assessment), billMonth(fuelMonth), isFuelOwn, fuelCapped),
  );
  return t.cheaper.fuel(each.join(' / '));
}

/** What can be said of the two plans. It has no fields, so paper can have it too. */
export function renderComparison(wording: Wording, switching: Switching, assessment: Assessment): Markup {
  const { t, billMonth } = wording;
  const night = switching.warnsOfNightRate ? t.space + t.cheaper.nightRate : '';
  if (!('difference' in switching)) {
    const why = (t.cheaper.whyNot as Record<string, string>)[switching.kind];
    const warning = (switching.kind !== 'same-plan' || wouldSwitch(assessment)) && t.cheaper.mayBeDearer + night;
    return html`<p class="small">${[why, warning].filter(Boolean).join(t.space)}</p>`;
  }
  const { difference, plans } = switching;
  const [first, second] = difference.sides.map(({ plan }) => planName(wording, plan, assessment)) as [string, string];
  const kwh = withCommas(difference.kwh);
  const campaign = benefitText(wording, assessment.program, assessment.shown, ({ lead }) => lead);
  const onTop =
    campaign && !assessment.program.discount.insideBill
      ? html`<p class="small">${t.cheaper.onTop(campaign)}</p>`
      : nothing;
  const basis = (text: string): Markup =>
    html`<p class="muted">${text}${t.space}${fuelText(wording, difference, assessment)}${night}</p>`;
  if (switching.kind === 'bill')
    return html`${renderFinding(
      switching.plans,
      findingText(wording, switching.plans, 'exact', (main) => t.cheaper.thatMonth(switching.plans.sign, main)),
    )}
    ${onTop}
    ${basis(t.cheaper.ofBill(billMonth(difference.months[0]!), kwh, yen(wording, 'exact', difference.now), first))}`;
  const { during, kwhAfter } = switching;
  const line = (finding: Finding | undefined, when: string): Markup =>
    finding
      ? renderFinding(
          finding,
          findingText(wording, finding, 'rough', (main) => t.cheaper.finding(when, finding.sign, main)),
        )
      : nothing;
  return html`<div>${line(during, t.cheaper.during)} ${line(plans, during ? t.cheaper.after : t.cheaper.without)}</div>
    ${during ? nothing : onTop} ${basis(t.cheaper.ofPlans(first, second, kwh, kwhAfter && withCommas(kwhAfter)))}`;
}

/** What the customer can tell us next, to get a comparison or a closer one. */
function renderPrompts(view: View, switching: Switching, assessment: Assessment): Markup {
  const { t, context } = view;
  const { program, household, actual } = assessment;
  if (switching.kind === 'needs-new-plan') {
    const isOnAnother = household.input.answers?.plan === OTHER && !isPlanToChoose(program);
    return stepLink(view, isOnAnother ? { kind: 'newPlan' } : stepOfQuestion('plan'), t.cheaper.choosePlan);
  }
  if (switching.kind === 'same-plan' && !household.input.answers?.plan)
    return stepLink(view, stepOfQuestion('plan'), titleOf(stepOfQuestion('plan'), view, assessment));
  const wantsBill =
    switching.kind === 'needs-present' ||
    (switching.kind === 'plan' &&
      !household.usage?.total &&
      [switching.during?.sign, switching.plans?.sign].includes('depends'));
  const unit = 'difference' in switching && switching.difference.lacksSize;
  const size: Step | undefined = unit ? { kind: 'size', unit } : undefined;
  return html`${size ? stepLink(view, size, sharpenText(view, size, assessment)) : nothing}
  ${wantsBill && !context.isStaff ? stepLink(view, { kind: 'total' }, t.cheaper.withBill) : nothing}
  ${switching.kind === 'needs-present' && actual.supplier.area === WHOLE_COUNTRY ? stepLink(view, stepOfQuestion('prefecture'), t.cheaper.chooseArea) : nothing}`;
}

/** For someone who would switch, or who has asked. */
export const comparisonShown = (assessment: Assessment): Switching | undefined =>
  wouldSwitch(assessment) || assessment.visit.unfolded.includes('cheaper') || assessment.entries.switching?.answer
    ? comparisonOf(assessment)
    : undefined;

export function renderCheaper(view: View, assessment: Assessment): Markup {
  const switching = comparisonShown(assessment);
  if (!switching) return nothing;
  const { t } = view;
  const form = worded(formOf({ kind: 'switching' }, assessment), view, assessment);
  const asksPlan =
    (['needs-present', 'plan', 'same-plan'].includes(switching.kind) ||
      (['unpriced', 'unfit'].includes(switching.kind) && form.isAnswered)) &&
    (form.isAnswered || presentPlans(assessment).length > 0);
  return html`<section class="cheaper stack" part="section">
    <h3 id="fold-cheaper" tabindex="-1">${t.section.cheaper}</h3>
    ${switching.kind === 'needs-present' ? html`<p class="small">${t.cheaper.ask}</p>` : nothing}
    ${renderComparison(view, switching, assessment)} ${asksPlan ? renderForm(view, form) : nothing}
    <div class="prompts">${renderPrompts(view, switching, assessment)}</div>
  </section>`;
}
