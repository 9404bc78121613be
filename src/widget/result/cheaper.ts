import { html, nothing } from 'lit';
import { isPlanToChoose, OTHER } from '../../format/questions.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import type { Step } from '../../interview/state/step.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import { presentPlans } from '../../interview/steps/switching.js';
import { switchOf } from '../../interview/verdict/claims.js';
import { type Switching, wouldSwitch } from '../../interview/verdict/switching.js';
import { sizeKeyOf } from '../../prices/compile.js';
import { WHOLE_COUNTRY } from '../../prices/price-book.js';
import { renderForm } from '../controls/form.js';
import type { Markup, View } from '../view.js';
import { sharpenText, titleOf, worded } from '../wording/form-wording.js';
import { stepLink } from './pieces.js';

/** The quote's findings, or a warning while there are none. It has no fields, so paper can have it too. */
export function renderComparison(view: View, switching: Switching, assessment: Assessment): Markup {
  const { t, comparison } = view;
  if (switching.kind === 'sides' && comparison) return comparison.renderFindings(view, assessment);
  const why = (t.cheaper.whyNot as Record<string, string>)[switching.kind];
  const night = switching.warnsOfNightRate ? t.space + t.cheaper.nightRate : '';
  const warning = (switching.kind !== 'same-plan' || wouldSwitch(assessment)) && t.cheaper.mayBeDearer + night;
  return html`<p class="small">${[why, warning].filter(Boolean).join(t.space)}</p>`;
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
  const { onPlan, lacksSize } = view.comparison?.comparisonOf(assessment) ?? {};
  const wantsBill =
    switching.kind === 'needs-present' ||
    (!household.usage?.total && Object.values(onPlan?.findings ?? {}).some((one) => one?.finding === 'depends'));
  const size: Step = { kind: 'size', unit: (actual.tariff && sizeKeyOf(actual.tariff)) ?? 'amperes' };
  return html`${lacksSize ? stepLink(view, size, sharpenText(view, size, assessment)) : nothing}
  ${wantsBill && !context.isStaff ? stepLink(view, { kind: 'total' }, t.cheaper.withBill) : nothing}
  ${switching.kind === 'needs-present' && actual.supplier.area === WHOLE_COUNTRY ? stepLink(view, stepOfQuestion('prefecture'), t.cheaper.chooseArea) : nothing}`;
}

/** For someone who would switch, or who has asked. */
export const comparisonShown = (assessment: Assessment): Switching | undefined =>
  wouldSwitch(assessment) || assessment.visit.unfolded.includes('cheaper') || assessment.entries.switching?.answer
    ? switchOf(assessment)
    : undefined;

/** The quote's code is fetched once there is something to compare. */
export const needsQuote = (assessment: Assessment): boolean => comparisonShown(assessment)?.kind === 'sides';

export function renderCheaper(view: View, assessment: Assessment): Markup {
  const switching = comparisonShown(assessment);
  if (!switching) return nothing;
  const { t } = view;
  const form = worded(formOf({ kind: 'switching' }, assessment), view, assessment);
  const asksPlan =
    switching.kind !== 'needs-new-plan' &&
    (form.isAnswered || (switching.kind !== 'unpriced' && presentPlans(assessment).length > 0));
  return html`<section class="cheaper stack" part="section">
    <h3 id="fold-cheaper" tabindex="-1">${t.section.cheaper}</h3>
    ${switching.kind === 'needs-present' ? html`<p class="small">${t.cheaper.ask}</p>` : nothing}
    ${renderComparison(view, switching, assessment)} ${asksPlan ? renderForm(view, form) : nothing}
    <div class="prompts">${renderPrompts(view, switching, assessment)}</div>
  </section>`;
}
