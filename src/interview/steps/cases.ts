import type { Day } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import { keeping, patched, remembering, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import { type AnswerCase, casesOf } from '../../engine/eligibility/answer-cases.js';
import { applicationDay, notAfterWindow } from '../../engine/eligibility/phase.js';
import { countPeople } from '../../engine/eligibility/single-condition.js';
import type { Household, Setup } from '../../estimate/household.js';
import type { Answers, AnswerValue } from '../../format/input.js';
import type { Program, Question } from '../../format/program.js';
import { answerFrom } from './answers.js';
import { oneTapField, type StepRule, withAnswers, withInput } from './rule.js';

/** A case that can be tapped, with the text that stands for it in its field. */
export type CaseOption = AnswerCase & { text: string };

/** Past this many, a list to choose from is quicker than a wall of buttons. */
const MOST_TAPS = 12;
/** Starts the text for "none of these prefectures", which goes on to name them, so that it means the same in every program. */
const NONE_OF = 'not:';

/** Only one answer is in the case, so picking it gives the true answer. */
const isSingle = (one: AnswerCase): boolean => one.kind === 'named' || (one.kind === 'numbers' && one.from === one.to);

const excludedBy = (text: unknown): string[] =>
  `${text}`.startsWith(NONE_OF) ? `${text}`.slice(NONE_OF.length).split(',') : [];

const namedIn = (cases: AnswerCase[]): string[] =>
  cases.flatMap(({ kind, value }) => (kind === 'named' ? `${value}` : []));

function textOfCase(one: AnswerCase, index: number, cases: AnswerCase[], question: Question, held: unknown): string {
  if (isSingle(one)) return `${one.value}`;
  // What another program was told stays ruled out.
  return question.type === 'prefecture'
    ? NONE_OF + [...new Set([...excludedBy(held), ...namedIn(cases)])].sort().join()
    : `case:${index}`;
}

export const asksForAnyone = (cases: AnswerCase[]): boolean =>
  cases.length === 2 && cases.some((one) => one.kind === 'people' && one.to === 0);

/** Each keystroke draws every question again, and its cases change only with the day of applying. */
const casesOn = remembering((program: Program) =>
  remembering((question: Question) => {
    const kept = keeping<AnswerCase[] | undefined>();
    return (day: Day) => kept(day, () => casesOf(program, question, day));
  }),
);

/** The taps that tell the rules all they need of a question. Undefined where it has to be answered in full. */
export function caseOptions(
  question: Question,
  { program, asOf }: Pick<Setup, 'program' | 'asOf'>,
  answers: Answers = {},
  held?: unknown,
): CaseOption[] | undefined {
  const cases = casesOn(program)(question)(applicationDay(program, answers, notAfterWindow(program, asOf)));
  if (!cases || cases.length < 2 || cases.length > MOST_TAPS) return undefined;
  const options = cases.map((one, index) => ({ ...one, text: textOfCase(one, index, cases, question, held) }));
  // "Is there anyone who…" is answered はい first.
  return asksForAnyone(cases) ? options.reverse() : options;
}

function caseHolding(answer: AnswerValue, options: CaseOption[], appliedOn: Day): CaseOption | undefined {
  const isIn = (option: CaseOption): boolean => {
    if (option.kind === 'named' || option.kind === 'rest') return option.value === answer;
    const fits = (born: Day): boolean =>
      'who' in option && option.who.some((who) => countPeople([born], who, appliedOn) > 0);
    const place = option.kind === 'people' ? (answer as Day[]).filter(fits).length : answer;
    return (
      answer !== 'none' &&
      !(option.from !== undefined && place < option.from) &&
      !(option.to !== undefined && place > option.to)
    );
  };
  return options.find(isIn) ?? options.find(({ kind }) => kind === 'rest');
}

/** The name of the field that holds the tap. No question can have it. */
export const CASE_FIELD = '_case';

/** Asks a question by its cases. The full answer, which `full` asks, is taken too: from a host, and from staff. */
export function casesRule(
  question: Question,
  full: StepRule,
  { program, asOf }: Pick<Setup, 'program' | 'asOf'>,
): StepRule {
  const { id } = question;
  const optionsFor = ({ input }: Household, held?: unknown): CaseOption[] =>
    caseOptions(question, { program, asOf }, input.answers, held)!;
  return {
    fields(situation, held) {
      const detail = full.fields(situation, patched(held, { [CASE_FIELD]: undefined }));
      const options = optionsFor(situation.household, held[CASE_FIELD]).map(({ text }) => text);
      // A prefecture that another program was told is shown by its name, though this one does not name it.
      const told =
        question.type === 'prefecture' && held[CASE_FIELD] && !unlessEmpty(excludedBy(held[CASE_FIELD]))
          ? [`${held[CASE_FIELD]}`]
          : [];
      const taps = {
        ...oneTapField(CASE_FIELD, [...new Set([...told, ...options])]),
        clears: detail.map(({ name }) => name),
      };
      if (question.type === 'prefecture') return [taps];
      return [taps, ...detail.map((field) => ({ ...field, folded: true, isForStaff: true, clears: [CASE_FIELD] }))];
    },
    apply(household, { [CASE_FIELD]: text, ...values }, setup) {
      if (text === undefined) return full.apply(household, values, setup);
      const picked = optionsFor(household, text).find((option) => option.text === text);
      if (!picked && question.type === 'prefecture' && answerFrom(question, text))
        return withAnswers(household, { [id]: text });
      if (!picked) throw new InputError([leftBlank(CASE_FIELD, true)]);
      if (isSingle(picked)) return withAnswers(household, { [id]: picked.value });
      return withInput(household, { typicalAnswers: { ...household.input.typicalAnswers, [id]: picked.value } });
    },
    stored(household) {
      const given = household.input.answers?.[id];
      const typical = household.input.typicalAnswers?.[id];
      if (given !== undefined && question.type === 'prefecture') return { [CASE_FIELD]: given };
      // A full answer that says more than its case is kept whole.
      const isTap = (option: CaseOption): boolean => given === undefined || isSingle(option);
      const answer = given ?? typical;
      const appliedOn = applicationDay(program, household.input.answers ?? {}, notAfterWindow(program, asOf));
      const option = answer === undefined ? undefined : caseHolding(answer, optionsFor(household), appliedOn);
      return option && isTap(option) ? { [CASE_FIELD]: option.text } : full.stored(household);
    },
  };
}
