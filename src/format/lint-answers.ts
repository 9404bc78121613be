import { issueIf, noRepeats } from '../basics/checks.js';
import type { Issue } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import type { Program, Question } from './program.js';
import { optionsOf, questionOf, startsSupply } from './questions.js';
import { conditionsIn, valuesIn } from './walk.js';

type QuestionType = Question['type'];

/** One place that reads an answer: the types it can read, and the options it names. */
interface Use {
  path: string;
  answer: string;
  types: QuestionType[];
  values?: (string | number)[];
  /** A table with no `otherwise` must have a row for each option. */
  table?: Record<string, unknown>;
  /** It has a default, so the question may be optional. Anywhere else, the result would wait for ever. */
  hasDefault?: boolean;
  /** It can read a count that differs on each bill. */
  isPerBill?: boolean;
}

const TESTED_TYPES: Record<string, QuestionType[]> = {
  is: ['boolean'],
  'one-of': ['choice', 'choices', 'prefecture'],
  listed: ['choice', 'choices'],
  number: ['count', 'yen', 'choice'],
  date: ['date'],
  people: ['birth-dates'],
  'by-period-start': ['date'],
  'days-after': ['date'],
};

function usesIn(program: Program): Use[] {
  const uses: Use[] = [];
  const use = (path: string, answer: string | undefined, types: QuestionType[], more?: Partial<Use>): void => {
    if (answer) uses.push({ path, answer, types, ...more });
  };
  const useDay = (path: string, answer: string | undefined): void => use(path, answer, ['date'], { hasDefault: true });
  useDay('window.defaultsTo', program.window.defaultsTo);
  program.questions.forEach((question, index) => {
    if ('starts' in question && question.starts) useDay(`questions.${index}.starts`, question.id);
  });
  for (const [path, condition] of conditionsIn(program)) {
    const values = 'values' in condition ? condition.values : [];
    if ('answer' in condition) use(`${path}.answer`, condition.answer, TESTED_TYPES[condition.test]!, { values });
    if ('since' in condition) use(`${path}.since`, condition.since, ['date']);
  }
  program.periods.forEach((period, index) => {
    if (period.kind !== 'relative') return;
    useDay(`periods.${index}.startsOn`, period.startsOn);
    useDay(`periods.${index}.after.answer`, period.after?.answer);
  });
  program.discount.rules.forEach((rule, index) => {
    if ('of' in rule && 'answer' in rule.of) use(`discount.rules.${index}.of.answer`, rule.of.answer, ['yen']);
    use(`discount.rules.${index}.times`, rule.times, ['count'], { isPerBill: true });
    for (const [path, value] of valuesIn(rule.value, `discount.rules.${index}.value`)) {
      if (typeof value === 'string') continue;
      if (value.by === 'band') use(`${path}.answer`, value.answer, value.who ? ['birth-dates'] : TESTED_TYPES.number!);
      if (value.by !== 'answer') continue;
      use(`${path}.answer`, value.answer, ['choice', 'boolean', 'prefecture'], {
        values: Object.keys(value.table),
        table: value.otherwise ? undefined : value.table,
      });
    }
  });
  return uses;
}

function lintUse(
  { path, answer, types, values = [], table, hasDefault, isPerBill }: Use,
  question: Question | undefined,
): Issue[] {
  if (!question)
    return issueIf(
      true,
      path,
      `No question has the id "${answer}". Add it to "questions", or correct the id`,
      `「${answer}」という質問はありません`,
    );
  if (!types.includes(question.type)) {
    const wanted = types.join(', ');
    return issueIf(
      true,
      path,
      `"${answer}" is a ${question.type} question, but this needs: ${wanted}`,
      `「${answer}」は ${question.type} の質問です。ここで使えるのは ${wanted} です`,
    );
  }
  const options = question.type === 'boolean' ? ['true', 'false'] : optionsOf(question).map(({ value }) => `${value}`);
  const stray = values.find((value) => !options.includes(`${value}`));
  const unpriced = table && options.find((option) => option !== 'other' && !Object.hasOwn(table, option));
  return [
    ...issueIf(
      'byBill' in question && question.byBill && !isPerBill,
      path,
      `"${answer}" differs on each bill, so only a rule’s "times" can read it`,
      `「${answer}」は請求ごとに変わる数のため、割引額にかける数（times）にだけ使えます`,
    ),
    ...issueIf(
      question.optional && !hasDefault,
      path,
      `"${answer}" is optional, but this needs its answer`,
      `ここでは「${answer}」の回答が必要です。optional を外してください`,
    ),
    ...issueIf(
      stray !== undefined,
      path,
      `"${answer}" has no option "${stray}". It has ${options.join(', ')}`,
      `質問「${textIn(question.label, 'ja')}」に選択肢「${stray}」はありません`,
    ),
    ...issueIf(
      unpriced,
      path,
      `The table has no row for "${unpriced}": add it, or an "otherwise"`,
      `「${textIn(optionsOf(question).find(({ value }) => `${value}` === unpriced)?.label ?? `${unpriced}`, 'ja')}」の場合の値がありません`,
    ),
    ...issueIf(
      types.includes('count') &&
        'options' in question &&
        optionsOf(question).some(({ value }) => typeof value !== 'number'),
      path,
      `Every option of "${answer}" must be a number`,
      `「${answer}」の選択肢はすべて数値にしてください`,
    ),
  ];
}

/** Questions and the places that read them must agree. */
export function lintAnswers(program: Program): Issue[] {
  const uses = usesIn(program);
  return [
    ...noRepeats(
      program.questions.map(({ id }) => id),
      (index) => `questions.${index}.id`,
    ),
    ...uses.flatMap((use) => lintUse(use, questionOf(program, use.answer))),
    ...conditionsIn(program).flatMap(([path, test]) =>
      issueIf(
        test.test === 'date' &&
          test.ifKnown &&
          !program.questions.filter(startsSupply).some(({ id }) => id === test.answer),
        `${path}.ifKnown`,
        'Needs a question with "starts": "supply"',
        '"starts": "supply" の質問にだけ指定できます',
      ),
    ),
    ...program.questions.flatMap((question, index) => {
      const { id, type } = question;
      const path = `questions.${index}`;
      const options = optionsOf(question).map(({ value }) => value);
      return [
        ...issueIf(
          !uses.some(({ answer }) => answer === id),
          path,
          `Nothing uses the question "${id}". Test it in a condition, or remove it`,
          `質問「${textIn(question.label, 'ja')}」はどこにも使われていません。条件に使うか、削除してください`,
        ),
        ...issueIf(
          type === 'date' && question.newSupplyWhen && question.starts !== 'plan',
          `${path}.newSupplyWhen`,
          'Needs "starts": "plan"',
          '"starts": "plan" と一緒に指定してください',
        ),
        ...issueIf(id === 'appliedOn', path, 'appliedOn is built in', 'appliedOn は組み込みの質問です'),
        ...issueIf(
          id === 'plan' && (type !== 'choice' || options.some((value) => !/^[A-Za-z][\w-]*$/.test(`${value}`))),
          path,
          'The plan question must be a choice of ids that start with a letter',
          'plan の質問は choice とし、プランIDは英字で始まる半角英数字にしてください',
        ),
        ...noRepeats(options.map(String), (option) => `${path}.options.${option}.value`),
      ];
    }),
  ];
}
