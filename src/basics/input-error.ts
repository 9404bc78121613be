import { LIMITS } from './limits.js';

export interface Issue {
  /** Dotted, such as `answers.amperes`. Empty for the whole value. */
  path: string;
  message: string;
  messageJa: string;
}

/** A file's own words end up in messages, and must not reach a terminal as control or direction codes. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/\p{Cf}/gu, '');

export const issue = (path: string, message: string, messageJa: string): Issue => ({
  path: printable(path),
  message: printable(message),
  messageJa: printable(messageJa),
});

export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(issues.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'));
    this.issues = issues;
  }
}

export function refuse(path: string, message: string, messageJa: string): never {
  throw new InputError([issue(path, message, messageJa)]);
}

/** The first few, and then how many there are in all. */
export function firstIssues(issues: Issue[], count = issues.length): Issue[] {
  const most = LIMITS.issuesListed;
  return count <= most
    ? issues
    : [
        ...issues.slice(0, most),
        issue(
          '',
          `${count} problems in all. These are the first ${most}`,
          `問題は全部で${count}件あります。最初の${most}件を表示しています`,
        ),
      ];
}

export function refuseAny(issues: Issue[]): void {
  if (issues.length > 0) throw new InputError(firstIssues(issues));
}

export const joinPath = (...parts: PropertyKey[]): string =>
  parts
    .filter((part) => part !== '')
    .map(String)
    .join('.');

/** What `action` returns, or the InputError that it throws. Any other error is a fault, and is thrown on. */
export function attempt<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** What `read` returns, or its InputError with every path put under `root`. */
export function under<T>(root: string, read: () => T): T {
  const outcome = attempt(read);
  if (!(outcome instanceof InputError)) return outcome;
  throw new InputError(outcome.issues.map((found) => ({ ...found, path: joinPath(root, found.path) })));
}
