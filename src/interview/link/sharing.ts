import { attempt, InputError } from '../../basics/input-error.js';
import { unlessEmpty } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { readInput } from '../../format/read-input.js';
import { assess, type Assessment } from '../assess.js';
import { stepsInPlay } from '../flow.js';
import { type Form, formOf } from '../form.js';
import { openQuoteLink } from '../home/link.js';
import { householdOf, visitFrom } from '../household.js';
import { isFact, withFact } from '../state/entries.js';
import { dayEntry } from '../state/sample.js';
import { type Context, type Entries, type Interview, newInterview, newVisit } from '../state/state.js';
import { keyOf } from '../state/step.js';
import { withInput } from '../steps/rule.js';
import { isOthersBill } from '../verdict/paid-bill.js';
import { readLink, refuseDamagedLink, refuseUnofferedLink, writeLink } from './link.js';

/** Among a link's `skipped`: its bill was not given to check this program's discount. */
const LOOK_BACK = 'lookBack';

/** Only what has a bearing on the result: what was typed for a way that was then given up stays out. */
export function linkOf(assessment: Assessment): string {
  const { program, setup, visit, entries, steps } = assessment;
  const inPlay = [
    ...stepsInPlay(assessment),
    ...steps.filter(({ kind }) => kind === 'whatIf' || kind === 'switching' || kind === 'newPlan'),
  ].map(keyOf);
  const { supplyStartsOn } = assessment.household.input;
  const { household: own } = householdOf(
    Object.fromEntries(Object.entries(entries).filter(([key]) => inPlay.includes(key))),
    visit,
    setup,
  );
  const household = withInput(own, { supplyStartsOn });
  const skipped = inPlay.filter((key) => entries[key]?.answer === null);
  if (household.usage?.total && isOthersBill(assessment)) skipped.push(LOOK_BACK);
  return writeLink({
    program: program.id,
    asOf: setup.asOf,
    ...household,
    skipped: unlessEmpty(skipped),
    sample: visit.isSample,
  });
}

function openLink(fragment: string, context: Context): Interview {
  const { programs, peers } = context;
  const shared = readLink(fragment);
  if (shared.quote) return openQuoteLink(shared, context);
  const { program: id, asOf, skipped, sample, ...household } = shared;
  const program = programs.find((offered) => offered.id === id) ?? refuseUnofferedLink();
  const { input, whatIf } = household;
  const supposed =
    whatIf && 'on' in whatIf
      ? [{ type: whatIf.kind, on: whatIf.on, ...('answers' in whatIf && { answers: whatIf.answers }) }]
      : [];
  const checks = [input, { events: supposed }].map((part) => attempt(() => readInput(program, part, peers)));
  if (checks.some((outcome) => outcome instanceof InputError)) refuseDamagedLink();

  const visit = visitFrom(household, { program, asOf }, skipped);
  if (visit.entries.total && skipped?.includes(LOOK_BACK)) visit.entries.total.typedFor = '';
  const entries = Object.entries({ ...visit.entries, day: dayEntry(asOf) });
  const where = (isShared: boolean): Entries =>
    Object.fromEntries(entries.filter(([, { step }]) => (!sample && isFact(step, program)) === isShared));
  return {
    ...newInterview(),
    program: id,
    facts: Object.values(where(true)).reduce((facts, fact) => withFact(facts, program, fact.step, fact), {} as Entries),
    visits: {
      [id]: {
        ...visit,
        entries: where(false),
        isSettled: true,
        ...(sample && { isSample: true, behindSample: newVisit() }),
      },
    },
  };
}

/** The interview that a link describes, or a fresh one that says what is wrong with the link. */
export function linked(fragment: string, context: Context): Interview {
  const opened = attempt(() => openLink(fragment, context));
  return opened instanceof InputError ? { ...newInterview(), linkProblem: opened.issues[0] } : opened;
}

/** What someone who is given the link can read. It is found by opening the link, so it cannot leave anything out. */
export function contentOf(
  fragment: string,
  program: Program,
  context: Context,
): { assessment: Assessment; forms: Form[] } {
  const assessment = assess(linked(fragment, context), program, context);
  const given = Object.values(assessment.entries).filter(({ answer }) => answer);
  return { assessment, forms: given.map(({ step }) => formOf(step, assessment)) };
}
