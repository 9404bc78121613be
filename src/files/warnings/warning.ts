import { type Issue, issue } from '../../basics/input-error.js';

/** Something legal, but likely wrong. */
export interface Doubt extends Issue {
  /** Its kind. Files hold it in their accepted ids, so it is never renamed. */
  code: string;
  /** The words or figures in doubt. They tell apart two of a kind in one place, and an acceptance lapses with them. */
  about?: unknown[];
  /** Its English in the release that made ids of that, where it may have differed. */
  releasedAs?: string;
}

export const warningIf = (
  isSo: unknown,
  [code, ...about]: [code: string, ...about: unknown[]],
  path: string,
  message: string,
  messageJa: string,
): Doubt[] => (isSo ? [{ ...issue(path, message, messageJa), code, about }] : []);
