export interface Question {
  id: string;
  text: string;
  options: string[];
  /** The index of the chosen option. */
  answer?: number;
}

/** By each question's id. */
export type Answers = Readonly<Record<string, number>>;

/** Gives the index of the chosen option, or undefined while the question is open. */
export type Ask = (text: string, options: string[]) => number | undefined;

/** Collects what a reader asks as it goes. The same question is put once, however many rows raise it. */
export function asking(answers: Answers): { ask: Ask; asked: () => Question[] } {
  const questions = new Map<string, Question>();
  const ask: Ask = (text, options) => {
    const id = [text, ...options].join('\n');
    questions.set(id, { id, text, options, answer: answers[id] });
    return answers[id];
  };
  return { ask, asked: () => [...questions.values()] };
}
