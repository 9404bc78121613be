import type { Answers, ContractEvent, Input } from './input.js';
import type { Program } from './program.js';
import { optionsOf, OTHER, questionOf } from './questions.js';

/** Drops what only a peer asks for, and turns an unlisted plan into `other`. */
function ownAnswers(program: Program, answers: Answers = {}): Answers {
  const own: Answers = {};
  for (const [key, value] of Object.entries(answers)) {
    const question = questionOf(program, key);
    if (value === undefined || !(question || key === 'appliedOn')) continue;
    const isUnlisted = key === 'plan' && !optionsOf(question!).some((option) => option.value === value);
    own[key] = isUnlisted ? OTHER : value;
  }
  return own;
}

export interface TidyInput extends Input {
  answers: Answers;
  /** In order of day. */
  events: ContractEvent[];
}

/** Input that is already known to be sound, in the form that the engine works on. */
export function tidyInput(program: Program, input: Input): TidyInput {
  const events = (input.events ?? []).map((event) => ({ ...event, answers: ownAnswers(program, event.answers) }));
  events.sort((a, b) => Number(a.on > b.on) - Number(a.on < b.on));
  const typical = input.typicalAnswers && { typicalAnswers: ownAnswers(program, input.typicalAnswers) };
  return { ...input, ...typical, answers: ownAnswers(program, input.answers), events };
}
