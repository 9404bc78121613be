import { generate } from 'lean-qr/nano';
import { html, nothing } from 'lit';
import type { Usage } from '../../billing/usage.js';
import { type Input, ownAnswers } from '../../engine/input.js';
import type { Program } from '../../engine/program/types.js';
import type { Assessment } from '../assess.js';
import { answeredForms, openSteps } from '../questions/flow.js';
import { summaryOf } from '../questions/form.js';
import type { Markup, View } from '../view.js';
import { LONGEST_LINK, writeLink } from './link.js';

/** Past this a QR code is too dense for a phone to read off a tablet. */
const LONGEST_QR = 1500;
const QUIET_ZONE = 4;

/** What was typed for a way that was then given up stays out of the link. */
function usageInUse({ way, people, kwh, total, lines, ...rest }: Usage): Usage {
  return { way, ...rest, ...(way && { household: { people }, kwh: { kwh }, total: { total }, lines: { lines } }[way]) };
}

/** A host may prefill another program's answers. They are in no list on screen, so they stay out too. */
function inputInUse(program: Program, { answers, events, ...rest }: Input): Input {
  const ownEvents = events?.map((event) =>
    event.answers ? { ...event, answers: ownAnswers(program, event.answers) } : event,
  );
  return { ...rest, answers: ownAnswers(program, answers), events: ownEvents };
}

function fragmentOf(view: View, assessment: Assessment): string {
  const { input, usage, whatIf, applied, skipped = [] } = assessment.progress;
  return writeLink({
    program: assessment.program.id,
    asOf: view.asOf,
    input: inputInUse(assessment.program, input),
    usage: usage && usageInUse(usage),
    whatIf,
    applied,
    // The phone should show this same result, and not a question that was left open here.
    skipped: [...skipped, ...openSteps(assessment)],
  });
}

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

/** First what the link holds; only then, and only for that very link, the code. */
export function renderShare(view: View, assessment: Assessment): Markup {
  const { t, shareUrl } = view;
  const { program, progress, visit } = assessment;
  const fragment = fragmentOf(view, assessment);
  const link = shareUrl!.split('#')[0] + fragment;
  if (fragment.length > LONGEST_LINK) return html`<p class="notice">${t.share.tooLong}</p>`;
  if (visit.agreedLink === link) {
    return html`${link.length > LONGEST_QR ? html`<p>${t.share.noQr}</p>` : qrCode(link, t.share.qr)}
      <a class="button" data-link href=${link} target="_blank" rel="noreferrer">${t.share.link}</a>`;
  }
  const stages = [progress.input, ...(progress.input.events ?? [])];
  const hasBirthDates = program.questions.some(
    ({ id, type }) => type === 'birth-dates' && stages.some(({ answers }) => answers?.[id]),
  );
  const agree = (): void => {
    visit.agreedLink = link;
    view.refresh('[data-link]');
  };
  return html`<p>${t.share.holds}</p>
    <ul class="small">
      ${answeredForms(view, assessment).map((form) => html`<li>${form.title} <b>${summaryOf(form, view)}</b></li>`)}
    </ul>
    ${hasBirthDates ? html`<p class="notice"><b>${t.share.birthDates}</b></p>` : nothing}
    <button class="button primary" part="button" @click=${agree}>${t.share.agree}</button>`;
}
