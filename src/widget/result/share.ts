import { generate } from 'lean-qr/nano';
import { html, nothing } from 'lit';
import type { ContractEvent } from '../../format/input.js';
import type { Assessment } from '../../interview/assess.js';
import { formOf } from '../../interview/form.js';
import { visitFrom } from '../../interview/household.js';
import { LONGEST_LINK } from '../../interview/link/link.js';
import { contentOf, linkOf } from '../../interview/link/sharing.js';
import type { Visit } from '../../interview/state/state.js';
import { linkTo } from '../host/address.js';
import type { Markup, View } from '../view.js';
import { summaryOf, worded } from '../wording/form-wording.js';

/** Past this a QR code is too dense for a phone to read off a tablet. */
const LONGEST_QR = 1500;
const QUIET_ZONE = 4;

function qrCode(link: string, label: string): Markup {
  const code = generate(link);
  let path = '';
  for (let y = 0; y < code.size; y++) {
    for (let x = 0; x < code.size; x++) if (code.get(x, y)) path += `M${x} ${y}h1v1h-1z`;
  }
  const side = code.size + 2 * QUIET_ZONE;
  return html`<svg
    class="qr"
    role="img"
    aria-label=${label}
    viewBox="${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}"
    shape-rendering="crispEdges"
  >
    <rect x=${-QUIET_ZONE} y=${-QUIET_ZONE} width=${side} height=${side} fill="#fff" />
    <path d=${path} fill="#000" />
  </svg>`;
}

/** The answers that come with a change of contract, in words. */
function changesIn({ answers = {} }: ContractEvent, view: View, assessment: Assessment): string[] {
  const { entries } = visitFrom({ input: { answers } }, assessment.setup);
  const changed = { ...assessment, entries, conflicts: {} };
  return Object.values(entries).map(({ step }) => summaryOf(worded(formOf(step, changed), view, changed), view));
}

function renderContent(view: View, { assessment, forms }: ReturnType<typeof contentOf>): Markup {
  const { t, day, billMonth } = view;
  const { program, household } = assessment;
  const { events = [], typicalBills = {} } = household.input;
  const estimated = Object.keys(typicalBills).map(billMonth).join(t.comma);
  const hasBirthDates = program.questions.some(
    ({ id, type }) => type === 'birth-dates' && [household.input, ...events].some(({ answers }) => answers?.[id]),
  );
  const given = forms
    .filter(({ isAnswered, fields }) => isAnswered || fields.length === 0)
    .map((form) => worded(form, view, assessment));
  return html`<ul class="small">
      ${given.map((form) => html`<li>${form.title} <b>${summaryOf(form, view)}</b></li>`)}
      ${events.map((event) => html`<li>${t.share.event(t.whatIf.kind[event.type], day(event.on))} <b>${changesIn(event, view, assessment).join(t.comma)}</b></li>`)}
      ${estimated ? html`<li>${t.share.estimatedBills(estimated)}</li>` : nothing}
    </ul>
    ${hasBirthDates ? html`<p class="notice"><b>${t.share.birthDates}</b></p>` : nothing}`;
}

async function copy(link: string, { dispatch }: View, { unfolded }: Visit): Promise<void> {
  await navigator.clipboard.writeText(link);
  if (!unfolded.includes(copiedMark(link))) dispatch({ type: 'toggle', part: copiedMark(link) });
}

const copiedMark = (link: string): string => `copied ${link}`;

/** First what the link holds; only then, and only for that very link, the link itself. */
export function renderShare(view: View, assessment: Assessment): Markup {
  const { t, shareUrl, context, dispatch } = view;
  const { program, visit } = assessment;
  const fragment = linkOf(assessment);
  const link = linkTo(shareUrl!, fragment);
  const agree = (): void => dispatch({ type: 'agree', link }, '[data-link]');
  const hasShareSheet = typeof navigator.share === 'function';
  const sendLabel = hasShareSheet ? t.share.send : t.share.copy;
  const send = (): void => {
    // If the browser will do neither, or the customer closes the share sheet, the link is still there to be copied.
    const sent = hasShareSheet ? navigator.share({ url: link }) : copy(link, view, visit);
    sent.catch(() => {});
    agree();
  };
  if (fragment.length > LONGEST_LINK) return html`<p class="notice">${t.share.tooLong}</p>`;
  const content = html`<p class="small">${t.share.holds}</p>
    ${renderContent(view, contentOf(fragment, program, context))}`;
  if (visit.agreedLink === link) {
    return html`${visit.unfolded.includes(copiedMark(link)) ? html`<p role="status"><b>${t.share.copied}</b></p>` : nothing}
      <div class="for-wide stack">
        ${
          link.length > LONGEST_QR
            ? html`<p>${t.share.noQr}</p>`
            : html`${qrCode(link, t.share.qr)}
                <p class="muted">${t.share.scan}</p>`
        }
      </div>
      <div class="row">
        ${context.isStaff ? nothing : html`<button class="button" part="button" @click=${send}>${sendLabel}</button>`}
        <a class="link" data-link href=${link} target="_blank" rel="noreferrer">${t.share.link}</a>
      </div>
      ${context.isStaff ? content : nothing}`;
  }
  return html`${content}
    <div class="row">
      ${context.isStaff ? nothing : html`<button class="button primary" part="button" @click=${send}>${sendLabel}</button>`}
      <button class="button for-wide" part="button" @click=${agree}>${t.share.showQr}</button>
    </div>`;
}
