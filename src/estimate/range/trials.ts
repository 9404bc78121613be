import { addDays, addMonths, type Day, dayIn, dayOfMonth, isDay, type Month } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { type Text, textIn } from '../../basics/language.js';
import { bornWithin, casesOf, placesPeriod } from '../../engine/eligibility/answer-cases.js';
import type { Facts } from '../../engine/eligibility/single-condition.js';
import type { Situation } from '../../engine/situation.js';
import { type AnswerValue, type Input, MOST_PEOPLE } from '../../format/input.js';
import type { Condition, Program, Question } from '../../format/program.js';
import { optionsOf, OTHER } from '../../format/questions.js';
import { conditionsIn } from '../../format/walk.js';
import { type Basis, dayText } from '../basis.js';
import { USUAL, USUAL_MONTHS_TO_START } from '../margins.js';
import { type Precision, roughest } from '../outlook.js';
import { answersLeftOpen } from '../use/contracts.js';

/** A household with some of its missing answers filled in. */
export interface Filling {
  input: Input;
  /** What was filled in. */
  bases: Basis[];
  precision: Precision;
}

/** The answers to try, likeliest first. */
interface Trials {
  values: AnswerValue[];
  /** Some answer that the rules tell apart may not be among them. */
  isPartial?: boolean;
  /** They come from a usual span, which this states. */
  span?: Basis;
}

const MOST_PICKS_COMBINED = 5;

export function middleFirst<T>(items: T[]): T[] {
  const middle = (items.length - 1) >> 1;
  return [...items.slice(middle), ...items.slice(0, middle)];
}

const testsOn = (program: Program, id: string): Condition[] =>
  conditionsIn(program).flatMap(([, test]) => ('answer' in test && test.answer === id ? test : []));

/** Every set of picks, counting as one those that the same tests name. */
function pickTrials(program: Program, question: Question): Trials {
  const tests = testsOn(program, question.id);
  const kindOf = (value: unknown): string =>
    `${value === OTHER} ${tests.map((test) => 'values' in test && test.values.some((named) => `${named}` === `${value}`))}`;
  const kinds = [...new Map(optionsOf(question).map(({ value }) => [kindOf(value), value])).values()];
  if (kinds.length > MOST_PICKS_COMBINED)
    return { values: [[], ...kinds.map((kind) => [kind]), kinds], isPartial: true };
  return {
    values: kinds.reduce<(string | number)[][]>((sets, kind) => [...sets, ...sets.map((set) => [...set, kind])], [[]]),
  };
}

function yenTrials(program: Program, question: Question, appliedOn: Day): Trials {
  const steps = casesOf(program, { ...question, type: 'count', max: Infinity }, appliedOn)!;
  const edges =
    steps.length > 1 ? steps.flatMap((step) => (step.kind === 'numbers' ? [step.from, step.to ?? step.from] : [])) : [];
  const { likely, low, high } = USUAL.yen;
  const values = [...new Set([likely, low, high, ...edges])].map(String);
  const ends = [Math.min(low, ...edges), Math.max(high, ...edges)];
  return { values, span: ['usual-yen', question.label, ...[likely, ...ends].map((yen) => withCommas(`${yen}`))] };
}

/** The days at which a test of a date changes its outcome. */
function edgesOf(test: Condition, { answers, appliedOn }: Facts): Day[] {
  if (test.test === 'date') return [test.from ?? [], test.to ?? []].flat();
  if (test.test !== 'days-after') return [];
  const since = `${answers[test.since ?? '']}`;
  return [test.atLeast ?? [], test.atMost ?? []].flat().map((days) => addDays(isDay(since) ? since : appliedOn, days));
}

