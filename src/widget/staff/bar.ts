import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Program } from '../../format/program.js';
import { hasEnglish } from '../../format/texts.js';
import type { Assessment } from '../../interview/assess.js';
import type { Form } from '../../interview/form.js';
import { linkOf } from '../../interview/link/sharing.js';
import { QUOTE } from '../../interview/state/state.js';
import { claimsOf } from '../../interview/verdict/claims.js';
import { linkTo } from '../host/address.js';
import { visitNotices } from '../notices.js';
import { claimedAmounts, gistOf, mark } from '../result/verdict.js';
import { HEADING, type Markup, type View } from '../view.js';
import { phrased } from '../wording/phrases.js';
import { renderNextCustomer, renderSpeak, toolsOf } from './buttons.js';

/** A tab is named by its retailer only where that tells it from the others. */
function renderTabs({ t, say, dispatch, context: { programs, startsWithHome } }: View, current: Program): Markup {
  const sharesRetailer = (program: Program): boolean =>
    programs.length === 1 ||
    programs.some((other) => other !== program && say(other.retailer) === say(program.retailer));
  const tab = (program: Program): Markup =>
    html`<button
      class="button tab"
      part="card"
      aria-pressed=${program === current}
      title=${say(program.name)}
      @click=${() => dispatch({ type: 'open', program: program.id })}
    >
      <span>${say(sharesRetailer(program) ? program.name : program.retailer)}</span>
    </button>`;
  return html`<div class="tabs">
    ${startsWithHome ? html`<button class="button tab" part="card" aria-pressed="false" @click=${() => dispatch({ type: 'open', program: QUOTE }, HEADING)}><span>${t.staff.quoteTab}</span></button>` : nothing}
    ${programs.length > 1 || startsWithHome ? repeat(programs, ({ id }) => id, tab) : html`<b>${say(current.name)}</b>`}
  </div>`;
}

function renderTools(view: View, assessment: Assessment, unfinished: Form | undefined): Markup {
  const { t, dispatch, shareUrl } = view;
  const { actual } = assessment;
  const unfold = (part: string): void => dispatch({ type: 'unfold', part }, `#fold-${part}`);
  const showQr = (): void => {
    dispatch({ type: 'agree', link: linkTo(shareUrl!, linkOf(assessment)) });
    unfold('share');
  };
  const tool = toolsOf(view, Boolean(unfinished));
  return html`<div class="row tools">
    ${tool(t.print, view.print)}
    ${actual.outlook && actual.result.phase !== 'ended' ? tool(t.staff.whatIf, () => unfold('whatIf')) : nothing}
    ${shareUrl ? tool(t.staff.qr, showQr) : nothing}
  </div>`;
}

function renderGist(view: View, assessment: Assessment, isCurrent: boolean): Markup {
  const { t } = view;
  const { shown, actual } = assessment;
  const claims = claimsOf(assessment, view.context);
  const gist = gistOf(view, claims, assessment);
  const flag = !isCurrent ? t.staff.notCurrent : shown !== actual && t.section.whatIf;
  return html`<div class="gist ${!isCurrent ? 'stale' : gist.mark === 'met' || gist.mark === 'offer' ? 'good' : ''}">
    <p class="marked">${mark(gist.mark)}${phrased(gist.text)}</p>
    <p class="sentence">
      ${flag ? html`<span class="flag">${flag}</span>` : nothing}
      <b>${phrased(claimedAmounts(view, claims, assessment))}</b>
    </p>
  </div>`;
}

/** What stays in sight however the page is scrolled. `shown` is the last good result while a field is unfinished. */
export function renderBar(view: View, assessment: Assessment, shown: Assessment, unfinished: Form | undefined): Markup {
  const isUsable = !assessment.visit.refusal;
  return html`<div class="bar pinned">
    <div class="top">
      ${renderTabs(view, assessment.program)} ${hasEnglish(assessment.program) ? renderSpeak(view) : nothing}
      ${renderNextCustomer(view)}
    </div>
    ${isUsable ? html`<div class="middle">${renderTools(view, assessment, unfinished)} ${renderGist(view, shown, !unfinished)}</div>` : nothing}
    <div class="notices">${visitNotices(view, assessment.program)}</div>
  </div>`;
}
