import type { Plugin } from 'vite';
import { type Edit, edited } from './syntax.ts';

/** Parts of paths, in the order wanted. A module goes by whichever of them comes last in its path. */
const ORDER = [
  '\0',
  'node_modules/',
  '/zod/',
  'src/basics/',
  'src/files/',
  'src/format/',
  'src/prices/',
  'src/engine/',
  'src/estimate/',
  'src/interview/',
  '.json',
  '/ja.ts',
  '/en.ts',
  'src/widget/wording/',
  '.styles.ts',
  'src/widget/',
];

function rankOf(id: string): number {
  const ends = ORDER.map((part) => (id.includes(part) ? id.lastIndexOf(part) + part.length : 0));
  const last = Math.max(...ends);
  return last > 0 ? ends.indexOf(last) : ORDER.length;
}

/**
 * gzip looks back only 32 kB, and the order of imports scatters code, wording and styles among one another. This puts
 * like with like in each file. A module still comes after all that it imports.
 */
export const orderModules = (): Plugin => ({
  name: 'order-modules',
  renderChunk: {
    order: 'pre',
    handler(code, { modules, moduleIds }) {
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
      [...ids].sort((a, b) => rankOf(a) - rankOf(b)).forEach(place);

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
