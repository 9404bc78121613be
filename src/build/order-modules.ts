import type { Plugin } from 'vite';
import { type Edit, edited } from './syntax.ts';

/** Parts of paths, in the order that measured smallest for the single file. */
const IN_ONE_FILE = [
  '\0',
  '/decimal.js/',
  'node_modules/',
  '/zod/',
  'src/basics/',
  'src/files/',
  'src/format/',
  'src/prices/',
  'src/engine/',
  'src/estimate/',
  'prices/areas/',
  'src/programs/',
  '/ja.ts',
  '/en.ts',
  '.styles.ts',
  'src/interview/',
  'src/widget/wording/',
  'src/widget/host/',
  'src/widget/',
];

/** The same, for the chunks that a customer fetches. */
const IN_CHUNKS = [
  '\0',
  '/zod/',
  'src/files/',
  '.json',
  '/decimal.js/',
  'src/basics/typing/',
  '/ja.ts',
  '/en.ts',
  'src/format/',
  'src/estimate/use/',
  'src/estimate/range/',
  'src/engine/discount/',
  'src/estimate/',
  'src/interview/steps/',
  'src/basics/',
  'src/engine/',
  'src/interview/verdict/',
  'src/widget/wording/',
  'src/widget/host/',
  'src/interview/',
  'node_modules/',
  'src/prices/',
  'src/widget/',
  '.styles.ts',
];

/** A module goes by whichever part comes last in its path. */
function rankOf(id: string, order: string[]): number {
  const ends = order.map((part) => (id.includes(part) ? id.lastIndexOf(part) + part.length : 0));
  const last = Math.max(...ends);
  return last > 0 ? ends.indexOf(last) : order.length;
}

/**
 * gzip looks back only 32 kB, and the order of imports scatters code, wording and styles among one another. This puts
 * like with like in each file. A module still comes after all that it imports.
 */
export const orderModules = (): Plugin => ({
  name: 'order-modules',
  renderChunk: {
    order: 'pre',
    handler(code, { modules, moduleIds }, { format }) {
      const order = format === 'iife' ? IN_ONE_FILE : IN_CHUNKS;
      const ids = moduleIds.filter((id) => modules[id]?.code?.trim());
      const codeOf = (id: string): string => modules[id]!.code!.trim();
      const seen = new Set<string>();
      const ordered: string[] = [];
      const place = (id: string): void => {
        if (seen.has(id)) return;
        seen.add(id);
        this.getModuleInfo(id)?.importedIds.forEach(place);
        if (ids.includes(id)) ordered.push(id);
      };
      [...ids].sort((a, b) => rankOf(a, order) - rankOf(b, order)).forEach(place);

      let end = 0;
      const edits = ids.map((id, index): Edit => {
        const start = code.indexOf(codeOf(id), end);
        if (start < 0) this.error(`${id} was not found in its chunk.`);
        end = start + codeOf(id).length;
        return [start, end, `${codeOf(ordered[index]!)}\n`];
      });
      return { code: edited(code, edits), map: null };
    },
  },
});
