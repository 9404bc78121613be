import { PREFECTURES } from '../basics/prefectures.js';
import type { Option, Program, Question } from './program.js';
import type { Text } from '../basics/language.js';

/** The answer for anything that a choice does not list. */
export const OTHER = 'other';

export function questionOf({ questions }: Program, id: string): Question | undefined {
  for (const question of questions) if (question.id === id) return question;
  return undefined;
}

/** Everything that can be picked, `other` included. Empty for a question that is typed. */
export function optionsOf(question: Question): Option[] {
  if (question.type === 'prefecture') return PREFECTURES.map((label) => ({ value: label.ja, label }));
  if (!('options' in question)) return [];
  const other = question.other ?? (question.id === 'plan' && { ja: 'その他のプラン', en: 'Another plan' });
  return other ? [...question.options, { value: OTHER, label: other }] : question.options;
}

/** Everything that can be picked for a question. Empty where the program does not ask it. */
export function optionsFor(program: Program, id: string): Option[] {
  const question = questionOf(program, id);
  return question ? optionsOf(question) : [];
}

/** The program asks for the plan that the customer would take, and not the one that they have. */
export function isPlanToChoose(program: Program): boolean {
  const plan = questionOf(program, 'plan');
  return Boolean(plan && 'undecided' in plan && plan.undecided);
}

/** The label of each pick in an answer. */
export const labelsOf = (question: Question, answer: unknown): Text[] =>
  [answer].flat().map((pick) => optionsOf(question).find(({ value }) => `${value}` === `${pick}`)?.label ?? `${pick}`);

/** It asks for the day that supply started. */
export const startsSupply = (question: Question): boolean => 'starts' in question && question.starts === 'supply';
