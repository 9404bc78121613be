import type { Day } from '../../basics/calendar.js';
import type { AnswerValue, Answers } from '../../format/input.js';
import type { Program, Question } from '../../format/program.js';
import { labelsOf, questionOf } from '../../format/questions.js';
import { dayText, figure, say, yen } from './figures.js';

const SUBJECTS = new Map([
  ['plan', '料金プラン'],
  ['riders', 'オプション'],
  ['amperes', '契約アンペア'],
  ['prefecture', '都道府県'],
  ['people', '世帯の人数'],
  ['movedInOn', '引っ越した日'],
  ['supplyStartsOn', '使用開始日'],
  ['planStartsOn', 'プランの開始日'],
]);

/** What a question is about, to stand in a sentence. */
export const subjectOf = (program: Program, id: string): string =>
  SUBJECTS.get(id) ?? `「${say(questionOf(program, id)?.label ?? id)}」の答え`;

export function answerText(question: Question, value: AnswerValue): string {
  if (question.type === 'boolean') return `${value}` === 'true' ? 'はい' : 'いいえ';
  if (question.type === 'birth-dates') return (value as Day[]).map(dayText).join('、') || 'なし';
  if (question.type === 'date') return value === 'none' ? say(question.none!) : dayText(value as Day);
  if (question.type === 'yen') return yen(value as string);
  if (question.type === 'count') return figure(value as number, question.id === 'people' ? '人' : '');
  return labelsOf(question, value).map(say).join('、') || 'なし';
}

/** Each answer beside its question, in the order of asking. */
export const answersText = ({ questions }: Program, answers: Answers): string[] =>
  questions.flatMap((question) => {
    const value = answers[question.id];
    if (value === undefined) return [];
    const subject = question.type === 'birth-dates' ? '生年月日' : SUBJECTS.get(question.id);
    return `${subject ? `${subject}：` : `${say(question.label)} → `}${answerText(question, value)}`;
  });
