import { type CSSResult, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Program } from '../../format/program.js';
import { assess, type Assessment } from '../../interview/assess.js';
import { unfinishedForm } from '../../interview/flow.js';
import type { Form } from '../../interview/form.js';
import { lastGoodOf } from '../../interview/state/last-good.js';
import { problemNotice } from '../notices.js';
import { renderDetails, renderSharing, renderStatus } from '../result/result.js';
import { renderSummary } from '../result/summary.js';
import type { Markup, View } from '../view.js';
import { worded } from '../wording/form-wording.js';
import { byQrCode } from './apply-qr.js';
import { renderBar } from './bar.js';
import { renderQuestions } from './questions.js';
import { staffStyles } from './staff.styles.js';

export { IdleWatch } from './idle.js';

export const styles: CSSResult[] = [staffStyles];

/** Which field holds the result back, and why. */
function staleNotice(view: View, unfinished: Form, assessment: Assessment): Markup {
  const { title, fields, problems } = worded(unfinished, view, assessment);
  const name = fields.find(({ problem }) => problem === problems[0])?.label ?? title;
  return html`<p class="notice held" role="status">
    <b>${view.t.staff.notCurrent}</b> ${view.t.staff.waitingFor(name)}<br />${view.explain(problems[0]!)}
  </p>`;
}

function renderShowing(view: View, assessment: Assessment, shown: Assessment, unfinished: Form | undefined): Markup {
  // The figures may be the last good ones, but the fields and folds among them are always the present ones.
  const { visit, entries, conflicts } = assessment;
  const details = unfinished ? { ...shown, visit, entries, conflicts } : assessment;
  return html`<div class="showing stack ${unfinished ? 'stale' : ''}">
    ${unfinished ? staleNotice(view, unfinished, assessment) : renderStatus(view, assessment)}
    ${renderSummary(view, shown, byQrCode(visit, Boolean(unfinished)))} ${renderDetails(view, details)}
    ${unfinished ? nothing : renderSharing(view, assessment)}
  </div>`;
}

/** The sales tablet: every question beside the result, which follows each keystroke. */
export function renderStaff(view: View, program: Program): Markup {
  const { interview, context } = view;
  const assessment = assess(interview, program, context);
  const { refusal } = assessment.visit;
  const unfinished = unfinishedForm(assessment);
  const shown = unfinished ? lastGoodOf(interview, program, context) : assessment;
  const body = refusal
    ? problemNotice(view, view.t.badInput, refusal)
    : html`<div class="panes">
        ${renderQuestions(view, assessment)} ${renderShowing(view, assessment, shown, unfinished)}
      </div>`;
  return html`${renderBar(view, assessment, shown, unfinished)}
  ${keyed(`${program.id} ${assessment.visit.isSample}`, body)}`;
}
