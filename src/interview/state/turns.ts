import { patched, unlessEmpty } from '../../basics/records.js';
import { leftBlank } from '../../basics/typing/field.js';
import type { Program } from '../../format/program.js';
import { type Asker, formOf, textsAfter } from '../form.js';
import { type Reader, readTexts } from '../read-texts.js';
import { entriesFor, placesOf, withEntry, withPlaces } from './entries.js';
import { type Context, type Entry, type Interview, type Texts, visitOf, withVisit } from './state.js';
import { isSameStep, keyOf, type Step } from './step.js';

/** One program's place in the interview, which is what the actions on a step work on. */
export interface Scene {
  interview: Interview;
  program: Program;
  context: Context;
  reader?: Reader;
  askerOf: (interview: Interview) => Asker;
}

/** What the actions work on: the campaign on screen, or the quote. */
export interface Stage extends Pick<Scene, 'program' | 'askerOf'> {
  afterAction?: (before: Interview, after: Interview) => Interview;
}

type Place = Pick<Scene, 'interview' | 'program'>;

const assessed = ({ interview, askerOf }: Scene): Asker => askerOf(interview);

/** The tools on the result have no 次へ, and neither has anything that staff see. */
export const isLive = (step: Step, { isStaff }: Context): boolean =>
  isStaff || step.kind === 'whatIf' || step.kind === 'day';

/** Keeps text that does not count yet, beside the answer that does. */
function withDraft({ interview, program }: Scene, draft: Entry): Interview {
  const { answer, confirmed, typedFor } = entriesFor(interview, program)[keyOf(draft.step)] ?? {};
  return withEntry(
    interview,
    program,
    patched<Entry>(draft, { answer, typedFor, confirmed: draft.confirmed ?? confirmed, isPending: true }),
  );
}

/** `taken` is the scene's interview with the step's new entry in it. */
function withTurn({ interview, program }: Place, step: Step, taken: Interview): Interview {
  return withVisit(taken, program.id, {
    trail: [...visitOf(taken, program.id).trail, placesOf(interview, program, step)],
  });
}

export function advanced(scene: Place, step: Step, taken: Interview): Interview {
  const cleared = { step: undefined, isChanging: undefined, isSettled: undefined };
  return withVisit(withTurn(scene, step, taken), scene.program.id, cleared);
}

export function typeIn(scene: Scene, step: Step, changes: Texts, isConfirming?: boolean): Interview {
  const { interview, program, context } = scene;
  const before = assessed(scene);
  const texts = textsAfter(formOf(step, before, isLive(step, context)), changes);
  if (!isLive(step, context)) return withDraft(scene, { step, texts });
  const entry = readTexts(step, texts, before, scene.reader, isConfirming);
  const taken = withEntry(interview, program, entry);
  const isNewTurn =
    entry.answer &&
    !isLive(step, { ...context, isStaff: false }) &&
    !before.visit.trail.some((turn) => isSameStep(step, turn.step));
  return isNewTurn ? withTurn(scene, step, taken) : taken;
}

/** 次へ, or a tap that is a whole answer. If the answer will not do, the step stays and says why. */
export function answer(scene: Scene, step: Step, changes: Texts, isConfirming?: boolean): Interview {
  const { interview, program } = scene;
  const before = assessed(scene);
  const form = formOf(step, before);
  const texts = textsAfter(form, changes);
  const entry = readTexts(step, texts, before, scene.reader, isConfirming);
  const [first] = form.fields;
  if (!entry.answer)
    return withDraft(scene, { problems: [leftBlank(first?.name ?? '', Boolean(first?.options))], ...entry });
  const taken = withEntry(interview, program, entry);
  const { problems } = formOf(step, assessed({ ...scene, interview: taken }));
  if (problems.length > 0) return withDraft(scene, { ...entry, problems });
  return advanced(scene, step, taken);
}

/** わからない. Anything typed is kept for coming back to, but a pick is not: it would look like the answer. */
export function skip(scene: Scene, step: Step): Interview {
  const typed = formOf(step, assessed(scene)).fields.filter(({ type, text }) => text && !type.startsWith('choice'));
  const texts = unlessEmpty(Object.fromEntries(typed.map(({ name, text }) => [name, text])));
  const entry = { step, answer: null, ...(texts && { texts, isPending: true }) };
  return advanced(scene, step, withEntry(scene.interview, scene.program, entry));
}

/** Undoes the last answer, and shows its step with what was given still in the fields. */
export function back(scene: Scene): Interview {
  const { interview, program } = scene;
  const { trail, isChanging } = visitOf(interview, program.id);
  const turn = trail.at(-1);
  const closed = withVisit(interview, program.id, { step: undefined, isChanging: undefined });
  if (isChanging) return closed;
  if (!turn) return patched(closed, { program: undefined });
  const { texts } = entriesFor(interview, program)[keyOf(turn.step)] ?? {};
  const undone = withVisit(withPlaces(interview, program, turn), program.id, {
    trail: trail.slice(0, -1),
    step: turn.step,
  });
  return texts ? withDraft({ ...scene, interview: undone }, { step: turn.step, texts }) : undone;
}
