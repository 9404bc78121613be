import { patched, unlessEmpty } from '../../basics/records.js';
import { placesPeriod } from '../../engine/eligibility/answer-cases.js';
import { applicationDay, isWindowPast, statedApplicationDay } from '../../engine/eligibility/phase.js';
import type { Household, Setup } from '../../estimate/household.js';
import { answerPath, type Answers } from '../../format/input.js';
import type { Condition, Program } from '../../format/program.js';
import { isPlanToChoose, questionOf } from '../../format/questions.js';
import { conditionsIn } from '../../format/walk.js';
import type { Entries } from '../state/state.js';
import { withInput } from '../steps/rule.js';

/** The window has passed, and no answer gives the day of applying. */
export const isLookBack = ({ input }: Household, { program, asOf }: Setup): boolean =>
  isWindowPast(program, asOf) && !program.window.automatic && !statedApplicationDay(program, input.answers ?? {});

/** The day on which a plan starts that the application itself chooses. It cannot come before the window. */
function followsApplication(program: Program, id: string): boolean {
  const question = questionOf(program, id)!;
  return 'starts' in question && question.starts === 'plan' && isPlanToChoose(program);
}

/** A date that has only to come by the period's start. The retailer sets such a day, so the customer cannot know it. */
export function isSetByRetailer(program: Program, id: string): boolean {
  const goesWithoutSaying = (test: Condition): boolean =>
    test.test === 'date' && !test.to && (test.from ?? '') <= program.window.from && followsApplication(program, id);
  const tests = conditionsIn(program)
    .flatMap(([, test]) => ('answer' in test && test.answer === id ? test : []))
    .filter((test) => !goesWithoutSaying(test));
  return tests.length > 0 && tests.every(({ test }) => test === 'by-period-start') && !placesPeriod(program, id);
}

/** Fills in what is taken for granted until someone says otherwise. The result says so of each. */
export function withAssumptions(
  told: Household,
  entries: Entries,
  setup: Setup,
): { household: Household; assumed: string[] } {
  const { program, asOf } = setup;
  const applied = isLookBack(told, setup) ? (told.applied ?? true) : undefined;
  const appliedOn = applicationDay(program, told.input.answers ?? {}, applied ? program.window.from : asOf);
  const typical: Answers = {};
  for (const question of program.questions) {
    if (entries[answerPath(question.id)]?.answer !== undefined) continue;
    if (isSetByRetailer(program, question.id)) typical[question.id] = appliedOn;
    // Whoever applied had to promise it, and it is no question to put years later.
    if (applied && 'meansToStay' in question && question.meansToStay) typical[question.id] = true;
  }
  const typicalAnswers = unlessEmpty({ ...told.input.typicalAnswers, ...typical });
  return { household: patched(withInput(told, { typicalAnswers }), { applied }), assumed: Object.keys(typical) };
}
