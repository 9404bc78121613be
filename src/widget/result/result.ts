import { type CSSResult, html, nothing } from 'lit';
import type { Assessment } from '../../interview/assess.js';
import { wouldSwitch } from '../../interview/steps/switching.js';
import { combinationOf, companionsOf } from '../../interview/verdict/together.js';
import { verdictOf } from '../../interview/verdict/verdict.js';
import { loadingNotice } from '../notices.js';
import { HEADING, type Markup, type View } from '../view.js';
import { basisRemarks } from '../wording/bases.js';
import type { Strings } from '../wording/ja.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { renderAnswers } from './answers.js';
import { canBeCheaper, renderCheaper } from './cheaper.js';
import { changesBill, renderMonths } from './months.js';
import { renderNextSteps } from './next-steps.js';
import { remarkList } from './pieces.js';
import { renderReasons } from './reasons.js';
import { resultStyles } from './result.styles.js';
import { sheetStyles } from './sheet.styles.js';
import { renderSummary } from './summary.js';
import { renderTimeline } from './timeline.js';
import { renderTogether } from './together.js';
import { amountsText, verdictText } from './verdict.js';
import { renderWhatIf } from './what-if.js';

export { renderSheet } from './sheet.js';
export { renderGrandTotal } from './together.js';

export const styles: CSSResult[] = [resultStyles, sheetStyles];

export type Fold = keyof Strings['section'];

export function isUnfolded({ context }: View, assessment: Assessment, name: Fold): boolean {
  // "Will it be cheaper?" is the first thing that a customer asks a salesperson.
  const startsOpen = name === 'together' || (name === 'cheaper' && context.isStaff && wouldSwitch(assessment));
  return assessment.visit.unfolded.includes(name) !== startsOpen;
}

/** A part of the result that stays closed, and unbuilt, until it is asked for. */
function renderFold(
  view: View,
  assessment: Assessment,
  name: Fold,
  body: (view: View, assessment: Assessment) => Markup,
): Markup {
  const isOpen = isUnfolded(view, assessment, name);
  return html`<section class="fold ${name}" part="section">
    <h3>
      <button id="fold-${name}" aria-expanded=${isOpen} @click=${() => view.dispatch({ type: 'toggle', part: name })}>
        ${inUnitOf(view, assessment.shown.reward).t.section[name]}
      </button>
    </h3>
    ${isOpen ? html`<div class="stack">${body(view, assessment)}</div>` : nothing}
  </section>`;
}

const renderAssumptions = (view: View, { shown }: Assessment): Markup =>
  remarkList(view, [...basisRemarks(view, shown.bases), ...shown.assumptions]);

/** Everything after the summary: the timeline, and then the folds. */
export function renderDetails(view: View, assessment: Assessment): Markup {
  const { program, actual, shown, visit } = assessment;
  const isEnded = actual.result.phase === 'ended';
  const hasMonths = shown.likely.months.length > 0;
  const fold = (name: Fold, isWanted: unknown, body: Parameters<typeof renderFold>[3]): Markup =>
    isWanted ? renderFold(view, assessment, name, body) : nothing;
  const cheaper = fold('cheaper', canBeCheaper(assessment), renderCheaper);
  const hasCompanions = actual.outlook && companionsOf(program, view.interview, view.context).length > 0;
  return html`<div class="details">
    ${fold('together', hasCompanions, () => renderTogether(view, combinationOf(view.interview, view.context, program)))}
    ${view.context.isStaff ? cheaper : nothing} ${shown.outlook ? renderTimeline(view, assessment) : nothing}
    ${view.context.isStaff ? nothing : cheaper} ${fold('months', hasMonths, renderMonths)}
    ${fold('next', actual.outlook && !isEnded, renderNextSteps)}
    ${fold('why', program.conditions.length, renderReasons)}
    ${fold('whatIf', actual.outlook && (!isEnded || visit.whatIf), renderWhatIf)}
    ${fold('check', changesBill(program, actual) && actual.result.months.length, view.tools?.renderCheck ?? loadingNotice)}
    ${fold('answers', !view.context.isStaff, renderAnswers)}
    ${fold('assumptions', shown.bases.length + shown.assumptions.length, renderAssumptions)}
    ${fold('share', view.shareUrl, view.tools?.renderShare ?? loadingNotice)}
    <p class="muted">${view.t.disclaimer}</p>
  </div>`;
}

/** Read out whenever the result changes. */
export const renderStatus = (wording: Wording, assessment: Assessment): Markup =>
  html`<p class="unseen" role="status">
    ${[verdictText(wording, verdictOf(assessment), assessment), amountsText(wording, assessment.program, assessment.shown)].filter(Boolean).join(wording.t.stop)}
  </p>`;

export const renderResult = (view: View, assessment: Assessment): Markup =>
  html`${renderStatus(view, assessment)}
    <div class="result">${renderSummary(view, assessment)} ${renderDetails(view, assessment)}</div>
    <div class="row">
      <button class="button" part="button" @click=${view.print}>${view.t.print}</button>
      <button class="link" @click=${() => view.dispatch({ type: 'wipe' }, HEADING)}>${view.t.startOver}</button>
    </div>`;
