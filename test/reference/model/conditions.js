import { amountFigure, kwhFigure } from './bill.js';
import { ageOn, dayOf, monthOf } from './calendar.js';
import { exact } from './fraction.js';

// In this order, `all` is the least of its parts and `any` the most.
const [UNMET, ASK_RETAILER, MET] = [0, 1, 2];
const VERDICTS = ['ineligible', 'ask-retailer', 'eligible'];

export const within = (value, low = -Infinity, high = Infinity) => value >= low && value <= high;
const dayWithin = (day, from, to) => within(day, from && dayOf(from), to && dayOf(to));

/** An unlisted plan counts as `other`. */
export function answerTo(id, { program, answers }) {
  if (id !== 'plan') return answers[id];
  const { options } = program.questions.find((question) => question.id === 'plan');
  return options.some(({ value }) => value === answers.plan) ? answers.plan : 'other';
}

export function countPeople(birthDates, who, { appliedOn }) {
  const day = who.ageOn ? dayOf(who.ageOn) : appliedOn;
  const fits = (born) =>
    dayWithin(dayOf(born), who.bornFrom, who.bornTo) && within(ageOn(day, born), who.minAge, who.maxAge);
  return birthDates.filter(fits).length;
}

function isMet(test, facts) {
  const { answers, appliedOn, meter, bill } = facts;
  const answer = answerTo(test.answer, facts);
  const inBounds = (number) => within(number, test.atLeast, test.atMost);
  switch (test.test) {
    case 'is':
      return answer === test.value;
    case 'one-of':
      return [answer].flat().some((pick) => test.values.includes(pick));
    case 'listed':
      return ![answer].flat().includes('other');
    case 'number':
      return (
        within(exact(answer).whole('down'), test.atLeast) && within(exact(answer).whole('up'), undefined, test.atMost)
      );
    case 'date':
      return dayWithin(dayOf(answer), test.from, test.to);
    case 'people':
      return countPeople(answer, test.who, facts) >= (test.atLeast ?? 1);
    case 'applied-on':
      return (
        dayWithin(appliedOn, test.from, test.to) &&
        (!test.byReadingOf || appliedOn <= meter.reading(monthOf(test.byReadingOf)))
      );
    case 'reading-day':
      return inBounds(meter.readingDay);
    case 'days-after':
      return inBounds(dayOf(answer) - (test.since ? dayOf(answers[test.since]) : appliedOn));
    case 'bill-amount':
      return inBounds(amountFigure(bill, test));
    case 'bill-kwh':
      return inBounds(kwhFigure(bill));
    default:
      throw new Error(`The model has no test "${test.test}"`);
  }
}

function timeliness(day, deadline, lateUntil) {
  if (day <= deadline) return MET;
  return lateUntil && day <= dayOf(lateUntil) ? ASK_RETAILER : UNMET;
}

function stateOf(test, facts) {
  const { from, to, lateUntil } = facts.program.window;
  switch (test.test) {
    case 'all':
      return Math.min(MET, ...test.of.map((part) => stateOf(part, facts)));
    case 'any':
      return Math.max(UNMET, ...test.of.map((part) => stateOf(part, facts)));
    case 'applied':
      return facts.appliedOn < dayOf(from) ? UNMET : timeliness(facts.appliedOn, to ? dayOf(to) : Infinity, lateUntil);
    case 'by-period-start':
      return timeliness(dayOf(facts.answers[test.answer]), facts.periodStart, test.lateUntil);
    default:
      return isMet(test, facts) ? MET : UNMET;
  }
}

/** Whether a `when` holds. No `when` always does. */
export const holds = (test, facts) => !test || stateOf(test, facts) === MET;

export const eligibilityOf = (facts) => VERDICTS[stateOf({ test: 'all', of: facts.program.conditions }, facts)];

export const breaksOngoing = (facts) =>
  facts.program.conditions.some((condition) => condition.ongoing && stateOf(condition, facts) === UNMET);
