import { ageOn, type Day } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { answerPath, type Answers, type AnswerValue } from '../../format/input.js';
import type { ApplicationWindow, Condition, PeopleFilter } from '../../format/program.js';
import { OTHER } from '../../format/questions.js';

/** Ordered, so that "all" is the lowest of its parts and "any" the highest. */
export const UNMET = 0;
const RETAILERS_CALL = 1;
export const MET = 2;

export interface Facts {
  answers: Answers;
  appliedOn: Day;
  window: ApplicationWindow;
  /** Each day on which the discount might start, and the inputs that would settle it. */
  start?: { days: Day[]; needs: string[] };
}

/** The lowest and highest outcome that further answers could give, and the inputs that would settle it. */
export interface Prospect {
  worst: number;
  best: number;
  needs: string[];
}

export type SingleTest = Exclude<Condition, { of: unknown }>;
type AnswerTest = Exclude<SingleTest, { test: 'applied' | 'by-period-start' }>;

const settled = (outcome: number): Prospect => ({ worst: outcome, best: outcome, needs: [] });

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

function holds(test: AnswerTest, value: AnswerValue, facts: Facts): boolean {
  switch (test.test) {
    case 'is':
      return value === test.value;
    case 'one-of':
      return [value].flat().some((picked) => test.values.some((listed) => `${listed}` === `${picked}`));
    case 'listed':
      return ![value].flat().includes(OTHER);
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

export function runTest(test: SingleTest, facts: Facts): Prospect {
  const { appliedOn, window, start } = facts;
  if (test.test === 'applied') {
    return settled(appliedOn < window.from ? UNMET : timeliness(appliedOn, window.to, window.lateUntil));
  }
  const value = facts.answers[test.answer];
  if (value === undefined) return { worst: UNMET, best: MET, needs: [answerPath(test.answer)] };
  if (test.test !== 'by-period-start') return settled(holds(test, value, facts) ? MET : UNMET);
  if (value === 'none' || !start) return settled(UNMET);
  const outcomes = start.days.map((day) => timeliness(value as Day, day, test.lateUntil));
  return { worst: Math.min(...outcomes), best: Math.max(...outcomes), needs: start.needs };
}
