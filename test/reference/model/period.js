import { changesOf, contractOn } from './answers.js';
import { calendarMonthOf, dayOf, monthOf } from './calendar.js';
import { breaksOngoing, holds } from './conditions.js';

/** A date answer as a day. One that is absent or `none` holds nothing back. */
const dayAnswered = (answer) => (answer === undefined || answer === 'none' ? -Infinity : dayOf(answer));

export function applicationDay({ window }, answers, asOf) {
  const given = answers.appliedOn ?? answers[window.defaultsTo];
  return given ? dayOf(given) : Math.max(dayOf(asOf), dayOf(window.from));
}

function relativeStart({ startsOn, after }, facts) {
  const { answers, appliedOn } = facts;
  return Math.max(
    answers[startsOn] ? dayOf(answers[startsOn]) : appliedOn,
    dayAnswered(answers.appliedOn),
    after && holds(after.when, facts) ? dayAnswered(answers[after.answer]) + 1 : -Infinity,
  );
}

function relativeFirstDay(period, facts) {
  const { meter } = facts;
  const start = relativeStart(period, facts);
  switch (period.begins) {
    case 'next-reading':
      return meter.reading(meter.billHolding(start - 1));
    case 'current-bill':
      return meter.opens(meter.billHolding(start));
    case 'next-month':
      return meter.opens(calendarMonthOf(start) + 1);
    case 'supply-start':
      return start;
  }
}

const daysOfBills = ({ first, last }, meter) => ({
  firstDay: meter.opens(monthOf(first)),
  lastDay: last ? meter.closes(monthOf(last)) : Infinity,
});

function ownDays(period, facts) {
  const { meter } = facts;
  if (period.kind === 'bills') return daysOfBills(period.bills, meter);
  if (period.kind === 'days') return { firstDay: dayOf(period.from), lastDay: period.to ? dayOf(period.to) : Infinity };
  const firstDay = relativeFirstDay(period, facts);
  return { firstDay, lastDay: period.count ? meter.closes(meter.billHolding(firstDay) + period.count - 1) : Infinity };
}

function lastDayOf(period, window) {
  const hasOwnEnd = period.bills?.last ?? period.to;
  const ends = [period.lastDay, window.automatic && !hasOwnEnd && window.to];
  return Math.min(...ends.filter(Boolean).map(dayOf));
}

/** The days that the terms give this household, before its supply and its events are looked at. */
export function periodOf(input, facts) {
  const { program, meter } = facts;
  const period = program.periods.find(({ when }) => holds(when, facts));
  if (period.negotiable && input.agreedBills) return { terms: {}, ...daysOfBills(input.agreedBills, meter) };
  const { firstDay, lastDay } = ownDays(period, facts);
  return { terms: period, firstDay, lastDay: Math.min(lastDay, lastDayOf(period, program.window)) };
}

const eventDays = ({ events = [] }, type) => events.filter((event) => event.type === type).map(({ on }) => dayOf(on));

export function supplyOf(input, { terms }, facts) {
  const { program, answers } = facts;
  const startsSupply = ({ starts, newSupplyWhen }) =>
    starts === 'supply' || (newSupplyWhen && holds(newSupplyWhen, facts));
  const starts = program.questions.filter(startsSupply).map(({ id }) => dayAnswered(answers[id]));
  if (terms.begins === 'supply-start' && starts.length === 0) {
    starts.push(answers[terms.startsOn] ? dayOf(answers[terms.startsOn]) : facts.appliedOn);
  }
  return {
    firstDay: Math.max(...starts),
    lastDay: Math.min(...eventDays(input, 'supply-ends')) - 1,
    endIsSupposed: input.events?.some(({ supposed }) => supposed),
  };
}

/** What is left of the period once the supply and the plan have started, and until something ends it. */
export function coveredDays(input, period, supply, facts) {
  const { program, answers, meter } = facts;
  const starts = program.questions.filter(({ starts }) => starts).map(({ id }) => dayAnswered(answers[id]));
  const firstDaysWithout = [
    ...changesOf(input)
      .map(({ on }) => dayOf(on))
      .filter((day) => breaksOngoing({ ...facts, answers: contractOn(day, input) })),
    ...eventDays(input, 'discount-cancelled').map((day) => meter.reading(meter.billHolding(day - 1))),
    ...eventDays(input, 'revoked')
      .filter((day) => day <= supply.lastDay)
      .map((day) => meter.opens(meter.billHolding(day))),
  ];
  const lastDayIfSupplied = Math.min(period.lastDay, ...firstDaysWithout.map((day) => day - 1));
  return {
    firstDay: Math.max(period.firstDay, supply.firstDay, ...starts),
    lastDay: Math.min(lastDayIfSupplied, supply.lastDay),
    cutBySupply: supply.lastDay < lastDayIfSupplied,
  };
}
