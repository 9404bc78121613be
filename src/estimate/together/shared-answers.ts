import { PREFECTURES } from '../../basics/prefectures.js';
import { jsonOf } from '../../basics/records.js';
import { type Situation, situationOf } from '../../engine/situation.js';
import { answerPath, type AnswerValue } from '../../format/input.js';
import type { Question } from '../../format/program.js';
import { OTHER, questionOf } from '../../format/questions.js';
import { answersIn } from '../../format/walk.js';
import { standsForItsCase, trialsFor } from '../range/trials.js';
import { type Entrant, withInputChanged } from './entrant.js';

/** Whether a question is the same one in every program that has its id. */
export type IsShared = (question: Question) => boolean;

const MOST_HOUSEHOLDS = 48;

const situationIn = ({ program, household, asOf }: Entrant): Situation => situationOf(program, household.input, asOf);

const lacks = ({ program, estimate }: Entrant, id: string, isShared: IsShared): boolean => {
  const question = questionOf(program, id);
  return (
    Boolean(question && !question.isImplied && isShared(question)) && estimate.result.missing.includes(answerPath(id))
  );
};

/** Each answer that any of the programs tells apart. */
function valuesFor(id: string, asking: Entrant[]): AnswerValue[] {
  const values = asking.flatMap((one) => trialsFor(one.program, questionOf(one.program, id)!, situationIn(one)).values);
  const unnamed =
    questionOf(asking[0]!.program, id)!.type === 'prefecture' && PREFECTURES.findLast(({ ja }) => !values.includes(ja));
  if (unnamed) values.push(unnamed.ja);
  // One list of people or picks can hold what every program looks for. One of each is likelier than all of them, and
  // "other" is the only pick that can fail a test.
  const all = values.flat() as string[];
  if (Array.isArray(values[0]))
    values.push(
      [...new Set(all)].filter((item) => item !== OTHER),
      all,
    );
  return [...new Map(values.map((value) => [jsonOf(value), value])).values()];
}

function answered(entrant: Entrant, id: string, value: AnswerValue): Entrant {
  const { program, household } = entrant;
  const { answers, typicalAnswers } = household.input;
  return withInputChanged(
    entrant,
    standsForItsCase(program, id, value)
      ? { typicalAnswers: { ...typicalAnswers, [id]: value } }
      : { answers: { ...answers, [id]: value } },
  );
}

/**
 * The households that this one could be, as far as the programs' shared questions go. Each is the programs that do not
 * rule it out. Where a question would make too many households, only the first program whose conditions read it is
 * kept, since the others may need a different answer. A list with no "other" can suit them all, so all are kept.
 */
export function householdsAmong(entrants: Entrant[], isShared: IsShared): Entrant[][] {
  let spare = MOST_HOUSEHOLDS - 1;
  return (function split(some: Entrant[], tried: string[]): Entrant[][] {
    const askingFor = (id: string): Entrant[] => some.filter((one) => lacks(one, id, isShared));
    const id = some
      .flatMap(({ program }) => program.questions)
      .find(({ id }) => !tried.includes(id) && askingFor(id).length > 1)?.id;
    if (!id) return [some];
    const asking = askingFor(id);
    const values = valuesFor(id, asking);
    if (values.length - 1 > spare) {
      const [, ...unsure] = asking.filter(({ program }) => program.conditions.flatMap(answersIn).includes(id));
      const suitsAll = Array.isArray(values[0]) && !values.flat().includes(OTHER);
      return split(
        some.filter((one) => suitsAll || !unsure.includes(one)),
        [...tried, id],
      );
    }
    spare -= values.length - 1;
    return values.flatMap((value) =>
      split(
        some
          .map((one) => (asking.includes(one) ? answered(one, id, value) : one))
          .filter(({ estimate }) => estimate.outlook),
        [...tried, id],
      ),
    );
  })(entrants, []).filter(({ length }) => length > 0);
}
