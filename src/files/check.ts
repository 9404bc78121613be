import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { attempt, firstIssues, InputError, type Issue } from '../basics/input-error.js';
import { bundledPrices } from '../prices/every-area.js';
import { runPriceExamples } from '../prices/examples.js';
import { lintFollowing, lintLeaders } from '../prices/lint-fuel.js';
import type { PriceBook } from '../prices/price-book.js';
import type { PriceFile } from '../prices/price-file.js';
import { runExamples } from '../engine/examples.js';
import { type Document, readDocument } from './document.js';
import { idsOf } from './warnings/ids.js';
import { warningsAbout } from './warnings/warnings.js';

export interface PlacedIssue extends Issue {
  /** Where in the text, for an issue that has a path. A syntax error gives its line in its message. */
  place?: { line: number; offset: number; length: number };
}

export interface Warning extends PlacedIssue {
  /** What the file's `accepted` lists to accept it. Empty on the line that counts those not shown. */
  id: string;
  /** Its kind, which its id begins with. */
  code?: string;
}

export interface Report {
  /** Present when the file is valid, even if an example fails. */
  document?: Document;
  issues: PlacedIssue[];
  /** Of a valid file: what is likely wrong all the same. */
  warnings: Warning[];
  /** The warnings that the file's author has accepted. */
  accepted: Warning[];
  /** Whether a warning that is not accepted is as old as the file's format version. */
  failsStrict?: boolean;
}

/** The deepest part of the path that exists: a missing key is shown at the object that lacks it. */
function nodeAt(root: Node, path: string): Node {
  let node = root;
  for (const key of path.split('.')) {
    const child = findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]);
    if (!child) break;
    node = child;
  }
  return node;
}

/** Its examples wait until its `follows` are sound, since they would fail for the same cause. */
function priceIssues(file: PriceFile, others: PriceBook): Issue[] {
  const book = [file, ...others, ...bundledPrices];
  const issues = [...lintLeaders(file, book), ...lintFollowing(file, book)];
  // A file that follows nothing gives the same bills whatever it is checked with.
  return issues.length > 0 ? issues : runPriceExamples(file, file.fuel?.some(({ follows }) => follows) ? others : []);
}

/** Validates a program or price file's text, and runs its examples. `others` are the price files that it is used with, and `peers` the ids of the programs, where those are known. */
export function checkText(text: string, others: PriceBook = [], peers?: readonly string[]): Report {
  const read = attempt(() => readDocument(text));
  const document = read instanceof InputError ? undefined : read;
  const issues =
    read instanceof InputError
      ? read.issues
      : firstIssues('id' in read ? runExamples(read) : priceIssues(read, others));
  const acceptedIds = new Set(document?.accepted);
  const found = (document ? warningsAbout(document, others, peers) : []).map((doubt) => {
    const { path, message, messageJa, code, since } = doubt;
    const ids = idsOf(doubt, document!);
    return { path, message, messageJa, code, since, id: ids.find((id) => acceptedIds.has(id)) ?? ids[0]! };
  });
  const accepted = found.filter(({ id }) => acceptedIds.has(id));
  // The list is cut after the accepted ones are out, so that they cannot hide the rest.
  const warnings = firstIssues(found.filter(({ id }) => !acceptedIds.has(id))).map((one) => ({ id: '', ...one }));
  const root = [...issues, ...found].some(({ path }) => path) ? parseTree(text) : undefined;
  const withPlace = <T extends Issue>(issue: T): T & PlacedIssue => {
    if (!root || !issue.path) return issue;
    const { offset, length } = nodeAt(root, issue.path);
    return { ...issue, place: { line: text.slice(0, offset).split(/\r\n?|\n/).length, offset, length } };
  };
  return {
    document,
    issues: issues.map(withPlace),
    warnings: warnings.map(withPlace),
    accepted: accepted.map(withPlace),
    failsStrict: found.some(({ id, since }) => !acceptedIds.has(id) && since <= document!.version),
  };
}
