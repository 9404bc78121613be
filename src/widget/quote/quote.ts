import { type CSSResult, html } from 'lit';
import { isPicked } from '../../basics/typing/field.js';
import { formOf } from '../../interview/form.js';
import { claimsOn } from '../../interview/home/claims.js';
import { detailOf, type QuoteDetail } from '../../interview/home/hand-off.js';
import { stepNow, unfinishedIn } from '../../interview/home/needed.js';
import { offeringOf } from '../../interview/home/offering.js';
import { recordOf } from '../../interview/home/record.js';
import { areasWanted } from '../../interview/prices.js';
import { type Context, holdsAnything, type Interview } from '../../interview/state/state.js';
import { controlStyles } from '../controls/controls.styles.js';
import { journeyStyles } from '../customer/journey.styles.js';
import { lookStyles } from '../look.styles.js';
import { dayNotice, problemNotice } from '../notices.js';
import type { Markup, View } from '../view.js';
import { renderQuestion } from './questions.js';
import { quoteStyles } from './quote.styles.js';
import { quotingIn } from './quoting.js';
import { renderResult } from './result.js';

export { act, needsReader } from '../../interview/home/actions.js';

export const styles: CSSResult[] = [controlStyles, lookStyles, journeyStyles, quoteStyles];

/** A campaign that cannot go with the host's plans is only listed, so its area's prices can wait. */
export const areasQuoted = (interview: Interview, context: Context): string[] =>
  areasWanted(offeringOf(context).programs, interview, context);

/** The offer on screen, for the host. Undefined while there is none, or the tablet has been told nothing. */
export function quoteOnShow(interview: Interview, context: Context): QuoteDetail | undefined {
  const home = recordOf(interview, context);
  const isPending = context.isStaff ? !holdsAnything(interview) || unfinishedIn(home) : stepNow(home);
  const shown = !home.visit.refusal && !home.problems[0] && !isPending && claimsOn(home).shown;
  return shown ? detailOf(shown.offer) : undefined;
}

/** The reader is fetched once there is a field to type in, so that it is not waited for. */
export function isTypingNear(interview: Interview, context: Context): boolean {
  const home = recordOf(interview, context);
  const step = !home.problems[0] && stepNow(home);
  return Boolean(step && formOf(step, home).fields.some((field) => !isPicked(field) && (!field.folded || field.text)));
}

/** `renderCounter` is the tablet's. */
export function renderQuote(given: View, renderCounter?: (view: View) => Markup): Markup {
  const view = quotingIn(given);
  const { t, q, home } = view;
  if (home.problems[0]) return problemNotice(view, q.cannotQuote, home.problems);
  if (home.visit.refusal) return problemNotice(view, t.badInput, home.visit.refusal);
  if (renderCounter) return renderCounter(given);
  const step = stepNow(home);
  return html`<div class="quote full-width">
    ${step ? html`${dayNotice(view, home.setup.asOf)}${renderQuestion(view, step)}` : renderResult(view)}
  </div>`;
}
