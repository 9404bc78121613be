import { html, nothing } from 'lit';
import type { Remark } from '../../engine/result.js';
import { countsFromUnknownDay } from '../../estimate/unknown-start.js';
import { basicChargeQuestion } from '../../estimate/use/basic-charge.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import type { Caution } from '../../interview/verdict/cautions.js';
import type { Claims } from '../../interview/verdict/claims.js';
import { type HandOff, handOffFor } from '../../interview/verdict/hand-off.js';
import { hasFigure } from '../../interview/verdict/verdict.js';
import { safeUrl } from '../host/settings.js';
import type { Markup, View } from '../view.js';
import { summaryOf } from '../wording/field-wording.js';
import { planName, worded } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';
import { remarkList } from './pieces.js';

function cautionText({ t, say }: Wording, caution: Caution): string {
  if (caution.kind === 'note') return say(caution.remark.text);
  if (caution.kind === 'repayment') return t.repayment(caution.isCertain);
  return t.notWith(caution.programs.map(({ name }) => t.quoted(say(name))).join(t.comma));
}

/** Never folded, and always before the way to apply. Where a quote is a link away, it says whether the plan is dearer. */
export function renderCautions(wording: Wording, { cautions, mayBeDearer }: Claims, hasQuote = false): Markup {
  const lines = cautions.map((caution) => cautionText(wording, caution));
  if (mayBeDearer && !hasQuote) lines.push(wording.t.mayBeDearer);
  return lines[0]
    ? html`<ul class="cautions to-know" aria-label=${wording.t.cautions}>
        ${lines.map((line) => html`<li>${phrased(line)}</li>`)}
      </ul>`
    : nothing;
}

/** When and how to apply, or why there is nothing to do. */
function applicationText(
  { t, day, say, context }: View,
  { application }: Claims,
  { program, setup, actual }: Assessment,
): string {
  const { window, retailer, howToApply } = program;
  if (actual.result.phase === 'ended') return t.lookBack.ask(say(retailer));
  if (application === 'needless') return t.noApplication;
  if (application === 'made')
    return t.checkBills(
      countsFromUnknownDay(actual) ||
        actual.result.periods.some(({ applies, from }) => applies !== false && from <= setup.asOf),
    );
  if (application === 'closed') return t.closedAsk(say(retailer));
  const closing = !window.to ? '' : window.to === context.day ? t.byToday : t.byDay(day(window.to));
  return t.pleaseApply(
    (application === 'later' ? t.fromDay(day(window.from)) : '') + closing,
    howToApply ? say(howToApply) : t.toRetailer(say(retailer)),
  );
}

export function handOffOn(view: View, { application, verdict }: Claims, assessment: Assessment): HandOff | undefined {
  // A sample's answers are nobody's, so they must not reach an application.
  const template =
    application === 'now' && hasFigure(verdict) && !assessment.visit.isSample && view.applyUrlOf(assessment.program);
  return template ? handOffFor(template, assessment, view.source) : undefined;
}

function carriedText(view: View, { carries }: HandOff, assessment: Assessment): string {
  const plan = assessment.offered.input.answers?.plan;
  const answerOf = (id: string): string => {
    if (id === 'plan') return planName(view, `${plan}`, assessment);
    const form = worded(formOf(stepOfQuestion(id), assessment, true), view, assessment);
    const answer = summaryOf(form, view);
    if (id === basicChargeQuestion(assessment.program)?.id) return `${view.t.line.basic} ${answer}`;
    return id === 'amperes' ? answer : form.title + view.t.aside(answer);
  };
  return view.t.carries(carries.map(answerOf).join(view.t.comma));
}

export type RenderHandOff = (view: View, url: string, onApply: () => void) => Markup;

const renderLink: RenderHandOff = ({ t }, url, onApply) =>
  html`<a class="button primary large" part="apply" href=${url} target="_blank" rel="noopener" @click=${onApply}
    >${t.apply}</a
  >`;

/** The apply button with what its link carries, or else how to apply. */
export function renderApply(view: View, claims: Claims, assessment: Assessment, renderHandOff = renderLink): Markup {
  const handOff = handOffOn(view, claims, assessment);
  if (!handOff) return html`<p class="how">${phrased(applicationText(view, claims, assessment))}</p>`;
  return html`${renderHandOff(view, handOff.url, () => view.onApply(assessment.program, handOff.plan))}
  ${handOff.carries.length > 0 ? html`<p class="muted carried">${carriedText(view, handOff, assessment)}</p>` : nothing}`;
}

export const titledList = (wording: Wording, title: string, remarks: Remark[]): Markup =>
  remarks.length > 0
    ? html`<div>
        <h4>${title}</h4>
        ${remarkList(wording, remarks)}
      </div>`
    : nothing;

/** The deadline, what to bring, and the notes that are not cautions. */
export function renderApplying(view: View, claims: Claims, assessment: Assessment): Markup {
  const { t } = view;
  const { phase, papers, notes } = assessment.actual.result;
  const terms = safeUrl(assessment.program.termsUrl);
  return html`<p><b>${applicationText(view, claims, assessment)}</b></p>
    ${
      phase === 'ended'
        ? nothing
        : html`${titledList(view, t.papers, papers)}
          ${titledList(
            view,
            t.notes,
            notes.filter(({ caution }) => !caution),
          )}`
    }
    ${terms ? html`<p class="screen-only"><a class="link" href=${terms} target="_blank" rel="noopener">${t.terms}</a></p>` : nothing}`;
}
