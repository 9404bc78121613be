import type { Doubt } from './warning.js';

export interface DatedIssue extends Doubt {
  /** The first format version whose files this warning fails under `--strict`. An older file is only told of it. */
  since: number;
}

/**
 * Dates those warnings that have no date yet. A new warning takes a format version that is not yet released, so that
 * no file which passes today begins to fail.
 */
export const since = (version: number, warnings: Doubt[]): DatedIssue[] =>
  warnings.map((warning) => ({ since: version, ...warning }));
