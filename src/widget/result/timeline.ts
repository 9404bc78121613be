import { html, nothing, svg } from 'lit';
import { addDays, type Day, dayIn, daysBetween, earlier, later } from '../../basics/calendar.js';
import type { Estimate } from '../../estimate/estimate.js';
import type { PeriodOutline } from '../../engine/result.js';
import { hasEnd } from '../../format/period-length.js';
import type { Assessment } from '../../interview/assess.js';
import { isAboutDates, usefulSteps } from '../../interview/flow.js';
import type { Markup, View } from '../view.js';
import { sharpenText } from '../wording/form-wording.js';
import { periodInWords, periodLines, windowText } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { stepLink } from './pieces.js';

interface Lane {
  kind: 'window' | 'discount' | 'other' | 'full';
  name: string;
  text: string;
  from: Day;
  to?: Day;
}

/** The share of the width kept for what comes after the last dated day. */
const MARGIN = 0.12;

function periodLane(wording: Wording, outline: PeriodOutline, estimate: Estimate): Lane {
  const { result, input, likely } = estimate;
  const { t, day, say } = wording;
  const { rule, applies } = outline;
  const hasDays = applies ? result.period : input.readingDay && hasEnd(rule) && outline;
  const goesOn = applies ? likely.ending === 'never' : !hasEnd(rule);
  const { from, to } =
    hasDays ||
    (applies && likely.ending === 'spent' && likely.months.length > 0
      ? { from: outline.from, to: earlier(outline.to, dayIn(likely.months.at(-1)!.month, 15)) }
      : outline);
  const isVoid = applies && result.months.length === 0;
  const label = rule.label && say(rule.label);
  return {
    kind: applies === false ? 'other' : 'discount',
    name: applies === false ? t.otherPeriod(label ?? '') : t.discountPeriod(label),
    text: isVoid
      ? t.none
      : applies
        ? periodLines(wording, estimate)[0]!
        : hasDays
          ? t.fromTo(day(from), day(to))
          : periodInWords(wording, rule, input),
    from,
    to: isVoid ? addDays(from, -1) : goesOn ? undefined : to,
  };
}

function lanesOf(wording: Wording, { program: { window }, shown }: Assessment): Lane[] {
  const { t } = wording;
  const { periods, period, fullPrice } = shown.result;
  const ordered = [
    ...periods.filter(({ applies }) => applies !== false),
    ...periods.filter(({ applies }) => applies === false),
  ];
  const lanes = ordered.map((outline) => periodLane(wording, outline, shown));
  if (!window.automatic)
    lanes.unshift({ ...window, kind: 'window', name: t.window, text: windowText(wording, window) });
  if (fullPrice) {
    const from = addDays(period?.to ?? lanes.find(({ kind }) => kind === 'discount')!.to!, 1);
    lanes.push({ kind: 'full', name: t.fullPrice, text: t.fromBill(wording.billMonth(fullPrice.month)), from });
  }
  return lanes;
}

/** Each lane says its dates in words, so the bars are only a picture of them. */
export function renderTimeline(view: View, assessment: Assessment): Markup {
  const { t, context, today } = view;
  const { program, setup, shown } = assessment;
  const lanes = lanesOf(inUnitOf(view, shown.reward), assessment);
  const first = lanes.map(({ from }) => from).reduce(earlier);
  const last = [
    ...lanes.map(({ from, to }) => to ?? from),
    ...(shown.likely.ending === 'never' ? [shown.result.periods[0]!.to] : []),
  ].reduce(later);
  const days = daysBetween(first, last) + 1;
  const place = (day: Day): number => Math.round((daysBetween(first, day) / days) * (1 - MARGIN) * 1000) / 10;
  const now =
    first <= setup.asOf && setup.asOf <= last && shown.result.phase !== 'ended' ? place(setup.asOf) : undefined;
  const dateSteps = context.isStaff ? [] : usefulSteps(assessment).filter((step) => isAboutDates(step, program));
  return html`<section class="timeline" part="section">
    <h3>${t.when}</h3>
    ${now === undefined ? nothing : html`<p class="now muted">${t.asOfMark(view.day(setup.asOf), setup.asOf === today)}</p>`}
    <dl>
      ${lanes.map(({ kind, name, text, from, to }) => {
        const width = (to ? place(addDays(to, 1)) : 100) - place(from);
        return html`<div class="lane ${kind}">
          <dt>${name}</dt>
          <dd>
            ${phrased(text)}
            <svg aria-hidden="true">
              <rect class="track" y="6" width="100%" height="2" />
              <rect x="${place(from)}%" y="2" width="${Math.max(0, width)}%" height="10" rx="3" />
              ${now === undefined ? nothing : svg`<line x1="${now}%" x2="${now}%" y2="100%" />`}
            </svg>
          </dd>
        </div>`;
      })}
    </dl>
    <div class="prompts">${dateSteps.map((step) => stepLink(view, step, sharpenText(view, step, assessment)))}</div>
  </section>`;
}