/** The days on each side of a test, and for a day that places the period, starts in the months ahead and after `lastDated`. */
function dayTrials(program: Program, question: Question, { facts, settings }: Situation, lastDated?: Day): Trials {
  const { appliedOn } = facts;
  const values: AnswerValue[] = [appliedOn];
  for (const test of testsOn(program, question.id))
    for (const day of edgesOf(test, facts)) values.push(addDays(day, -1), day, addDays(day, 1));
  if ('none' in question && question.none) values.push('none');
  if (!placesPeriod(program, question.id)) return { values };
  const { plan, readingIn } = settings[0]!;
  for (let ahead = 1; ahead <= USUAL_MONTHS_TO_START; ahead++) {
    const month: Month = addMonths(appliedOn, ahead);
    // A first bill is longest when supply starts on a reading day, and shortest on the day before.
    if (plan.startsSupply) values.push(readingIn(month), addDays(readingIn(month), -1));
    else values.push(dayIn(month, dayOfMonth(appliedOn)));
  }
  if (lastDated) values.push(lastDated);
  return { values, span: ['usual-start', question.label, dayText(appliedOn), `${USUAL_MONTHS_TO_START}`] };
}

function trialsFor(program: Program, question: Question, situation: Situation, lastDated?: Day): Trials {
  const { appliedOn } = situation.facts;
  const open = (values: AnswerValue[]): Trials => ({
    values: middleFirst(answersLeftOpen(program, situation, question.id, values)),
  });
  const cases = casesOf(program, question, appliedOn);
  if (cases) return open(cases.map(({ value }) => value));
  switch (question.type) {
    case 'boolean':
      return open([false, true]);
    case 'choices':
      return pickTrials(program, question);
    case 'yen':
      return yenTrials(program, question, appliedOn);
    case 'date':
      return dayTrials(program, question, situation, lastDated);
    case 'birth-dates': {
      const fitting = testsOn(program, question.id).flatMap((test) =>
        test.test === 'people' ? Array<Day>(test.atLeast ?? 1).fill(bornWithin(test.who, appliedOn)) : [],
      );
      return { values: [fitting.slice(0, MOST_PEOPLE), []], isPartial: true };
    }
    default:
      return open(optionsOf(question).map(({ value }) => value));
  }
}

function answerText(question: Question, value: AnswerValue): Text {
  if (typeof value === 'boolean') return value ? { ja: 'はい', en: 'Yes' } : { ja: 'いいえ', en: 'No' };
  if (question.type === 'birth-dates') {
    const { length } = value as Day[];
    return { ja: `該当する方が${length}人`, en: `${length} who qualify` };
  }
  if (question.type === 'date') return value === 'none' ? question.none! : dayText(value as Day);
  const labels = [value]
    .flat()
    .map((pick) => optionsOf(question).find((option) => option.value === pick)?.label ?? `${pick}`);
  return {
    ja: labels.map((label) => textIn(label, 'ja')).join('、') || 'なし',
    en: labels.map((label) => textIn(label, 'en')).join(', ') || 'None',
  };
}

export function withAnswer(
  { input, bases, precision }: Filling,
  program: Program,
  question: Question,
  value: AnswerValue,
  span?: Basis,
): Filling {
  const { id, type, label } = question;
  // A date or a prefecture that only stands for its case must not start the supply or choose an area.
  const key = type === 'prefecture' || (type === 'date' && !placesPeriod(program, id)) ? 'typicalAnswers' : 'answers';
  return {
    input: { ...input, [key]: { ...input[key], [id]: value } },
    bases: [
      ...bases,
      span ?? (id === 'amperes' ? ['amperes', `${value}`] : ['filled', label, answerText(question, value)]),
    ],
    precision: roughest(precision, !span ? 'exact' : type === 'yen' ? 'rough' : 'about'),
  };
}

/** The household with each answer to a question that the rules tell apart, the middle one first. */
export function fillingsOf(
  filling: Filling,
  program: Program,
  question: Question,
  situation: Situation,
  lastDated?: Day,
): { fillings: Filling[]; isPartial?: boolean } {
  const { values, isPartial, span } = trialsFor(program, question, situation, lastDated);
  return { fillings: values.map((value) => withAnswer(filling, program, question, value, span)), isPartial };
}
