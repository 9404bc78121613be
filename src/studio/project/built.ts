import { checksum } from '../../basics/checksum.js';
import { canonical, patched, remembering } from '../../basics/records.js';
import type { Condition, Program } from '../../format/program.js';
import { conditionsIn, isGroup } from '../../format/walk.js';
import type { PriceFile } from '../../prices/price-file.js';
import { withHomeMerged } from './home-area.js';
import { unmarked } from './marks.js';
import type { Project } from './project.js';

const withoutApplied = (conditions: Condition[]): Condition[] =>
  conditions
    .filter(({ test }) => test !== 'applied')
    .map((condition) => (isGroup(condition) ? { ...condition, of: withoutApplied(condition.of) } : condition));

/** An automatic campaign is published without its `applied` tests and `lateUntil`, which the draft keeps. */
export const asPublished = (program: Program): Program =>
  program.window.automatic
    ? {
        ...program,
        window: patched(program.window, { lateUntil: undefined }),
        conditions: withoutApplied(program.conditions),
      }
    : program;

/** Version 4 only where a program needs it, so that an older widget still reads the rest. */
const versionOf = (program: Program): Program['version'] =>
  conditionsIn(program).some(([, test]) => 'ifKnown' in test) ? 4 : 3;

/** A draft's data as the file that is published. */
export const fileOf = <T extends Program | PriceFile>(data: T): T =>
  unmarked(
    'id' in data
      ? { ...asPublished(data as Program), version: versionOf(data as Program) }
      : { ...withHomeMerged(data), version: 4 },
  ) as T;

/** A checksum of what customers will see, so that a sheet or a 確認書 can be matched with an upload. */
export const editionOf = remembering(({ company, campaigns, prices }: Project): string =>
  checksum(
    canonical([
      patched(company, { siteUrl: undefined, sources: undefined }),
      [...campaigns, prices].map(({ data }) => fileOf(data)),
    ]),
  ).toUpperCase(),
);
