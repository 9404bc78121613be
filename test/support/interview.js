import { programs } from '../../src/api.ts';
import * as reader from '../../src/basics/typing/reader.ts';
import { withImpliedQuestions } from '../../src/estimate/implied-questions.ts';
import { act, needsReader } from '../../src/interview/state/campaign-actions.ts';
import { arrive } from '../../src/interview/link/arrivals.ts';
import { assess } from '../../src/interview/assess.ts';
import { currentStep, listedForms } from '../../src/interview/flow.ts';
import { formOf } from '../../src/interview/form.ts';
import { currentProgram, newInterview } from '../../src/interview/state/state.ts';
import { keyOf } from '../../src/interview/state/step.ts';
import { lookBackOf } from '../../src/interview/verdict/look-back.ts';
import { bundledPrices } from '../../src/prices/every-area.ts';

const BUNDLED = Object.values(programs);

export function contextOf({ offered = BUNDLED, priceFiles = [], day, isStaff = false }) {
  const known = [...new Set([...offered, ...BUNDLED])];
  const peers = known.map((program) => withImpliedQuestions(program, priceFiles, known));
  return {
    programs: peers.slice(0, offered.length),
    peers,
    priceFiles,
    areaFiles: bundledPrices.slice(1),
    day,
    isStaff,
    lookBackOf,
  };
}

export const priceFile = (parts) => ({ format: 'denki-savings/prices', version: 1, ...parts });

/** An interview with no screen. Each method that acts returns the talk, so that calls chain. */
export function talk(settings) {
  const context = contextOf(settings);
  const self = {
    context,
    interview: newInterview(),
    assessment: () => assess(self.interview, currentProgram(self.interview, context), context),
    result: () => self.assessment().shown.result,
    step: () => currentStep(self.assessment()),
    asking: () => self.step() && keyOf(self.step()),
    form: (step = self.step()) => formOf(step, self.assessment(), context.isStaff),
    listed: () => listedForms(self.assessment()),
    act(action) {
      self.interview = /prefill|open-link/.test(action.type)
        ? arrive(action, context)
        : act(self.interview, action, context, needsReader(self.interview, action, context) ? reader : undefined);
      return self;
    },
    open: (program) => self.act({ type: 'open', program }),
    prefill: (inputs) => self.act({ type: 'prefill', inputs }),
    change: (step) => self.act({ type: 'change', step }),
    skip: () => self.act({ type: 'skip', step: self.step() }),
    /** Each is the texts of a question's fields, or the text of its first. */
    answer(...answers) {
      for (const given of answers) {
        const texts = typeof given === 'object' ? given : { [self.form().fields[0].name]: `${given}` };
        self.act({ type: 'answer', step: self.step(), texts });
      }
      return self;
    },
    /** One keystroke at a time. */
    type(step, field, text) {
      for (let length = Math.min(1, text.length); length <= text.length; length++)
        self.act({ type: 'type', step, field, texts: { [field]: text.slice(0, length) } });
      return self;
    },
  };
  return self;
}
