import { html } from 'lit';
import { addDays, addMonths, type Day, daysBetween, earlier, later } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import type { PeriodOutline } from '../../engine/result.js';
import type { Assessment } from '../../interview/assess.js';
import type { Markup, View } from '../view.js';
import { clauseTag } from './pieces.js';

interface Lane {
  kind: 'window' | 'discount' | 'other' | 'full';
  name: string;
  text: string;
  clause?: string;
  from: Day;
  to?: Day;
}

/** The share of the width kept for what comes before and after. A far-off today sits in it, at the edge. */
const MARGIN = 0.12;

function periodInWords({ t, day, language }: View, { rule }: PeriodOutline, { household }: Assessment): string {
  const bills = (rule.negotiable && household.input.agreedBills) || ('bills' in rule && rule.bills);
  if (bills)
    return t.betweenReadings(formatMonth(addMonths(bills.first, -1), language), formatMonth(bills.last, language));
  return rule.kind === 'relative'
    ? t.relativePeriod[rule.begins](rule.count)
    : 'to' in rule
      ? t.fromTo(day(rule.from), day(rule.to))
      : '';
}

function periodLane(view: View, outline: PeriodOutline, assessment: Assessment): Lane {
  const { t, day, say } = view;
  const { result, input } = assessment.shown;
  const { rule, applies } = outline;
  const hasDays = applies ? result.period : input.readingDay && outline;
  const { from, to } = hasDays || outline;
  const isVoid = applies && result.months.length === 0;
  const label = rule.label && say(rule.label);
  return {
    kind: applies === false ? 'other' : 'discount',
    name: applies === false ? t.otherPeriod(label ?? '') : t.discountPeriod(label),
    text: isVoid ? t.none : hasDays ? t.fromTo(day(from), day(to)) : periodInWords(view, outline, assessment),
    clause: rule.clause,
    from,
    to: isVoid ? addDays(from, -1) : to,
  };
}

function lanesOf(view: View, assessment: Assessment): Lane[] {
  const { t, day } = view;
  const { window } = assessment.program;
  const { periods, period, fullPrice } = assessment.shown.result;
  const ordered = [
    ...periods.filter(({ applies }) => applies !== false),
    ...periods.filter(({ applies }) => applies === false),
  ];
  const lanes = ordered.map((outline) => periodLane(view, outline, assessment));
  if (!window.automatic)
    lanes.unshift({ ...window, kind: 'window', name: t.window, text: t.fromTo(day(window.from), day(window.to)) });
  if (fullPrice) {
    const from = addDays((period ?? ordered[0]!).to, 1);
    lanes.push({ kind: 'full', name: t.fullPrice, text: t.fromBill(view.billMonth(fullPrice.month)), from });
  }
  return lanes;
}

/** Each lane says its dates in words, so the bars are only a picture of them. */
export function renderTimeline(view: View, assessment: Assessment): Markup {
  const lanes = lanesOf(view, assessment);
  const first = lanes.map(({ from }) => from).reduce(earlier);
  const last = lanes.map(({ from, to }) => to ?? from).reduce(later);
  const days = Math.max(1, daysBetween(first, last) + 1);
  const place = (day: Day): number => {
    const share = MARGIN / 3 + (daysBetween(first, day) / days) * (1 - (MARGIN * 4) / 3);
    return Math.round(Math.min(0.995, Math.max(0.005, share)) * 1000) / 10;
  };
  const today = place(assessment.setup.asOf);
  return html`<div class="timeline">
    <svg class="today" aria-hidden="true">
      <text x="${today}%" y="14" text-anchor=${today < 35 ? 'start' : today > 65 ? 'end' : 'middle'}>
        ${view.t.asOfMark(view.day(assessment.setup.asOf))}
      </text>
      <line x1="${today}%" x2="${today}%" y1="19" y2="100%" />
    </svg>
    <dl>
      ${lanes.map(({ kind, name, text, clause, from, to }) => {
        const width = (to ? place(addDays(to, 1)) : 100) - place(from);
        return html`<div class="lane ${kind}">
          <dt>${name}${clauseTag(view, clause)}</dt>
          <dd>
            <svg aria-hidden="true">
              <rect class="track" y="8" width="100%" height="2" />
              <rect x="${place(from)}%" y="3" width="${Math.max(0, width)}%" height="12" rx="3" />
              <line x1="${today}%" x2="${today}%" y2="100%" />
            </svg>
            ${text}
          </dd>
        </div>`;
      })}
    </dl>
  </div>`;
}
