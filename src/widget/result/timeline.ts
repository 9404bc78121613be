import { html, nothing, svg } from 'lit';
import {
  addDays,
  addMonths,
  type Day,
  dayIn,
  dayOfMonth,
  daysBetween,
  earlier,
  later,
  type Month,
  monthOf,
  monthOfYear,
  monthsBetween,
  monthsFrom,
  yearOf,
} from '../../basics/calendar.js';
import type { PeriodOutline } from '../../engine/result.js';
import { countsFromUnknownDay, isUnplaced } from '../../estimate/unknown-start.js';
import { hasEnd } from '../../format/period-length.js';
import { hasCountByBill } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import { isAboutDates, usefulSteps } from '../../interview/flow.js';
import type { Step } from '../../interview/state/step.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import type { Markup, View } from '../view.js';
import { sharpenText } from '../wording/form-wording.js';
import { endingsIn, periodInWords, periodLines, windowText } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { renderBills } from './months.js';
import { stepLink } from './pieces.js';

interface Lane {
  kind: 'discount' | 'other';
  name: string;
  /** The summary has this home's own dates, so a lane that stands alone needs none. */
  text?: string;
  from: Day;
  to?: Day;
}

/** The share of the width kept for what comes after the last dated day. */
const MARGIN = 0.08;
const MOST_TICKS = 5;

function periodLane(wording: Wording, outline: PeriodOutline, { program, shown }: Assessment): Lane {
  const { result, input, likely } = shown;
  const { t, day, say } = wording;
  const { rule, applies } = outline;
  // A count that is not given for the later bills does not end the period.
  const isOwn = applies && !hasCountByBill(program);
  const hasDays = isOwn ? result.period : input.readingDay && hasEnd(rule) && outline;
  const goesOn = applies ? likely.ending === 'never' : !hasEnd(rule);
  const spentOn = isOwn && likely.ending === 'spent' && likely.months[0] && dayIn(likely.months.at(-1)!.month, 15);
  const { from, to } =
    hasDays || (spentOn ? { ...outline, to: hasEnd(rule) ? earlier(outline.to, spentOn) : spentOn } : outline);
  const isVoid = applies && result.months.length === 0;
  const cutOn = applies !== false && !hasDays && endingsIn(input)[0]?.on;
  const label = rule.label && say(rule.label);
  return {
    kind: applies === false ? 'other' : 'discount',
    name: applies ? t.ownPeriod(label) : applies === false ? t.otherPeriod(label ?? '') : t.possiblePeriod(label),
    text: isVoid
      ? t.none
      : applies && result.periods.length === 1
        ? undefined
        : hasDays
          ? t.fromTo(day(from), day(to))
          : periodInWords(wording, rule, program, shown),
    from: later(from, input.supplyStartsOn ?? from),
    to: isVoid ? addDays(from, -1) : goesOn ? undefined : earlier(to, cutOn || to),
  };
}

/** This home's first. */
function lanesOf(wording: Wording, assessment: Assessment): Lane[] {
  const { periods } = assessment.shown.result;
  return [
    ...periods.filter(({ applies }) => applies !== false),
    ...periods.filter(({ applies }) => applies === false),
  ].map((outline) => periodLane(wording, outline, assessment));
}

/** A few first days of months, evenly spaced. */
function ticksBetween(first: Day, last: Day): Month[] {
  const months = monthsFrom(dayOfMonth(first) === 1 ? monthOf(first) : addMonths(first, 1), monthOf(last));
  const least = Math.ceil(months.length / MOST_TICKS);
  const step = [1, 2, 3, 6].find((usual) => usual >= least) ?? Math.ceil(least / 12) * 12;
  return months.filter((month) => monthsBetween(`${yearOf(months[0]!)}-01`, month) % step === 0);
}

/** What would date the period. A reading day cannot while the start is unknown. */
function datingStep(assessment: Assessment): Step | undefined {
  const { program, shown } = assessment;
  if (!countsFromUnknownDay(shown)) return usefulSteps(assessment).find((step) => isAboutDates(step, program));
  const [id] = shown.result.periods.flatMap(({ rule, applies }) =>
    applies !== false && rule.kind === 'relative' ? (rule.startsOn ?? []) : [],
  );
  return id ? stepOfQuestion(id) : undefined;
}

const laneName = ({ name, text }: Lane): Markup =>
  html`<span>${name}</span> ${text ? html`<b>${phrased(text)}</b>` : nothing}`;

/** The dates are said in words, here or in the summary, so the bars are only a picture of them. */
function renderBars({ t }: Wording, lanes: Lane[], { setup, shown }: Assessment): Markup {
  const first = `${monthOf(addDays(lanes.map(({ from }) => from).reduce(earlier), -7))}-01`;
  const last = lanes.map(({ from, to }) => to ?? from).reduce(later, first);
  const days = daysBetween(first, last) + 1;
  const place = (day: Day): number =>
    Math.max(0, Math.min(100, Math.round((daysBetween(first, day) / days) * (1 - MARGIN) * 1000) / 10));
  const now =
    first <= setup.asOf && setup.asOf <= last && shown.result.phase !== 'ended' ? place(setup.asOf) : undefined;
  const ticks = ticksBetween(first, last).filter((month) => place(`${month}-01`) < 90);
  return html`<div>
    ${lanes.map((lane) => {
      const width = (lane.to ? place(addDays(lane.to, 1)) : 100) - place(lane.from);
      return html`<p class="lane ${lane.kind}">
        ${lane.text ? laneName(lane) : nothing}
        <svg aria-hidden="true">
          <rect class="track" width="100%" height="100%" rx="6" />
          <rect x="${place(lane.from)}%" width="${Math.max(0, width)}%" height="100%" rx="6" />
          ${now === undefined ? nothing : svg`<line x1="${now}%" x2="${now}%" y2="100%" />`}
        </svg>
      </p>`;
    })}
    <svg class="axis" aria-hidden="true">
      ${ticks.map((month, index) => {
        const x = `${place(`${month}-01`)}%`;
        const isNewYear = index === 0 || yearOf(month) !== yearOf(ticks[index - 1]!);
        return svg`<line x1=${x} x2=${x} y2="100%" /><text x=${x} dx="4" y="85%">${t.tick(monthOfYear(month), isNewYear ? yearOf(month) : undefined)}</text>`;
      })}
    </svg>
  </div>`;
}

/** When the discount runs, and when it can be applied for. */
export function renderTimeline(view: View, assessment: Assessment): Markup {
  const { program, shown } = assessment;
  const wording = inUnitOf(view, shown.reward);
  const { t } = wording;
  const lanes = lanesOf(wording, assessment);
  const dateStep = view.context.isStaff ? undefined : datingStep(assessment);
  // A bar on a calendar would give dates to a period that has none yet, or an end to one that has no end.
  const hasBars = !isUnplaced(program, shown) && shown.likely.ending !== 'never';
  return html`<div class="timeline stack">
    <h3>${t.when}</h3>
    ${hasBars ? renderBars(wording, lanes, assessment) : lanes.map((lane) => html`<p class="lane">${lane.text ? laneName(lane) : html`<b>${phrased(periodLines(wording, program, shown)[0]!)}</b>`}</p>`)}
    ${renderBills(view, assessment)}
    ${program.window.automatic ? nothing : html`<p class="muted">${phrased(t.labelled(t.window, windowText(wording, program.window)))}</p>`}
    <div class="prompts">${dateStep ? stepLink(view, dateStep, sharpenText(view, dateStep, assessment)) : nothing}</div>
  </div>`;
}
