import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { bilingualTextsIn } from '../basics/late-english.ts';

const FOLDER = 'src/programs';

interface ProgramFile {
  id: string;
  examples?: { expect?: unknown }[];
}

/** Where the bundled programs are joined to the English part, once that is here. */
const JOIN = `
import { readEnglishFrom } from '../basics/late-english.js';
import { loaded as loadedParts } from '../widget/host/part-loader.js';
for (const program of bundledPrograms) readEnglishFrom(program, () => loadedParts.english?.programTexts[program.id]);`;

const englishOfPrograms = (): Record<string, unknown[]> =>
  Object.fromEntries(
    readdirSync(FOLDER)
      .filter((file) => file.endsWith('.json'))
      .map((file) => JSON.parse(readFileSync(`${FOLDER}/${file}`, 'utf8')) as ProgramFile)
      .map((program) => [program.id, bilingualTextsIn(program).map(({ en }) => en)]),
  );

/**
 * The widget shows a bundled program's examples as sample households, and what they expect is only for the tests.
 * In the split build and its fallback the programs' English goes with the English wording, which few customers fetch.
 */
export function trimPrograms(): Plugin {
  let mode = '';
  return {
    name: 'trim-programs',
    enforce: 'pre',
    configResolved(config) {
      mode = config.mode;
    },
    transform: {
      filter: { id: /src\/(programs\/|widget\/(wording\/en|host\/part-loader)\.ts$)/ },
      handler(code, id) {
        const followedBy = (more: string): { code: string; map: null } => ({ code: `${code}\n${more}`, map: null });
        if (id.endsWith('.json')) {
          const program = JSON.parse(code) as ProgramFile;
          for (const example of program.examples ?? []) delete example.expect;
          if (mode === 'split') for (const text of bilingualTextsIn(program)) text.en = 0;
          return { code: JSON.stringify(program), map: null };
        }
        if (id.endsWith('/en.ts') && (mode === 'split' || mode === 'fallback'))
          return followedBy(`export const programTexts = ${JSON.stringify(englishOfPrograms())};`);
        if (mode !== 'split') return undefined;
        if (id.endsWith('/part-loader.ts')) return followedBy('export { loaded };');
        return id.endsWith('/index.ts') ? followedBy(JOIN) : undefined;
      },
    },
  };
}
