import type { Answers, ContractEvent, Input, SharedInput } from './input.js';
import type { Program } from './program.js';
import { OTHER, questionOf } from './questions.js';

/** Drops what only a peer asks for, and turns an unlisted plan into `other`. */
function ownAnswers(program: Program, answers: Answers = {}): Answers {
  const own: Answers = {};
  for (const key of Object.keys(answers)) {
    const value = answers[key];
    const question = questionOf(program, key);
    if (value === undefined || !(question || key === 'appliedOn')) continue;
    const isUnlisted =
      key === 'plan' && !('options' in question! && question.options.some((option) => option.value === value));
    own[key] = isUnlisted ? OTHER : value;
  }
  return own;
}

export interface TidyInput extends SharedInput {
  answers: Answers;
  /** In order of day. */
  events: ContractEvent[];
}

/** Input that is already known to be sound, in the form that the engine works on. */
export function tidyInput(program: Program, input: Input): TidyInput {
  const events = (input.events ?? []).map((event) => ({ ...event, answers: ownAnswers(program, event.answers) }));
  events.sort((a, b) => Number(a.on > b.on) - Number(a.on < b.on));
  const typicalAnswers = input.typicalAnswers && ownAnswers(program, input.typicalAnswers);
  return Object.assign({}, input, { answers: ownAnswers(program, input.answers), typicalAnswers, events });
}
