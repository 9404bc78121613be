import { canonical, remembering, unlessEmpty } from '../../basics/records.js';
import { casesOf } from '../../engine/eligibility/answer-cases.js';
import type { Program, Question } from '../../format/program.js';
import { isPlanToChoose, optionsOf, OTHER, questionOf } from '../../format/questions.js';
import type { Entry, Values } from './state.js';
import type { Step } from './step.js';
import { answerFrom, NONE_FIELD } from '../steps/answers.js';
import { CASE_FIELD, caseOptions } from '../steps/cases.js';
import { single } from '../steps/rule.js';
import { OTHER_RETAILER } from '../steps/switching.js';

/** How a program puts a shared question: what kind it is, then its options or its cases. */
const askings = remembering((program: Program) =>
  remembering((question: Question): string[] => {
    if (question.type === 'prefecture') return [];
    const kind = question.type + (question.id === 'plan' && isPlanToChoose(program) ? ' to choose' : '');
    const cases = casesOf(program, question, program.window.from)?.map((one) =>
      canonical({ ...one, value: undefined }),
    );
    return [kind, ...(cases ?? optionsOf(question).map(({ value }) => `${value}`))];
  }),
);

/** Undefined for a step that every program asks in the same way. */
export function askingOf(step: Step, program: Program): string[] | undefined {
  const question =
    step.kind === 'newPlan' ? questionOf(program, 'plan') : step.kind === 'answer' && questionOf(program, step.id);
  return question ? unlessEmpty(askings(program)(question)) : undefined;
}

function retoldPicks(question: Question, answer: Values, theirs: string[], ours: string[]): Values | undefined {
  const { id } = question;
  const wasOfferedAll = ours.every((option) => option === OTHER || theirs.includes(option));
  const picks = [answer[id] ?? []].flat().map(String);
  if (id === 'plan' && picks[0] === OTHER_RETAILER) return answer;
  // "None of these" and a list of ticks say nothing of options that were not on offer.
  if (!wasOfferedAll && (question.type === 'choices' || picks[0] === OTHER)) return undefined;
  const own = [...new Set(picks.map((pick) => (ours.includes(pick) ? pick : OTHER)))].filter((pick) =>
    ours.includes(pick),
  );
  if (question.type === 'choice') return single(id, own[0]);
  return own.length > 0 ? { [id]: own } : { [NONE_FIELD]: 'none' };
}

/** A tapped prefecture serves a program that asks from the whole list, unless the tap was "none of these". */
function retoldHome(fact: Entry, program: Program): Entry | undefined {
  const question = questionOf(program, 'prefecture')!;
  const tapped = fact.answer?.[CASE_FIELD];
  if (caseOptions(question, { program, asOf: program.window.from })) return fact;
  if (tapped === undefined) return fact.texts?.[CASE_FIELD] === undefined ? fact : undefined;
  return answerFrom(question, tapped) ? { step: fact.step, answer: { prefecture: tapped } } : undefined;
}

/** A fact as this program would have been told it. Undefined where it does not answer this program's question. */
export function retold(fact: Entry, program: Program): Entry | undefined {
  const { step, answer, askedAs } = fact;
  if (step.kind === 'answer' && step.id === 'prefecture') return retoldHome(fact, program);
  const asking = askingOf(step, program);
  if (`${asking}` === `${askedAs}`) return fact;
  const [[kind, ...ours], [theirKind, ...theirs]] = [asking ?? [], askedAs ?? []];
  if (step.kind === 'newPlan') return ours.includes(answer?.to as string) ? { step, answer } : undefined;
  const question = step.kind === 'answer' && questionOf(program, step.id);
  if (!question || kind !== theirKind) return undefined;
  const isPick = 'options' in question;
  if (isPick && !ours.some((option) => option !== OTHER && theirs.includes(option))) return undefined;
  if (!answer) return answer === null ? { step, answer } : fact.isPending ? undefined : { step };
  const tapped = answer[CASE_FIELD];
  const own = isPick
    ? retoldPicks(question, answer, theirs, ours)
    : tapped === undefined
      ? answer
      : single(question.id, /^\d+$/.test(`${tapped}`) ? Number(tapped) : undefined);
  return own && { step, answer: own };
}
