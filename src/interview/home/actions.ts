import { patched } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { isPlanToChoose, optionsFor, OTHER, questionOf } from '../../format/questions.js';
import type { Reader } from '../read-texts.js';
import { act as actOnSteps, type Action, needsReader as stepsNeedReader } from '../state/actions.js';
import { entriesFor, withEntry } from '../state/entries.js';
import { type Context, type Entry, type Interview, QUOTE, visitOf, withVisit } from '../state/state.js';
import { keyOf } from '../state/step.js';
import { advanced, type Stage } from '../state/turns.js';
import { OTHER_RETAILER } from '../steps/switching.js';
import { offeringOf } from './offering.js';
import { type HomeRecord, recordOf } from './record.js';
import { entryOf, isTicked, type Tick, ticksFor } from './ticks.js';

const stageOf = (context: Context): Stage => ({
  program: offeringOf(context).terms,
  askerOf: (interview) => recordOf(interview, context),
});

export const needsReader = (interview: Interview, action: Action, context: Context): boolean =>
  stepsNeedReader(interview, action, context, stageOf(context));

const withTick = (interview: Interview, tick: Tick, isYes: boolean | undefined): Interview =>
  tick.askers.reduce((state, program) => withEntry(state, program, entryOf(tick, isYes)), interview);

/** 結果を見る makes an unticked box a no. わからない leaves it open. */
function afterTicks(interview: Interview, home: HomeRecord, isSkipped: boolean, context: Context): Interview {
  const step = { kind: 'ticks' } as const;
  const ticked = ticksFor(home).reduce(
    (state, tick) =>
      (isSkipped ? isTicked(tick, home) : isTicked(tick, home) !== undefined)
        ? state
        : withTick(state, tick, isSkipped ? undefined : false),
    interview,
  );
  const taken = withEntry(ticked, home.terms, { step, answer: isSkipped ? null : {} });
  const after = withVisit(advanced({ interview, program: home.terms }, step, taken), QUOTE, {
    isStarted: true,
  });
  const { allElectric, way = 'household' } = recordOf(after, context).request.usage;
  // The size of such a household says little of its use, so it is asked for an amount once more.
  const asksAgain = allElectric && way === 'household' && !home.visit.isChanging;
  return asksAgain ? withVisit(after, QUOTE, { step: { kind: 'yen' } }) : after;
}

/** Answers a campaign's questions about plans from the quote. A present plan that it has been told already stays. */
function withPlans(interview: Interview, program: Program, home: HomeRecord, taken?: string): Interview {
  const question = questionOf(program, 'plan');
  if (!question) return interview;
  const isListed = (plan: unknown): boolean => optionsFor(program, 'plan').some(({ value }) => value === plan);
  const { from } = home.request.usage.switching ?? {};
  const isElsewhere = from && !home.plans.includes(from) && !home.quote().present.isOwn;
  const present = isListed(from) && from !== OTHER ? from : isElsewhere ? OTHER_RETAILER : from && OTHER;
  const asked = isPlanToChoose(program) || question.isImplied ? (isListed(taken) ? taken : undefined) : present;
  const entries: Entry[] = [
    ...(asked ? [{ step: { kind: 'answer', id: 'plan' } as const, answer: { plan: asked } }] : []),
    ...(isListed(taken) && asked !== taken ? [{ step: { kind: 'newPlan' } as const, answer: { to: taken } }] : []),
  ];
  const told = entriesFor(interview, program);
  const isOfTaken = ({ answer }: Entry): boolean => Object.values(answer!).includes(taken!);
  return entries.reduce(
    (state, entry) => (told[keyOf(entry.step)]?.answer && !isOfTaken(entry) ? state : withEntry(state, program, entry)),
    interview,
  );
}

/** The one way in which an interview changes while the quote is on screen. */
export function act(given: Interview, action: Action, context: Context, reader?: Reader): Interview {
  // Once an answer changes, the quote is no longer that of whoever made the link.
  const isRetold = ['answer', 'skip', 'tick'].includes(action.type) && visitOf(given, QUOTE).sharedOn;
  const before = isRetold ? withVisit(given, QUOTE, { sharedOn: undefined }) : given;
  const home = recordOf(before, context);
  const interview = patched(before, { typingIn: undefined, linkProblem: undefined });
  if ((action.type === 'answer' || action.type === 'skip') && action.step.kind === 'ticks')
    return afterTicks(interview, home, action.type === 'skip', context);
  switch (action.type) {
    case 'tick': {
      const tick = ticksFor(home).find(({ key }) => key === action.key);
      // The screen of ticks stays until 結果を見る, though every box has its answer.
      const step = context.isStaff ? undefined : ({ kind: 'ticks' } as const);
      return tick ? withVisit(withTick(interview, tick, action.isTicked), QUOTE, { isStarted: true, step }) : interview;
    }
    case 'choose':
      return withVisit(interview, QUOTE, { chosen: { ...home.visit.chosen, ...action.chosen } });
    case 'open-from-quote': {
      const { step, plan } = action;
      const program = context.programs.find(({ id }) => id === action.program)!;
      const told = home.programs.includes(program) && !step ? withPlans(interview, program, home, plan) : interview;
      const asking = step && { step, isChanging: true, isAskedByQuote: !context.isStaff };
      return { ...withVisit(told, program.id, { isStarted: true, ...asking }), program: program.id };
    }
    default:
      return actOnSteps(before, action, context, stageOf(context), reader);
  }
}
