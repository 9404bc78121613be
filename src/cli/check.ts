import { readFileSync, statSync } from 'node:fs';
import { attempt, InputError, refuse } from '../basics/input-error.js';
import type { Language } from '../basics/language.js';
import { checkText, type Report } from '../files/check.js';
import { checkSize, decode } from '../files/decode.js';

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

/** A file's own words end up in messages, and must not reach the terminal as control codes. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Prints a line for a good file, or one for each problem. True if the file is good. */
export function checkFile(file: string, language: Language): boolean {
  const outcome = attempt(() => checkText(decode(readBytes(file))));
  const { document, issues }: Report = outcome instanceof InputError ? { issues: outcome.issues } : outcome;
  for (const { path, place, message, messageJa } of issues) {
    const where = [place ? `${file}:${place.line}` : file, path].filter(Boolean).join(': ');
    console.error(printable(`${where}: ${language === 'ja' ? messageJa : message}`));
  }
  if (issues.length > 0) return false;
  const count = document?.examples?.length ?? 0;
  console.log(
    `${file}: ${language === 'ja' ? `問題ありません（計算例 ${count}件）` : `ok (${count} example${count === 1 ? '' : 's'})`}`,
  );
  return true;
}
