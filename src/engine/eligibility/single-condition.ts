import { ageOn, type Day, daysBetween } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { type ReadingCalendar, usualDayOf } from '../../basics/reading-days.js';
import { answerPath, type Answers, type AnswerValue } from '../../format/input.js';
import type { ApplicationWindow, Condition, PeopleFilter } from '../../format/program.js';
import { OTHER } from '../../format/questions.js';
import type { Group } from '../../format/walk.js';
import { type BillInHand, wholeFigure } from '../bill-amount.js';

/** Ordered, so that "all" is the lowest of its parts and "any" the highest. */
export const UNMET = 0;
const RETAILERS_CALL = 1;
export const MET = 2;

export interface Facts {
  answers: Answers;
  appliedOn: Day;
  window: ApplicationWindow;
  /** Each way that the readings might fall. */
  calendars: ReadingCalendar[];
  /** The first day of supply, where it is given apart from the answers. */
  supplyStartsOn?: Day;
  /** The bill being priced, for a rule's `when`. */
  inHand?: BillInHand;
  /** Each day on which the discount might start, and the inputs that would settle it. */
  start?: { days: () => Day[]; needs: string[] };
}

/** The lowest and highest outcome that further answers could give, and the inputs that would settle it. */
export interface Prospect {
  worst: number;
  best: number;
  needs: string[];
}

export type SingleTest = Exclude<Condition, Group>;
type AnswerTest = Exclude<Extract<SingleTest, { answer: string }>, { test: 'by-period-start' | 'days-after' }>;

const SETTLED = [UNMET, RETAILERS_CALL, MET].map((outcome): Prospect => ({ worst: outcome, best: outcome, needs: [] }));
const settled = (outcome: number): Prospect => SETTLED[outcome]!;

const settledIf = (isMet: boolean): Prospect => settled(isMet ? MET : UNMET);
const unknown = (...needs: string[]): Prospect => ({ worst: UNMET, best: MET, needs });

const within = <T extends Day | number>(value: T, low: T | undefined, high: T | undefined): boolean =>
  (low === undefined || value >= low) && (high === undefined || value <= high);

export function countPeople(birthDates: Day[], who: PeopleFilter, appliedOn: Day): number {
  const day = who.ageOn ?? appliedOn;
  const testsAge = who.minAge !== undefined || who.maxAge !== undefined;
  return birthDates.filter(
    (born) =>
      within(born, who.bornFrom, who.bornTo) && (!testsAge || within(ageOn(born, day), who.minAge ?? 0, who.maxAge)),
  ).length;
}

const picksIn = (value: AnswerValue): unknown[] => (Array.isArray(value) ? value : [value]);

function holds(test: AnswerTest, value: AnswerValue, facts: Facts): boolean {
  switch (test.test) {
    case 'is':
      return value === test.value;
    case 'one-of':
      return picksIn(value).some((picked) =>
        test.values.some(
          (listed) => listed === picked || (typeof listed !== typeof picked && `${listed}` === `${picked}`),
        ),
      );
    case 'listed':
      return !picksIn(value).includes(OTHER);
    case 'number': {
      const quantity = exact(value as string | number);
      return !quantity.lt(test.atLeast ?? 0) && !(test.atMost !== undefined && quantity.gt(test.atMost));
    }
    case 'date':
      return value !== 'none' && within(value as Day, test.from, test.to);
    case 'people':
      return countPeople(value as Day[], test.who, facts.appliedOn) >= (test.atLeast ?? 1);
  }
}

function timeliness(day: Day, deadline: Day, lateUntil: Day | undefined): number {
  if (day <= deadline) return MET;
  return lateUntil && day <= lateUntil ? RETAILERS_CALL : UNMET;
}

function onEveryCalendar({ calendars }: Facts, isMet: (readingIn: ReadingCalendar) => boolean): Prospect {
  const [first, ...others] = calendars.map(isMet);
  return others.includes(!first) ? unknown('readingDay') : settledIf(first!);
}

function daysAfter(
  { answer, since, atLeast, atMost }: Extract<SingleTest, { test: 'days-after' }>,
  { answers, appliedOn }: Facts,
): Prospect {
  const [from, to] = [since ? answers[since] : appliedOn, answers[answer]] as (Day | undefined)[];
  if (from === 'none' || to === 'none') return settled(UNMET);
  if (from && to) return settledIf(within(daysBetween(from, to), atLeast, atMost));
  return unknown(...(from ? [] : [answerPath(since!)]), ...(to ? [] : [answerPath(answer)]));
}

export function runTest(test: SingleTest, facts: Facts): Prospect {
  const { appliedOn, window, start } = facts;
  switch (test.test) {
    case 'applied':
      return settled(appliedOn < window.from ? UNMET : timeliness(appliedOn, window.to ?? appliedOn, window.lateUntil));
    case 'applied-on':
      return onEveryCalendar(
        facts,
        (readingIn) =>
          within(appliedOn, test.from, test.to) && !(test.byReadingOf && appliedOn > readingIn(test.byReadingOf)),
      );
    case 'reading-day':
      return onEveryCalendar(facts, (readingIn) => within(usualDayOf(readingIn), test.atLeast, test.atMost));
    case 'days-after':
      return daysAfter(test, facts);
    case 'bill-amount':
    case 'bill-kwh': {
      if (!facts.inHand) return unknown();
      // What the bill lacks is needed only if this test turns out to matter.
      const inHand = { ...facts.inHand, needs: [] };
      const figure = wholeFigure(test.test === 'bill-kwh' ? 'kwh' : test, inHand);
      Object.assign(facts.inHand, { readsBill: true, readsShare: inHand.readsShare });
      return figure === undefined ? unknown(...inHand.needs) : settledIf(within(figure, test.atLeast, test.atMost));
    }
  }
  const value = facts.answers[test.answer];
  if (test.test === 'date' && test.ifKnown) {
    const day = value === undefined || value === 'none' ? facts.supplyStartsOn : value;
    return settledIf(!day || holds(test, day, facts));
  }
  if (value === undefined) return unknown(answerPath(test.answer));
  if (test.test !== 'by-period-start') return settledIf(holds(test, value, facts));
  if (value === 'none' || !start) return settled(UNMET);
  const outcomes = start.days().map((day) => timeliness(value as Day, day, test.lateUntil));
  return { worst: Math.min(...outcomes), best: Math.max(...outcomes), needs: start.needs };
}
