import { attempt, InputError, refuse } from '../../engine/input-error.js';
import { assess } from '../assess.js';
import { newSession, newVisit, type Session } from '../session.js';
import type { View } from '../view.js';
import { readLink, refuseDamagedLink } from './link.js';

/** The session that a link describes, or a fresh one that says what is wrong with it. */
export function sessionFromLink(fragment: string, view: View): Session {
  const opened = attempt((): Session => {
    const { program: id, asOf, ...progress } = readLink(fragment);
    const program = view.programs.find((offered) => offered.id === id);
    if (!program)
      refuse(
        '',
        'The link is for a discount that this page does not offer',
        'このページでは扱っていない割引のリンクです',
      );
    const visit = { ...newVisit(progress), whatIfKind: progress.whatIf?.kind };
    const session = { program: id, asOf, visits: new Map([[id, visit]]) };
    if (assess({ ...view, session, asOf }, program) instanceof InputError) refuseDamagedLink();
    return session;
  });
  return opened instanceof InputError ? { ...newSession(), linkProblem: opened.issues[0] } : opened;
}
