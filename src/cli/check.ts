import { readFileSync, statSync } from 'node:fs';
import { attempt, InputError, printable, refuse } from '../basics/input-error.js';
import type { Language } from '../basics/language.js';
import { checkText, type PlacedIssue, type Report } from '../files/check.js';
import { checkSize, decode } from '../files/decode.js';
import { readDocument } from '../files/document.js';
import type { PriceBook } from '../prices/price-book.js';

function readBytes(file: string): Uint8Array {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) refuse('', 'Not a file', 'ファイルではありません');
    checkSize(stats.size);
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') refuse('', 'No such file', 'ファイルが見つかりません');
    if (code) refuse('', `Cannot read the file (${code})`, `ファイルを読めません（${code}）`);
    throw error;
  }
}

const howToAccept = (id: string, isJapanese: boolean): string =>
  isJapanese
    ? `このままでよい注意は、[ ] 内のIDをファイルの最上位の "accepted" に加えてください。例："accepted": ["${id}"]`
    : `To accept a warning, add its id to "accepted" at the top level of the file, like "accepted": ["${id}"]`;

const whyNotStrict = (version: number, isJapanese: boolean): string =>
  isJapanese
    ? `上の注意は、このファイルの形式（バージョン${version}）より後に加わったものなので、--strict でも不合格にはしません`
    : `These warnings are newer than the file's format version (${version}), so they do not fail --strict`;

/** Prints a line for each problem and warning, and one for a good file. With `isStrict`, a warning of the file's version fails it too. */
function checkFile(file: string, others: PriceBook, peers: string[], language: Language, isStrict: boolean): boolean {
  const outcome = attempt(() => checkText(decode(readBytes(file)), others, peers));
  const { document, issues, warnings, accepted, failsStrict }: Report =
    outcome instanceof InputError ? { issues: outcome.issues, warnings: [], accepted: [] } : outcome;
  const isJapanese = language === 'ja';
  const report =
    (tag: string) =>
    ({ path, place, message, messageJa, id }: PlacedIssue & { id?: string }): void =>
      console.error(
        printable(
          [place ? `${file}:${place.line}` : file, tag, path, isJapanese ? messageJa : message]
            .filter(Boolean)
            .join(': ') + (id ? ` [${id}]` : ''),
        ),
      );
  issues.forEach(report(''));
  warnings.forEach(report(isJapanese ? '注意' : 'warning'));
  if (warnings[0]) console.error(printable(`${file}: ${howToAccept(warnings[0].id, isJapanese)}`));
  if (issues.length > 0 || (isStrict && failsStrict)) return false;
  if (isStrict && warnings.length > 0)
    console.error(printable(`${file}: ${whyNotStrict(document!.version, isJapanese)}`));

  const count = document?.examples?.length ?? 0;
  const waived = isJapanese ? `、確認済みの注意 ${accepted.length}件` : `, ${accepted.length} accepted`;
  const more = accepted.length > 0 ? waived : '';
  const passed = isJapanese
    ? `${warnings.length > 0 ? '使えますが、上の注意をお確かめください' : '問題ありません'}（計算例 ${count}件${more}）`
    : `ok (${count} example${count === 1 ? '' : 's'}${more})`;
  console.log(printable(`${file}: ${passed}`));
  return true;
}

/** Checks each file, with the valid files among them at hand. */
export function checkFiles(files: string[], language: Language, isStrict = false): boolean {
  const documents = files.flatMap((file) => {
    const read = attempt(() => readDocument(readBytes(file)));
    return read instanceof InputError ? [] : read;
  });
  const prices = documents.flatMap((read) => ('id' in read ? [] : read));
  const peers = documents.flatMap((read) => ('id' in read ? read.id : []));
  return files.map((file) => checkFile(file, prices, peers, language, isStrict)).every(Boolean);
}
