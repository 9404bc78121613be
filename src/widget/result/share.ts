import { html, nothing } from 'lit';
import type { ContractEvent } from '../../format/input.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { quoteLinkOf } from '../../interview/home/link.js';
import type { HomeRecord } from '../../interview/home/record.js';
import { visitFrom } from '../../interview/household.js';
import { LONGEST_LINK } from '../../interview/link/link.js';
import { contentOf, linkOf } from '../../interview/link/sharing.js';
import type { Visit } from '../../interview/state/state.js';
import { linkTo } from '../host/address.js';
import type { Markup, View } from '../view.js';
import { summaryOf } from '../wording/field-wording.js';
import { worded } from '../wording/form-wording.js';
import { shareJa } from '../wording/share.ja.js';
import { qrCode } from './qr-code.js';

/** Past this a QR code is too dense for a phone to read off a tablet. */
const LONGEST_QR = 1500;

/** The answers that come with a change of contract, in words. */
function changesIn({ answers = {} }: ContractEvent, view: View, assessment: Assessment): string[] {
  const { entries } = visitFrom({ input: { answers } }, assessment.setup);
  const changed = { ...assessment, entries, conflicts: {} };
  return Object.values(entries).map(({ step }) => summaryOf(worded(formOf(step, changed), view, changed), view));
}

function renderContent(view: View, { assessment, forms }: ReturnType<typeof contentOf>): Markup {
  const { t, day, billMonth } = view;
  const { share = shareJa } = t;
  const { program, household } = assessment;
  const { events = [], typicalBills = {}, supplyStartsOn } = household.input;
  const estimated = Object.keys(typicalBills).map(billMonth).join(t.comma);
  const hasBirthDates = program.questions.some(
    ({ id, type }) => type === 'birth-dates' && [household.input, ...events].some(({ answers }) => answers?.[id]),
  );
  const given = forms
    .filter(({ isAnswered, fields }) => isAnswered || fields.length === 0)
    .map((form) => worded(form, view, assessment));
  return html`<ul class="small">
      ${given.map((form) => html`<li>${form.title} <b>${summaryOf(form, view)}</b></li>`)}
      ${events.map((event) => html`<li>${share.event(t.whatIf.kind[event.type], day(event.on))} <b>${changesIn(event, view, assessment).join(t.comma)}</b></li>`)}
      ${supplyStartsOn ? html`<li>${share.event(t.relativeStart['supply-start'], day(supplyStartsOn))}</li>` : nothing}
      ${estimated ? html`<li>${share.estimatedBills(estimated)}</li>` : nothing}
    </ul>
    ${hasBirthDates ? html`<p class="notice"><b>${share.birthDates}</b></p>` : nothing}`;
}

/** A frame may forbid both the share sheet and the clipboard. Closing the sheet is no failure. */
async function send(link: string, { dispatch }: View): Promise<void> {
  const isShared = await navigator.share?.({ url: link }).then(
    () => true,
    (error: Error) => error.name === 'AbortError',
  );
  if (isShared) return;
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  dispatch({ type: 'unfold', part: outcomeMark(Boolean(isCopied), link) });
}

const outcomeMark = (isCopied: boolean, link: string): string => `${isCopied ? 'copied' : 'not copied'} ${link}`;

const renderToSelect = ({ t: { share = shareJa } }: View, link: string): Markup =>
  html`<input
    type="text"
    readonly
    aria-label=${share.link}
    .value=${link}
    @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
  />`;

/** First what the link holds; only then, and only for that very link, the link itself. */
function renderLink(view: View, fragment: string, visit: Visit, renderHeld: () => Markup): Markup {
  const { shareUrl, context, dispatch } = view;
  const { share = shareJa } = view.t;
  const link = linkTo(shareUrl!, fragment);
  const agree = (): void => dispatch({ type: 'agree', link }, '[data-link]');
  const hasShareSheet = typeof navigator.share === 'function';
  const sendLabel = hasShareSheet ? share.send : share.copy;
  const onSend = (): void => {
    void send(link, view);
    agree();
  };
  const isStuck = visit.unfolded.includes(outcomeMark(false, link));
  if (fragment.length > LONGEST_LINK) return html`<p class="notice">${share.tooLong}</p>`;
  const content = html`<p class="small">${share.holds}</p>
    ${renderHeld()}`;
  if (visit.agreedLink === link) {
    return html`${visit.unfolded.includes(outcomeMark(true, link)) ? html`<p role="status"><b>${share.copied}</b></p>` : nothing}
      ${
        isStuck
          ? html`<p role="alert"><b>${share.cannotCopy}</b></p>
              ${renderToSelect(view, link)}`
          : nothing
      }
      <div
        class="for-wide stack"
        data-link=${context.isStaff ? link : nothing}
        tabindex=${context.isStaff ? -1 : nothing}
      >
        ${
          link.length > LONGEST_QR
            ? html`<p>${share.noQr}</p>`
            : html`${qrCode(link, share.qr)}
                <p class="muted">${share.scan}</p>`
        }
      </div>
      <div class="row">
        ${context.isStaff ? nothing : html`<button class="button" part="button" @click=${onSend}>${sendLabel}</button>`}
        ${context.isStaff ? nothing : html`<a class="link" data-link href=${link} target="_blank" rel="noreferrer">${share.link}</a>`}
      </div>
      ${context.isStaff ? content : nothing}`;
  }
  return html`${content} ${visit.unfolded.includes('cannot-print') ? renderToSelect(view, link) : nothing}
    <div class="row">
      ${context.isStaff ? nothing : html`<button class="button primary" part="button" @click=${onSend}>${sendLabel}</button>`}
      <button class="button for-wide" part="button" @click=${agree}>${share.showQr}</button>
    </div>`;
}

export function renderShare(view: View, assessment: Assessment): Markup {
  const fragment = linkOf(assessment);
  return renderLink(view, fragment, assessment.visit, () =>
    renderContent(view, contentOf(fragment, assessment.program, view.context)),
  );
}

/** `answers` are those that the link will hold, in words. */
export const renderQuoteShare = (view: View, home: HomeRecord, plan: string | undefined, answers: string[]): Markup =>
  renderLink(
    view,
    quoteLinkOf(home, view.interview, plan),
    home.visit,
    () =>
      html`<ul class="remarks">
        ${answers.map((line) => html`<li>${line}</li>`)}
      </ul>`,
  );
