import type { Day } from '../basics/calendar.js';
import { textIn } from '../basics/language.js';
import { remembering } from '../basics/records.js';
import { answerPath } from '../format/input.js';
import { type Circumstance, CIRCUMSTANCES, type Note, type Program } from '../format/program.js';
import { answersIn } from '../format/walk.js';
import { judge, type Judgement, openInputs } from './eligibility/conditions.js';
import { type Facts, MET } from './eligibility/single-condition.js';
import type { Assumption, Remark } from './result.js';
import type { assumed } from './words/ja.js';

type General = keyof typeof assumed;

/** Something that an evaluation ran into. `stand-in` has no wording: whoever made the stand-in bills explains them. */
export type Noted = General | Circumstance | 'stand-in';

/** A program words its own circumstances. Only the end of supply also has a general sentence in `words/`. */
const WITHOUT_WORDS: Noted[] = [...CIRCUMSTANCES.filter((id) => id !== 'supply-ends'), 'stand-in'];

const toRemark = ({ clause, text }: Note): Remark => (clause ? { clause, text } : { text });

/** A note about one of these is a caution, unless its author set `caution` to false. */
const COSTS = /解約金|違約金|解除料|手数料|返金|返還|精算|最低利用|併用(不可|でき)|[1１一][回度]限り/;
const isCaution = remembering(({ caution, text }: Note): boolean => caution ?? COSTS.test(textIn(text, 'ja')));

/** The notes that apply to this household. Once any note's `when` is sure to hold, those that only might are dropped. */
export function applicable(notes: Note[] = [], facts: Facts, mayWarn = false): Remark[] {
  const prospects = notes.map(({ when }) => when && judge(when, facts));
  const bound = prospects.some((prospect) => prospect?.worst === MET) ? 'worst' : 'best';
  const remarks: Remark[] = [];
  notes.forEach((note, index) => {
    const warns = mayWarn && isCaution(note);
    // A caution that might apply is never left out.
    if ((prospects[index]?.[warns ? 'best' : bound] ?? MET) === MET)
      remarks.push(warns ? { ...toRemark(note), caution: true } : toRemark(note));
  });
  return remarks;
}

/** The papers that apply, without those of a route that is left unanswered because another is met. */
export function papersFor({ papers = [] }: Program, verdict: Judgement, facts: Facts): Remark[] {
  const spareIn = ({ condition, worst, parts }: Judgement): string[] =>
    condition.test === 'any' && worst === MET ? answersIn(condition).map(answerPath) : parts.flatMap(spareIn);
  const [spare, stillOpen] = [spareIn(verdict), openInputs(verdict)];
  const isOfSpareRoute = ({ when }: Note): boolean => {
    const open = when ? openInputs(judge(when, facts)) : [];
    return open.length > 0 && open.every((path) => spare.includes(path) && !stillOpen.includes(path));
  };
  return applicable(
    papers.filter((paper) => !isOfSpareRoute(paper)),
    facts,
  );
}

export const generalAssumptions = (noted: Set<Noted>, { appliedOn }: Facts, startDay?: Day): Assumption[] =>
  [...noted]
    .filter((id) => !WITHOUT_WORDS.includes(id))
    .map((id) => (id === 'applied-on' ? [id, appliedOn] : id === 'start-day' ? [id, startDay] : [id]) as Assumption);

/** The program's own assumptions whose circumstance has happened and whose `when` holds. */
export const ownAssumptions = ({ assumptions = [] }: Program, noted: Set<Noted>, facts: Facts): Remark[] =>
  assumptions
    .filter(({ on = 'discounted', when }) => noted.has(on) && (!when || judge(when, facts).worst === MET))
    .map(toRemark);
