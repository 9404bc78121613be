import type { Day } from '../../basics/calendar.js';
import type { Text } from '../../basics/language.js';
import { canonical, remembering } from '../../basics/records.js';
import { countPeople, UNMET } from '../../engine/eligibility/single-condition.js';
import { situationOf } from '../../engine/situation.js';
import type { Answers } from '../../format/input.js';
import type { Condition, Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { answersIn, answersReadBy, conditionsIn } from '../../format/walk.js';
import { isPriced, planOf } from '../../prices/plans.js';
import { isOnOffer } from '../../quote/campaigns.js';
import { isOwnPlan } from '../../quote/parties.js';
import { isShared } from '../state/entries.js';
import { askingOf } from '../state/retelling.js';
import type { Entry } from '../state/state.js';
import type { Step } from '../state/step.js';
import { asksForAnyone, CASE_FIELD, type CaseOption, caseOptions } from '../steps/cases.js';
import { presentPlans, tariffNow } from './fields.js';
import type { HomeRecord } from './record.js';

/** One yes-or-no question, for all the plans and campaigns that ask it. */
export interface Tick {
  key: string;
  step: Step;
  /** Undefined for the home's own question, whether it is all-electric. */
  question?: Question;
  /** Those that ask it. The plans ask as one, by their terms. */
  askers: Program[];
  /** Where it is about ages: yes, and then no. */
  cases?: CaseOption[];
  /** A condition's words for it, which read as a statement. */
  statement?: Text;
  /** The plans and campaigns that it bears on. */
  names: Text[];
}

const ALL_ELECTRIC: Step = { kind: 'allElectric' };

const saysYes = (test: Condition, id: string): boolean =>
  'answer' in test && test.answer === id && ((test.test === 'is' && test.value) || test.test === 'people');

/** The yes-or-no questions that decide whether a program applies, or what it gives. */
function ticksOf(program: Program, { setup }: HomeRecord): Omit<Tick, 'names'>[] {
  const read = [...program.conditions.flatMap(answersIn), ...program.discount.rules.flatMap(answersReadBy)];
  return program.questions.flatMap((question) => {
    const { id, type, optional } = question;
    const cases = type === 'birth-dates' ? caseOptions(question, { program, asOf: setup.asOf }) : undefined;
    if (optional || !read.includes(id) || !(type === 'boolean' || (cases && asksForAnyone(cases)))) return [];
    const step: Step = { kind: 'answer', id };
    const statement = conditionsIn(program).find(([, test]) => test.label && saysYes(test, id))?.[1].label;
    return { key: `${program.id} ${id}`, step, question, askers: [program], cases, statement };
  });
}

const areAlike = (a: Omit<Tick, 'names'>, b: Omit<Tick, 'names'>): boolean =>
  a.question!.id === b.question!.id &&
  `${askingOf(a.step, a.askers[0]!)}` === `${askingOf(b.step, b.askers[0]!)}` &&
  ((isShared(a.question!) && isShared(b.question!)) || canonical(a.question!.label) === canonical(b.question!.label));

/** Whatever is ticked, could this campaign be had on some plan? */
function isPossible(
  program: Program,
  ticked: string[],
  newContract: boolean | undefined,
  { request, plans }: HomeRecord,
): boolean {
  const told = Object.entries(request.answersTo![program.id]!).filter(([id]) => !ticked.includes(id));
  const answers: Answers = { newContract, ...Object.fromEntries(told) };
  return plans.some(
    (plan) =>
      isOnOffer(program, plan, request) &&
      situationOf(program, { answers: { ...answers, plan }, readingDay: request.input.readingDay }, request.asOf)
        .verdict.best > UNMET,
  );
}

/** The same ticks whatever has been ticked, so that the list holds still. */
export const ticksFor = remembering((home: HomeRecord): Tick[] => {
  const { request, terms, programs, plans } = home;
  const isOwn = isOwnPlan(request);
  const ticks: Tick[] = [];
  for (const program of [terms, ...programs]) {
    const own = ticksOf(program, home).filter(
      ({ question }) => question!.id !== 'allElectric' && (question!.id !== 'newContract' || isOwn === undefined),
    );
    const ids = own.map(({ question }) => question!.id);
    if (program !== terms && own[0] && !isPossible(program, ids, isOwn === undefined ? undefined : !isOwn, home))
      continue;
    for (const tick of own) {
      const names =
        program === terms
          ? plans
              .map((plan) => planOf(request.book, plan))
              .flatMap(({ id, name = id, conditions = [] }) =>
                conditions.flatMap(answersIn).includes(tick.question!.id) ? [name] : [],
              )
          : [program.name];
      const same = ticks.find((other) => areAlike(other, tick));
      if (same) Object.assign(same, { askers: [...same.askers, program], names: [...same.names, ...names] });
      else ticks.push({ ...tick, names });
    }
  }
  const hasBands = [...presentPlans(request), ...plans].some(
    (plan) => isPriced(request.book, plan) && tariffNow(request, plan).bands,
  );
  const isUseGuessed = (request.usage.way ?? 'household') === 'household';
  const isAsked = [terms, ...programs].some((program) => questionOf(program, 'allElectric'));
  return hasBands || isUseGuessed || isAsked
    ? [...ticks, { key: 'allElectric', step: ALL_ELECTRIC, askers: [terms], names: [] }]
    : ticks;
});

/** A tick's answer, as the entry of the step that a campaign would ask. With none, it is open again. */
export function entryOf({ step, question, cases }: Tick, isTicked: boolean | undefined): Entry {
  if (isTicked === undefined) return { step };
  return {
    step,
    answer: cases
      ? { [CASE_FIELD]: cases[isTicked ? 0 : 1]!.text }
      : { [question?.id ?? 'allElectric']: `${isTicked}` },
  };
}

/** Undefined while it is not answered. */
export function isTicked({ question, askers, cases }: Tick, { request, terms }: HomeRecord): boolean | undefined {
  if (!question) return request.usage.allElectric;
  const { typicalAnswers, answers } = request.input;
  const told = askers.map(
    (one) => (one === terms ? { ...typicalAnswers, ...answers } : request.answersTo![one.id]!)[question.id],
  );
  const answer = told.find((one) => one !== undefined);
  if (!cases || answer === undefined) return answer as boolean | undefined;
  const [who] = (cases[0] as Extract<CaseOption, { kind: 'people' }>).who;
  return countPeople(answer as Day[], who!, request.asOf) > 0;
}
