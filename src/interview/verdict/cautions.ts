import { textIn } from '../../basics/language.js';
import type { Remark } from '../../engine/result.js';
import { forbids } from '../../estimate/together/clashes.js';
import type { Program } from '../../format/program.js';

/** What can cost the customer money or the discount. */
export type Caution =
  | { kind: 'note'; remark: Remark }
  | { kind: 'repayment'; isCertain: boolean }
  /** With no programs, it goes with no other. */
  | { kind: 'not-with'; programs: Program[] };

/** A sentence that has the discount paid back on being revoked. In any doubt, the repayment is said twice. */
const SAYS_REPAYMENT = /(取り?消|虚偽)[^。]*(返[金還]|お返し)(?![^。]*(不要|ません|ない|なし))/;

export function cautionsOf(program: Program, applying: Remark[], peers: readonly Program[]): Caution[] {
  const notes = applying.filter(({ caution }) => caution);
  const clawback = program.events?.revoked?.clawback;
  const rivals = peers.filter(
    (other) => other.id !== program.id && (forbids(program, other) || forbids(other, program)),
  );
  const cautions: Caution[] = notes.map((remark) => ({ kind: 'note', remark }));
  if (clawback && !notes.some(({ text }) => SAYS_REPAYMENT.test(textIn(text, 'ja'))))
    cautions.push({ kind: 'repayment', isCertain: clawback === 'certain' });
  if (program.notWith === 'all' || rivals.length > 0)
    cautions.push({ kind: 'not-with', programs: program.notWith === 'all' ? [] : rivals });
  return cautions;
}
