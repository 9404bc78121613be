import { type Estimate, estimate, type Setup } from '../billing/estimate.js';
import { bundledPrices } from '../billing/price-book.js';
import { attempt, InputError } from '../engine/input-error.js';
import { readInput } from '../engine/input.js';
import { questionOf } from '../engine/program/questions.js';
import type { Program } from '../engine/program/types.js';
import { answerPath } from '../engine/tests.js';
import { type Progress, type Visit, visitOf } from './session.js';
import type { View } from './view.js';

/** One program worked out for the customer. */
export interface Assessment {
  program: Program;
  visit: Visit;
  setup: Setup;
  /** The visit's own, with what other programs have learned. */
  progress: Progress;
  /** Without the "what if". The questions follow this one. */
  actual: Estimate;
  shown: Estimate;
}

const soundness = new WeakMap<Progress, boolean>();

/** Remembered, or every program would check every other's input. */
function isSound(view: View, program: Program, progress: Progress): boolean {
  if (!soundness.has(progress)) {
    soundness.set(progress, !(attempt(() => readInput(program, progress.input, view.peers)) instanceof InputError));
  }
  return soundness.get(progress)!;
}

/** Fills in what the customer has already told another program, so that it is not asked twice. */
function withShared(view: View, program: Program, own: Progress): Progress {
  const progress = { ...own, input: { ...own.input } };
  const { input } = progress;
  const lacks = (step: string, value: unknown): boolean => value === undefined && !progress.skipped?.includes(step);
  for (const other of view.peers) {
    const known = view.session.visits.get(other.id)?.progress;
    if (other === program || !known || known.isSample || !isSound(view, other, known)) continue;
    const borrow = (step: string, value: unknown, take: () => void): void => {
      if (value !== undefined) take();
      else if (known.skipped?.includes(step)) progress.skipped = [...(progress.skipped ?? []), step];
    };
    const { readingDay, answers } = known.input;
    if (lacks('readingDay', input.readingDay)) borrow('readingDay', readingDay, () => (input.readingDay = readingDay));
    for (const { id, type, shared } of program.questions) {
      const twin = questionOf(other, id);
      if (!shared || !twin?.shared || twin.type !== type || !lacks(answerPath(id), input.answers?.[id])) continue;
      borrow(answerPath(id), answers?.[id], () => (input.answers = { ...input.answers, [id]: answers![id] }));
    }
    const people = known.usage?.people;
    if (people && lacks('people', progress.usage?.people)) progress.usage = { ...progress.usage, people };
  }
  return isSound(view, program, progress) ? progress : own;
}

function workOut(view: View, program: Program, visit: Visit, own: Progress): Assessment {
  const { peers, asOf, priceFiles } = view;
  readInput(program, own.input, peers);
  const progress = withShared(view, program, own);
  const setup = { program, peers, asOf, book: [...priceFiles, bundledPrices] };
  const actual = estimate({ ...progress, whatIf: undefined }, setup);
  const isMoot = !progress.whatIf || actual.result.eligibility === 'ineligible';
  return { program, visit, setup, progress, actual, shown: isMoot ? actual : estimate(progress, setup) };
}

const lastAssessed = new WeakMap<Visit, { sources: unknown[]; outcome: Assessment | InputError }>();

/** Progress is replaced and never changed in place, so the last outcome holds while its sources are the same objects. */
export function assess(view: View, program: Program, progress?: Progress): Assessment | InputError {
  const visit = visitOf(view.session, program.id);
  const own = progress ?? visit.progress;
  const others = [...view.session.visits.values()].filter((other) => other !== visit).map((other) => other.progress);
  const sources = [own, program, view.asOf, view.peers, view.priceFiles, ...others];
  let last = lastAssessed.get(visit);
  if (last?.sources.length !== sources.length || last.sources.some((source, index) => source !== sources[index])) {
    last = { sources, outcome: attempt(() => workOut(view, program, visit, own)) };
    lastAssessed.set(visit, last);
  }
  return last.outcome;
}
