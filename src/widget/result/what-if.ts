import { html, nothing } from 'lit';
import { monthOf } from '../../basics/calendar.js';
import { exact, type Exact, toAmount } from '../../basics/money.js';
import { givenIn } from '../../engine/rewards.js';
import type { Estimate } from '../../estimate/estimate.js';
import { givesAny, hasRange } from '../../estimate/outlook.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { End } from '../../home/margins.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { whatIfsOpenTo } from '../../interview/steps/what-if.js';
import { claimsOf } from '../../interview/verdict/claims.js';
import { hasFigure } from '../../interview/verdict/verdict.js';
import { renderLiveForm } from '../controls/form.js';
import { loadingNotice } from '../notices.js';
import type { Markup, View } from '../view.js';
import { basisRemarks } from '../wording/bases.js';
import { figureOf, isPaid, yen } from '../wording/figures.js';
import { summaryOf, type WordedForm } from '../wording/field-wording.js';
import { worded } from '../wording/form-wording.js';
import { endingsIn, periodLines } from '../wording/period-wording.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { renderBenefit } from './benefit.js';
import { headlineOf } from './verdict.js';

type Kind = WhatIf['kind'];

const formFor = (of: Kind, wording: Wording, assessment: Assessment): WordedForm =>
  worded(formOf({ kind: 'whatIf', of }, assessment), wording, assessment);

/** A reward is still to come when the customer leaves. No program says whether they are then given it. */
const leavesReward = (actual: Estimate, shown: Estimate): boolean =>
  [actual, ...actual.extras].some(({ reward, likely }) =>
    likely.months.some(
      (row) =>
        reward &&
        isPaid(row) &&
        endingsIn(shown.input).some(({ on }) => monthOf(on) <= givenIn(reward, row.month, actual.result)),
    ),
  );

/** What is lost or gained against the actual estimate. */
function effectOf(plain: Wording, { program, visit, actual, shown }: Assessment): string {
  const wording = inUnitOf(plain, actual.reward);
  const { whatIf } = wording.t;
  // Points and yen have no difference to give.
  if (shown.likely.clawback?.amount || (shown.reward !== actual.reward && givesAny(shown))) return '';
  // Public support goes on at the next home.
  if (program.discount.insideBill && visit.whatIf === 'supply-ends') return whatIf.thisHome;
  const gainAt = (end: End): Exact => exact(shown.outlook?.total[end]).minus(actual.outlook!.total[end]);
  const gain = gainAt('likely');
  // An end of the range may move the other way, as it does from amperes that are not known to a size between them.
  if ([gainAt('low'), gainAt('high')].some((end) => !end.isZero() && end.cmp(0) !== gain.cmp(0))) return '';
  const isSure = [actual, shown].every(
    ({ outlook, precision }) => !outlook || (precision === 'exact' && !hasRange(outlook)),
  );
  const precision = isSure ? 'exact' : actual.precision === 'rough' ? 'rough' : 'about';
  const risk = leavesReward(actual, shown) ? whatIf.ungiven : '';
  if (gain.isZero()) return risk || whatIf.same;
  return (
    (gain.gt(0) ? whatIf.gained : whatIf.lost)(yen(wording, precision, toAmount(gain.abs()))) + wording.t.space + risk
  );
}

/** A change of size is measured from the present one, which may be a guess. */
function renderAssumedSize(wording: Wording, { household: { whatIf }, actual }: Assessment): Markup {
  const isResized = whatIf?.kind === 'contract-change' && (whatIf.size ?? whatIf.answers.amperes);
  const [size] = basisRemarks(wording, isResized ? actual.bases.filter(([id]) => id === 'size') : []);
  return size ? html`<p>${wording.t.whatIf.before(wording.say(size.text))}</p>` : nothing;
}

/** In the summary, so that a supposed result is never taken for the real one, on screen or on paper. */
export function renderSupposition(wording: Wording, assessment: Assessment): Markup {
  const { shown, actual, visit } = assessment;
  if (shown === actual) return nothing;
  const form = formFor(visit.whatIf!, wording, assessment);
  return html`<div class="notice supposed">
    <b>${wording.t.whatIf.showing(form.title)}</b>
    <p>${summaryOf(form, wording)}</p>
    <p>${effectOf(wording, assessment)}</p>
    ${renderAssumedSize(wording, assessment)}
  </div>`;
}

/** The same beside the fields, since the summary may be out of sight from there. */
function renderOutcome(wording: View, assessment: Assessment): Markup {
  const { t } = wording;
  const { shown, actual } = assessment;
  if (shown === actual) return nothing;
  const claims = claimsOf(assessment, wording.context);
  const { verdict } = claims;
  const totalOf = ({ outlook, precision, reward }: Estimate): string =>
    figureOf(inUnitOf(wording, reward), precision, outlook!.total).main;
  const effect = effectOf(wording, assessment);
  // Each figure is rounded by itself, so two totals and their difference would not add up.
  const before = effect ? '' : `${totalOf(actual)} → `;
  return html`<div class="notice supposed">
    ${
      hasFigure(verdict)
        ? html`<p>${inUnitOf(wording, actual.reward).t.total} <b>${before}${totalOf(shown)}</b></p>
            <p>${t.labelled(t.period, periodLines(wording, assessment.program, shown).join(t.comma))}</p>`
        : html`<p><b>${headlineOf(wording, claims, assessment).text}</b></p>
            ${renderBenefit(wording, assessment, claims)}`
    }
    <p>${effect}</p>
    ${renderAssumedSize(wording, assessment)}
  </div>`;
}

const MOST_IN_SIGHT = 2;

export function renderWhatIf(view: View, assessment: Assessment): Markup {
  const { t } = view;
  const { household, actual, program, visit } = assessment;
  const kinds = whatIfsOpenTo(household, actual, program, view.context.isStaff);
  if (kinds.length === 0) return nothing;
  const isOpen = whatIfsOpenTo(household, actual, program).includes(visit.whatIf!) || assessment.shown !== actual;
  const chosen = isOpen ? visit.whatIf : undefined;
  const choose = (kind?: Kind): void => view.dispatch({ type: 'what-if', kind }, ...(kind ? [] : ['.chip']));
  const isUnfolded = view.context.isStaff || chosen || visit.unfolded.includes('whatIf');
  const inSight = isUnfolded ? kinds : kinds.slice(0, MOST_IN_SIGHT);
  const showAll = (): void =>
    view.dispatch({ type: 'unfold', part: 'whatIf' }, `.chip:nth-of-type(${MOST_IN_SIGHT + 1})`);
  return html`<h3 id="fold-whatIf" class="unseen" tabindex="-1">${t.section.whatIf}</h3>
    <div class="row">
      ${inSight.map(
        (kind) =>
          html`<button
            class="button chip"
            part="choice"
            aria-pressed=${kind === chosen}
            @click=${() => choose(kind === chosen ? undefined : kind)}
          >
            ${t.whatIf.asks[kind]}
          </button>`,
      )}
      ${inSight.length < kinds.length ? html`<button class="link small" @click=${showAll}>${t.whatIf.more}</button>` : nothing}
    </div>
    ${
      chosen
        ? html`${view.canReadTyping ? renderLiveForm(view, formFor(chosen, view, assessment)) : loadingNotice(view)}
            ${renderOutcome(view, assessment)}
            <p><button class="link" @click=${() => choose()}>${t.whatIf.undo}</button></p>`
        : nothing
    }`;
}
