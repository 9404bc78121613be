import { assess } from '../assess.js';
import type { Reader } from '../read-texts.js';
import { act as actOnSteps, type Action, needsReader as stepsNeedReader } from './actions.js';
import { withLastGood } from './last-good.js';
import { type Context, currentProgram, type Interview } from './state.js';
import type { Stage } from './turns.js';

function stageOf(interview: Interview, context: Context): Stage | undefined {
  const program = currentProgram(interview, context);
  return (
    program && {
      program,
      askerOf: (state) => assess(state, program, context),
      afterAction: (before, after) => (context.isStaff ? withLastGood(before, after, program, context) : after),
    }
  );
}

export const needsReader = (interview: Interview, action: Action, context: Context): boolean =>
  stepsNeedReader(interview, action, context, stageOf(interview, context));

/** How an interview changes while a campaign or the cards are on screen. */
export const act = (interview: Interview, action: Action, context: Context, reader?: Reader): Interview =>
  actOnSteps(interview, action, context, stageOf(interview, context), reader);
