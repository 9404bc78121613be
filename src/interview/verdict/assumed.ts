import { patched, unlessEmpty } from '../../basics/records.js';
import { placesPeriod } from '../../engine/eligibility/answer-cases.js';
import { applicationDay, isWindowPast, statedApplicationDay } from '../../engine/eligibility/phase.js';
import type { Household, Setup } from '../../estimate/household.js';
import { answerPath, type Answers } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { conditionsIn } from '../../format/walk.js';
import type { Entries } from '../state/state.js';
import { withInput } from '../steps/rule.js';

/** The window has passed, and no answer gives the day of applying. */
export const isLookBack = ({ input }: Household, { program, asOf }: Setup): boolean =>
  isWindowPast(program, asOf) && !program.window.automatic && !statedApplicationDay(program, input.answers ?? {});

/**
 * A date that has only to come by the period's start, and perhaps not before the window, as any day after applying does.
 * The retailer sets such a day, so the customer cannot know it.
 */
export function isSetByRetailer(program: Program, id: string): boolean {
  const tests = conditionsIn(program)
    .flatMap(([, test]) => ('answer' in test && test.answer === id ? test : []))
    .filter((test) => !(test.test === 'date' && !test.to && (test.from ?? '') <= program.window.from));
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
