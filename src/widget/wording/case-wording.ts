import { ageOn, type Day } from '../../basics/calendar.js';
import { textIn } from '../../basics/language.js';
import { eraYearOf } from '../../basics/typing/era.js';
import type { PeopleFilter, Question } from '../../format/program.js';
import { optionsOf } from '../../format/questions.js';
import { asksForAnyone, type CaseOption } from '../../interview/steps/cases.js';
import type { Wording } from './wording.js';

function whoText({ t, day: western }: Wording, { bornFrom, bornTo, minAge, maxAge, ageOn }: PeopleFilter): string {
  const day = (date: Day): string => t.cases.era(western(date), eraYearOf(date));
  const born = (bornFrom ?? bornTo) && t.cases.born(t.cases.days(bornFrom && day(bornFrom), bornTo && day(bornTo)));
  const aged = (minAge ?? maxAge) !== undefined && t.cases.aged(minAge, maxAge, ageOn && western(ageOn));
  return [born, aged].filter(Boolean).join(t.cases.and);
}

export const isOfChildren = ({ label }: Question): boolean => /子/.test(textIn(label, 'ja'));

/** Each kind of person is a choice of its own. */
const asksWhich = (options: CaseOption[]): boolean =>
  options.some((one) => one.kind === 'people' && one.who.length > 1);

/** About how old someone born on a filter's one bound is. */
export function ageHint({ t }: Wording, option: CaseOption, options: CaseOption[], day: Day): string | undefined {
  const { bornFrom, bornTo } =
    (option.kind === 'people' && option.from > 0 && asksWhich(options) && option.who[0]) || {};
  return Boolean(bornFrom) === Boolean(bornTo)
    ? undefined
    : t.cases.aboutAge(ageOn((bornFrom ?? bornTo)!, day), !bornFrom);
}

/** The question about people is put anew, since the program's own asks for their dates of birth. */
export function peopleQuestion(wording: Wording, question: Question, options: CaseOption[]): string | undefined {
  const [first] = options;
  if (first?.kind !== 'people') return undefined;
  const { cases } = wording.t;
  if (asksWhich(options)) return cases.whichOf;
  return (asksForAnyone(options) ? cases.anyone : cases.howMany)(
    whoText(wording, first.who[0]!),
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
      if (asksWhich(options))
        return option.from > 0
          ? t.cases.person(whoText(wording, option.who[0]!))
          : options.length > 3
            ? t.noneOfThese
            : t.cases.neither;
      if (asksForAnyone(options)) return option.from > 0 ? t.yes : t.no;
      return t.cases.count(option.from, option.to, '人');
    case 'days':
      return t.cases
        .days(option.from && day(option.from), option.to && day(option.to))
        .replace(/^[a-z]/, (first) => first.toUpperCase());
    case 'named':
      return say(optionsOf(question).find(({ value }) => value === option.value)!.label);
    case 'rest':
      return 'none' in question && question.none ? t.cases.restOr(say(question.none)) : t.cases.rest;
  }
}
