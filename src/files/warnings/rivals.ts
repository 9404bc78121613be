import type { Program } from '../../format/program.js';
import { bundledPrograms } from '../../programs/index.js';
import { type Doubt, warningIf } from './warning.js';

/** `peers` are the ids of the programs that are checked with this one. */
export const unknownRivals = ({ notWith }: Program, peers: readonly string[]): Doubt[] =>
  (Array.isArray(notWith) ? notWith : []).flatMap((id, index) =>
    warningIf(
      !peers.includes(id) && !bundledPrograms.some((program) => program.id === id),
      ['unknown-rival'],
      `notWith.${index}`,
      `None of the files checked has the id "${id}", so this may forbid nothing. Check the id, or name its file too`,
      `「${id}」というキャンペーンは、一緒に点検したファイルにありません。IDを確かめるか、そのファイルも指定してください`,
    ),
  );
