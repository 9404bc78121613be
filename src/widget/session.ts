import type { Household } from '../billing/estimate.js';
import type { WhatIf } from '../billing/what-if.js';
import type { Day } from '../engine/calendar.js';
import type { Issue } from '../engine/input-error.js';

export interface Progress extends Household {
  /** The steps answered with わからない. */
  skipped?: string[];
  /** A sample household, whose answers no other program should borrow. */
  isSample?: boolean;
}

/** One customer's dealings with one program. */
export interface Visit {
  progress: Progress;
  /** The steps passed, for 戻る. */
  trail: string[];
  /** A step opened on purpose. Otherwise the next open one shows. */
  step?: string;
  /** That step was reached by 戻る, and not from the result. */
  isRetracing?: boolean;
  /** What is in each form's fields, exactly as typed, valid or not. */
  drafts: Map<string, Record<string, string>>;
  problems: Map<string, Issue[]>;
  /** The parts of the result that are unfolded. */
  unfolded: Set<string>;
  whatIfKind?: WhatIf['kind'];
  /** The link that the customer agreed to show. A different one needs asking again. */
  agreedLink?: string;
  started?: boolean;
  /** The last `denki-result` sent, so that it is not sent twice. */
  reported?: string;
}

/** Everything about one customer. It lives in memory only, and replacing it wipes them. */
export interface Session {
  program?: string;
  visits: Map<string, Visit>;
  /** A day chosen here or carried by a link, in place of the host's. */
  asOf?: Day;
  asOfDraft?: string;
  /** The field that has the caret. Its problems wait until the caret leaves. */
  typingIn?: { form: string; field: string };
  linkProblem?: Issue;
}

export const newSession = (): Session => ({ visits: new Map() });

export const newVisit = (progress: Progress = { input: {} }): Visit => ({
  progress,
  trail: [],
  drafts: new Map(),
  problems: new Map(),
  unfolded: new Set(),
});

export function visitOf(session: Session, id: string): Visit {
  if (!session.visits.has(id)) session.visits.set(id, newVisit());
  return session.visits.get(id)!;
}

export const hasAnswers = (visit: Visit | undefined): boolean =>
  visit !== undefined && JSON.stringify(visit.progress) !== '{"input":{}}';

/** A host's `inputs`. They are checked when a program is shown, so that a fault is reported in place. */
export function prefilledSession(inputs: Record<string, Household['input']>): Session {
  const visits = new Map<string, Visit>();
  for (const [id, input] of Object.entries(inputs)) {
    // A host that gives answers has said all it knows of the application, so the look back is offered and not asked.
    visits.set(id, newVisit(input?.answers ? { input, applied: false } : { input }));
  }
  return { visits, program: visits.size === 1 ? Object.keys(inputs)[0] : undefined };
}
