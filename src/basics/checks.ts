import { type Issue, issue } from './input-error.js';

/** Checks that program files and price files share. Each gives no issue or one. */

export const issueIf = (wrong: unknown, path: string, message: string, messageJa: string): Issue[] =>
  wrong ? [issue(path, message, messageJa)] : [];

export const inOrder = <T extends string | number>(path: string, start: T | undefined, end: T | undefined): Issue[] =>
  issueIf(
    start !== undefined && end !== undefined && end < start,
    path,
    `Ends (${end}) before it starts (${start})`,
    `終わり（${end}）が始まり（${start}）より前です`,
  );

export const noRepeats = (names: unknown[], pathOf: (index: number) => string): Issue[] =>
  names.flatMap((name, index) =>
    issueIf(names.indexOf(name) < index, pathOf(index), `"${name}" appears twice`, `「${name}」が重複しています`),
  );
