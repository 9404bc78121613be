import { html, nothing } from 'lit';
import type { Assessment } from '../../interview/assess.js';
import { QUOTE } from '../../interview/state/state.js';
import { claimsOf } from '../../interview/verdict/claims.js';
import { leadsToQuote } from '../../interview/verdict/plan-change.js';
import { loadingNotice, otherDayText } from '../notices.js';
import { HEADING, type Markup, type View } from '../view.js';
import { phrased } from '../wording/phrases.js';
import { renderAnswers } from './answers.js';
import { renderApplying, titledList } from './applying.js';
import { renderMonths } from './months.js';
import { assumptionsOn, renderReasons } from './reasons.js';
import { resultStyles } from './result.styles.js';
import { renderSummary } from './summary.js';
import { renderTimeline } from './timeline.js';
import { claimedAmounts, gistOf } from './verdict.js';
import type { CSSResult } from 'lit';

export const styles: CSSResult[] = [resultStyles];

export type Fold = 'months' | 'next' | 'why';

/** A part of the result that stays closed, and unbuilt, until it is asked for. */
function renderFold(view: View, assessment: Assessment, name: Fold, body: () => Markup): Markup {
  const isOpen = assessment.visit.unfolded.includes(name);
  return html`<div class="fold ${name}">
    <h3 class="unfolds">
      <button id="fold-${name}" aria-expanded=${isOpen} @click=${() => view.dispatch({ type: 'toggle', part: name })}>
        ${view.t.section[name]}
      </button>
    </h3>
    ${isOpen ? html`<div class="unfolded stack">${body()}</div>` : nothing}
  </div>`;
}

const renderQuoteLink = ({ t, context, dispatch }: View, assessment: Assessment): Markup =>
  leadsToQuote(assessment, context)
    ? html`<section class="band" part="section">
        <button class="button large" part="button" @click=${() => dispatch({ type: 'open', program: QUOTE }, HEADING)}>
          ${phrased(t.toQuote)}
        </button>
      </section>`
    : nothing;

function renderGrounds(view: View, assessment: Assessment): Markup {
  const { t, dispatch, context } = view;
  const { program, shown } = assessment;
  const showOpen = (): void => dispatch({ type: 'show-day', day: program.window.from }, HEADING);
  return html`${
      program.conditions.length > 0
        ? html`<div>
            <h4>${t.section.conditions}</h4>
            ${renderReasons(view, assessment)}
          </div>`
        : nothing
    }
    ${titledList(view, t.section.assumptions, assumptionsOn(view, assessment))}
    <div class="prompts">
      ${shown.result.phase === 'ended' && !context.isStaff ? html`<button class="link" @click=${showOpen}>${t.showOpen}</button>` : nothing}
    </div>`;
}

/** Everything after the summary: the dates with the "what if"s, the way to the quote, and the three folds. */
export function renderDetails(view: View, assessment: Assessment, tools: Markup = nothing): Markup {
  const { actual, shown, visit } = assessment;
  const fold = (name: Fold, body: () => Markup): Markup => renderFold(view, assessment, name, body);
  const claims = claimsOf(assessment, view.context);
  const hasDates = claims.verdict.kind !== 'nothing' && shown.likely.months.length > 0;
  const hasWhatIfs = actual.outlook && (actual.result.phase !== 'ended' || visit.whatIf);
  return html`<div class="details">
    ${
      hasDates || hasWhatIfs
        ? html`<section class="band stack dates" part="section">
            ${hasDates ? renderTimeline(view, assessment) : nothing}
            ${hasWhatIfs ? view.whatIf?.renderWhatIf(view, assessment) : nothing}
          </section>`
        : nothing
    }
    <div>
      ${renderQuoteLink(view, assessment)}
      <section class="band stack" part="section">
        <div>
          ${actual.outlook ? fold('months', () => renderMonths(view, assessment)) : nothing}
          ${actual.outlook ? fold('next', () => renderApplying(view, claims, assessment)) : nothing}
          ${fold('why', () => renderGrounds(view, assessment))}
        </div>
        ${tools}
      </section>
    </div>
  </div>`;
}

/** Read out whenever the result changes. */
export function renderStatus(view: View, assessment: Assessment): Markup {
  const claims = claimsOf(assessment, view.context);
  const amounts = claimedAmounts(view, claims, assessment);
  const { program, setup, visit } = assessment;
  const otherDay = setup.asOf !== view.context.day && otherDayText(view, setup.asOf, program);
  return html`<p class="unseen" role="status">
    ${[visit.isSample && view.t.sample, otherDay, gistOf(view, claims, assessment).text, amounts].filter(Boolean).join(view.t.stop)}
  </p>`;
}

/** The link to this result, once it has been asked for, and a word where printing did nothing. */
export function renderSharing(view: View, assessment: Assessment): Markup {
  const { t, shareUrl, tools } = view;
  const { unfolded } = assessment.visit;
  const isStuck = unfolded.includes('cannot-print');
  return html`${isStuck ? html`<p class="notice" role="alert">${shareUrl ? t.cannotPrint : t.cannotPrint.replace(/(?<=[。.]).*/, '')}</p>` : nothing}
  ${
    shareUrl && (isStuck || unfolded.includes('share'))
      ? html`<section class="share stack" part="section">
          <h3 id="fold-share" tabindex="-1">${t.section.share}</h3>
          ${tools?.renderShare(view, assessment) ?? loadingNotice(view)}
        </section>`
      : nothing
  }`;
}

export function renderResult(view: View, assessment: Assessment): Markup {
  const { t, dispatch, shareUrl } = view;
  const isSharing = assessment.visit.unfolded.includes('share');
  const tools = html`<div class="row">
      <button class="button" part="button" @click=${view.print}>${t.print}</button>
      ${shareUrl ? html`<button class="button" part="button" aria-expanded=${isSharing} @click=${() => dispatch({ type: 'toggle', part: 'share' }, '#fold-share')}>${t.section.share}</button>` : nothing}
      <button class="link" @click=${() => dispatch({ type: 'wipe' }, HEADING)}>${t.startOver}</button>
    </div>
    ${renderSharing(view, assessment)}`;
  return html`${renderStatus(view, assessment)}
    <div class="result">
      ${renderSummary(view, assessment)} ${renderAnswers(view, assessment)} ${renderDetails(view, assessment, tools)}
    </div>`;
}
