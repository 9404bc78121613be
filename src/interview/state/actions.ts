import type { Day } from '../../basics/calendar.js';
import type { Language } from '../../basics/language.js';
import { patched } from '../../basics/records.js';
import type { WhatIf } from '../../estimate/what-if.js';
import type { Example } from '../../format/program.js';
import { formOf } from '../form.js';
import { holdsTypedText, type Reader } from '../read-texts.js';
import { withEntry } from './entries.js';
import { dayEntry, sampleVisit } from './sample.js';
import {
  type Context,
  dayFor,
  type Interview,
  newInterview,
  QUOTE,
  type Texts,
  type Visit,
  visitOf,
  withVisit,
} from './state.js';
import { keyOf, type Step } from './step.js';
import { answer, back, isLive, type Scene, skip, type Stage, typeIn } from './turns.js';

/** Those that concern the program on screen. */
type VisitAction =
  /** A change to some of a step's fields. `field` has the caret, and more may follow. */
  | { type: 'type'; step: Step; texts: Texts; field?: string }
  | { type: 'answer'; step: Step; texts?: Texts }
  /** Says that a value which was queried is right. */
  | { type: 'confirm'; step: Step }
  | { type: 'skip'; step: Step }
  | { type: 'back' }
  /** Opens a step from the result. */
  | { type: 'change'; step: Step }
  /** With no kind, back to the actual estimate. */
  | { type: 'what-if'; kind?: WhatIf['kind'] }
  | { type: 'toggle' | 'unfold'; part: string }
  | { type: 'agree'; link: string }
  /** With no example, back to the customer. */
  | { type: 'sample'; example?: Example }
  /** With no day, back to the host's. */
  | { type: 'show-day'; day?: Day };

/** Those that only the quote takes. */
export type QuoteAction =
  | { type: 'tick'; key: string; isTicked: boolean }
  | { type: 'choose'; chosen: Visit['chosen'] }
  /** Opens a campaign as it is on this plan: its own page, or with `step` only that question. */
  | { type: 'open-from-quote'; program: string; plan?: string; step?: Step };

export type Action =
  | VisitAction
  | QuoteAction
  /** With no program, back to the cards. */
  | { type: 'open'; program?: string }
  | { type: 'leave-field' }
  | { type: 'speak'; language: Language }
  /** The host has set another day, which outranks those chosen here. */
  | { type: 'forget-days' }
  | { type: 'wipe' }
  /** Brings back the customer who has just been wiped. */
  | { type: 'undo-wipe' };

const withDay = (interview: Interview, id: string, day: Day | undefined): Interview =>
  withVisit(interview, id, { entries: patched(visitOf(interview, id).entries, { day: day && dayEntry(day) }) });

function actOnVisit(scene: Scene, action: VisitAction): Interview {
  const { interview, program, context } = scene;
  const visit = visitOf(interview, program.id);
  const change = (changes: Partial<Visit>, from = interview): Interview => withVisit(from, program.id, changes);
  const started = (after: Interview): Interview => change({ isStarted: true }, after);
  switch (action.type) {
    case 'type': {
      const typed = typeIn(scene, action.step, action.texts);
      const typingIn = action.field && { step: keyOf(action.step), field: action.field };
      return patched(action.step.kind === 'day' ? typed : started(typed), { typingIn: typingIn || undefined });
    }
    case 'answer':
      return started(answer(scene, action.step, action.texts ?? {}));
    case 'confirm':
      return (isLive(action.step, context) ? typeIn : answer)(scene, action.step, {}, true);
    case 'skip':
      return started(skip(scene, action.step));
    case 'back':
      return back(scene);
    case 'change':
      return change({ step: action.step, isChanging: true });
    case 'what-if': {
      // It has no field, so choosing it is answering it.
      const step = { kind: 'whatIf', of: 'month-later' } as const;
      return change(
        { whatIf: action.kind },
        action.kind === step.of ? withEntry(interview, program, { step, answer: {} }) : interview,
      );
    }
    case 'toggle':
    case 'unfold': {
      const others = visit.unfolded.filter((part) => part !== action.part);
      return change({
        unfolded: action.type === 'toggle' && others.length < visit.unfolded.length ? others : [...others, action.part],
      });
    }
    case 'agree':
      return change({ agreedLink: action.link });
    case 'sample': {
      const own = visit.isSample ? visit.behindSample! : visit;
      const showing = (shown: Visit): Interview => ({
        ...interview,
        visits: { ...interview.visits, [program.id]: shown },
      });
      if (!action.example) return showing(own);
      const sample = sampleVisit(action.example, program, dayFor(showing(own), program, context));
      return started(showing({ ...sample, behindSample: own }));
    }
    case 'show-day':
      return withDay(interview, program.id, action.day);
  }
}

/** Whether `act` will read typed text. A customer's keystrokes are only kept, until 次へ. */
export function needsReader(interview: Interview, action: Action, context: Context, stage: Stage | undefined): boolean {
  if (!stage || !('step' in action) || action.type === 'open-from-quote') return false;
  const isAtOnce = isLive(action.step, context);
  const isRead = action.type === 'answer' || action.type === 'confirm' || (action.type === 'type' && isAtOnce);
  const changes = 'texts' in action ? action.texts : undefined;
  return isRead && holdsTypedText(formOf(action.step, stage.askerOf(interview), isAtOnce), changes);
}

/** The one way in which an interview changes. The cards have no stage. */
export function act(
  before: Interview,
  action: Action,
  context: Context,
  stage: Stage | undefined,
  reader?: Reader,
): Interview {
  const isCalm = !before.typingIn && !before.linkProblem;
  const interview = isCalm ? before : patched(before, { typingIn: undefined, linkProblem: undefined });
  switch (action.type) {
    case 'wipe':
      return newInterview();

    case 'leave-field':
      return before.typingIn ? patched(before, { typingIn: undefined }) : before;
    case 'speak':
      return { ...interview, language: action.language };
    case 'forget-days':
      return Object.keys(interview.visits).reduce((state, id) => withDay(state, id, undefined), interview);
    case 'open':
      return patched(action.program ? withVisit(interview, action.program, { isStarted: true }) : interview, {
        program: action.program,
      });
    case 'undo-wipe':
    case 'tick':
    case 'choose':
    case 'open-from-quote':
      return interview;
    default: {
      if (!stage) return interview;
      const { program } = stage;
      // Named, so that it stays on screen if the host offers more programs later.
      const named = interview.program === program.id ? interview : { ...interview, program: program.id };
      const after = actOnVisit({ interview: named, context, reader, ...stage }, action);
      const { isAskedByQuote, step } = visitOf(after, program.id);
      if (isAskedByQuote && !step)
        return { ...withVisit(after, program.id, { isAskedByQuote: undefined }), program: QUOTE };
      return stage.afterAction?.(before, after) ?? after;
    }
  }
}
