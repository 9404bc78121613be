import { LIMITS } from '../../basics/limits.js';
import { UNMET } from '../../engine/eligibility/single-condition.js';
import { type Situation, situationOf } from '../../engine/situation.js';
import type { AnswerValue, Input } from '../../format/input.js';
import { questionOf } from '../../format/questions.js';
import { workOf } from '../../format/workload.js';
import { type Basis, restsOn } from '../basis.js';
import type { Pricing, Setup } from '../household.js';
import { type Precision, roughest } from '../outlook.js';
import { basicChargeQuestion, withBasicCharge } from '../use/basic-charge.js';
import { suppliersOf } from '../use/contracts.js';
import type { Layouts } from './layouts.js';
import { amountGoesByApplicationDay, isStartOpen, openAnswers } from './open-answers.js';
import { applicationTrials } from './past-application.js';
import { dayAfterAll, standsForItsCase, trialsFor } from './trials.js';

/** A household with some of its missing answers filled in. */
export interface Case {
  input: Input;
  situation: Situation;
  /** What was filled in. */
  bases: Basis[];
  precision: Precision;
}

/** What the cases of one estimate share. */
export interface Survey extends Pricing {
  layoutsOf: (situation: Situation) => Layouts;
}

/** The most cases that an estimate tries. A program that is slow to evaluate gets fewer. */
const MOST_CASES = 64;
/** Days have a bound of their own: this many for each case allowed, beyond the few that are always tried. */
const DAYS = { perCase: 4, least: 24 };

export function caseOf(
  input: Input,
  { program, asOf }: Setup,
  from?: Case,
  bases: Basis[] = [],
  precision: Precision = 'exact',
): Case {
  return {
    input,
    situation: situationOf(program, input, asOf),
    bases: [...(from?.bases ?? []), ...bases],
    precision: roughest(from?.precision ?? 'exact', precision),
  };
}

export const isRuledOut = ({ situation }: Case): boolean => situation.verdict.best === UNMET;

export const precisionOfBasic = (bases: Basis[]): Precision =>
  restsOn(bases, 'stand-in-basic')
    ? 'rough'
    : restsOn(bases, 'size', 'other-months', 'revision', 'by-days')
      ? 'about'
      : 'exact';

/** Something that is not known, with a case for each of its values, the likeliest first. Each is made only if it is wanted. */
interface Unknown {
  parts: (() => Case)[];
  /** Some answer that the rules tell apart may not be among them. */
  isPartial?: boolean;
}

/** The likely, low and high basic charge on each set of prices. */
function byBasicCharge(one: Case, survey: Survey): Unknown {
  const { input, situation } = one;
  const { months } = survey.layoutsOf(situation);
  const parts = suppliersOf(survey, situation).flatMap((supplier) =>
    (['likely', 'low', 'high'] as const).map((end) => () => {
      const priced = withBasicCharge(input, survey, situation, supplier, months, end);
      return caseOf(priced.input, survey, one, priced.bases, precisionOfBasic(priced.bases));
    }),
  );
  return { parts };
}

function unknownOf(id: string, one: Case, survey: Survey): Unknown {
  const { program } = survey;
  const { input, situation } = one;
  if (id === basicChargeQuestion(program)?.id) return byBasicCharge(one, survey);
  const question = questionOf(program, id);
  const { values, isPartial, span, precision } = question
    ? trialsFor(program, question, situation, dayAfterAll(input, survey))
    : applicationTrials(program, situation, amountGoesByApplicationDay(survey, situation));
  const partFor = (value: AnswerValue) => () => {
    const key = standsForItsCase(program, id, value) ? 'typicalAnswers' : 'answers';
    const basis: Basis = span ?? (id === 'amperes' ? ['amperes', Number(value)] : ['filled', question!, value]);
    return caseOf({ ...input, [key]: { ...input[key], [id]: value } }, survey, one, [basis], precision);
  };
  return { parts: values.map(partFor), isPartial };
}

/** What can still move a case's figure. With no bill to discount, nothing can. */
const openIn = ({ situation }: Case, survey: Survey): string[] =>
  openAnswers(survey, situation).filter(
    (id) => id !== basicChargeQuestion(survey.program)?.id || survey.layoutsOf(situation).months.length > 0,
  );

/**
 * The household, split by each missing answer that moves the figure, without the cases that are ruled out. The likeliest
 * is first. Past the bound an answer stays open, and is priced at its least and its most.
 */
export function casesFor(household: Case, survey: Survey): Case[] {
  const { program } = survey;
  const most = Math.min(MOST_CASES, Math.ceil(LIMITS.steps / workOf(program, household.input)));
  const cases: Case[] = [];
  const spare = { answers: most - 1, days: most * DAYS.perCase + DAYS.least };
  (function visit(one: Case, tried: string[]): void {
    const id = openIn(one, survey).find((open) => !tried.includes(open));
    if (!id) return void cases.push(one);
    const { parts, isPartial } = unknownOf(id, one, survey);
    // A period cannot be priced at its least and its most, so a day that places it is never left open.
    const kind = isStartOpen(program, [id]) ? 'days' : 'answers';
    if (kind === 'answers' && (isPartial || parts.length - 1 > spare.answers)) return visit(one, [...tried, id]);
    const taken = parts.slice(0, spare[kind] + 1);
    spare[kind] -= taken.length - 1;
    for (const part of taken.map((make) => make())) if (!isRuledOut(part)) visit(part, [...tried, id]);
  })(household, []);
  return cases.length > 0 ? cases : [household];
}

/** A case with the middle answer to whatever is still open in it. */
export function completed(one: Case, survey: Survey, tried: string[] = []): Case {
  const id = openIn(one, survey).find((open) => !tried.includes(open));
  if (!id) return one;
  const { parts } = unknownOf(id, one, survey);
  const make = parts.find((part) => !isRuledOut(part())) ?? parts[0]!;
  return completed(make(), survey, [...tried, id]);
}
