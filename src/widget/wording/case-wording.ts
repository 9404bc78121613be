import { textIn } from '../../basics/language.js';
import type { PeopleFilter, Question } from '../../format/program.js';
import { optionsOf } from '../../format/questions.js';
import { asksForAnyone, type CaseOption } from '../../interview/steps/cases.js';
import type { Wording } from './wording.js';

function whoText({ t, day }: Wording, { bornFrom, bornTo, minAge, maxAge, ageOn }: PeopleFilter): string {
  const born = (bornFrom ?? bornTo) && t.cases.born(t.cases.days(bornFrom && day(bornFrom), bornTo && day(bornTo)));
  const aged = (minAge ?? maxAge) !== undefined && t.cases.aged(minAge, maxAge, ageOn && day(ageOn));
  return [born, aged].filter(Boolean).join(t.cases.and);
}

/** Dates of birth alone read better as one phrase: "born on or after…, or on or before…". */
function anyoneText(wording: Wording, who: PeopleFilter[]): string {
  const { t, day } = wording;
  if (who.some(({ minAge, maxAge }) => (minAge ?? maxAge) !== undefined))
    return who.map((one) => whoText(wording, one)).join(t.cases.or);
  return t.cases.born(
    who.map(({ bornFrom, bornTo }) => t.cases.days(bornFrom && day(bornFrom), bornTo && day(bornTo))).join(t.cases.or),
  );
}

export const isOfChildren = ({ label }: Question): boolean => /子/.test(textIn(label, 'ja'));

/** The question about people is put anew, since the program's own asks for their dates of birth. */
export function peopleQuestion(wording: Wording, question: Question, options: CaseOption[]): string | undefined {
  const [first] = options;
  if (first?.kind !== 'people') return undefined;
  const { cases } = wording.t;

  return (asksForAnyone(options) ? cases.anyone : cases.howMany)(
    anyoneText(wording, first.who),
    isOfChildren(question),
  );
}

/** The word that the question counts in: 何人 gives 人, and いくつ gives つ. */
function counterOf({ label }: Question): string {
  const text = textIn(label, 'ja');
  return /何([人台件回個年]|か月)/.exec(text)?.[1] ?? (/人数/.test(text) ? '人' : /いくつ/.test(text) ? 'つ' : '');
}

export function caseLabel(wording: Wording, question: Question, option: CaseOption, options: CaseOption[]): string {
  const { t, day, say } = wording;
  switch (option.kind) {
    case 'numbers':
      return t.cases.count(option.from, option.to, counterOf(question));
    case 'people':
      if (asksForAnyone(options)) return option.from > 0 ? t.yes : t.no;
      return t.cases.count(option.from, option.to, '人');
    case 'days':
      return t.cases.days(option.from && day(option.from), option.to && day(option.to));
    case 'named':
      return say(optionsOf(question).find(({ value }) => value === option.value)!.label);
    case 'rest':
      return 'none' in question && question.none ? t.cases.restOr(say(question.none)) : t.cases.rest;
  }
}
