import type { Day } from '../basics/calendar.js';
import type { Circumstance, Note, Program } from '../format/program.js';
import { judge } from './eligibility/conditions.js';
import { type Facts, MET } from './eligibility/single-condition.js';
import type { Assumption, Remark } from './result.js';
import type { assumed } from './words/ja.js';

type General = keyof typeof assumed;

/** Something that an evaluation ran into. `stand-in` has no wording: whoever made the stand-in bills explains them. */
export type Noted = General | Circumstance | 'stand-in';

const WITHOUT_WORDS: Noted[] = [
  'always',
  'discounted',
  'late',
  'split',
  'limited',
  'plan-discount',
  'ended-by-change',
  'contract-change',
  'discount-cancelled',
  'revoked',
  'stand-in',
];

const toRemark = ({ clause, text }: Note): Remark => (clause ? { clause, text } : { text });

/** The notes that apply to this household. Those that only might are kept until one with a `when` is sure to. */
export function applicable(notes: Note[] = [], facts: Facts): Remark[] {
  const prospects = notes.map(({ when }) => when && judge(when, facts));
  const bound = prospects.some((prospect) => prospect?.worst === MET) ? 'worst' : 'best';
  return notes.filter((_, index) => (prospects[index]?.[bound] ?? MET) === MET).map(toRemark);
}

export const generalAssumptions = (noted: Set<Noted>, { appliedOn }: Facts, startDay?: Day): Assumption[] =>
  [...noted]
    .filter((id) => !WITHOUT_WORDS.includes(id))
    .map((id) => (id === 'applied-on' ? [id, appliedOn] : id === 'start-day' ? [id, startDay] : [id]) as Assumption);

/** The program's own, where what they hang on has happened. */
export const ownAssumptions = ({ assumptions = [] }: Program, noted: Set<Noted>, facts: Facts): Remark[] =>
  assumptions
    .filter(({ on = 'discounted', when }) => noted.has(on) && (!when || judge(when, facts).worst === MET))
    .map(toRemark);
