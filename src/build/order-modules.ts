import type { Plugin } from 'vite';
import { type Edit, edited } from './syntax.ts';

/** Parts of paths, in the order that measured smallest for the single file. */
const IN_ONE_FILE = [
  'node_modules/',
  '/decimal.js/',
  'src/prices/',
  'src/widget/host/settings.ts',
  'src/basics/',
  'src/format/schema.ts',
  'src/engine/eligibility/',
  'src/engine/',
  'src/estimate/',
  'src/interview/state/retelling.ts',
  'src/interview/',
  'src/widget/wording/',
  '/en.ts',
  'src/estimate/use/',
  '/ja.ts',
  'src/programs/',
  'src/files/',
  '.styles.ts',
  'src/widget/customer/',
];

/** The same, for the chunks that a customer fetches. */
const IN_CHUNKS = [
  'src/programs/nanto-chiiki-ouen.json',
  '.json',
  '/ja.ts',
  'src/basics/',
  'src/estimate/use/monthly-use.ts',
  'src/estimate/together/',
  'src/estimate/',
  'src/interview/',
  'src/widget/wording/',
  'node_modules/',
  'src/widget/host/settings.ts',
  'src/widget/',
  '.styles.ts',
  'src/widget/result/months.ts',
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
      // The bundler's own helpers go first, since no module is known to import them.
      const order = ['\0', ...(format === 'iife' ? IN_ONE_FILE : IN_CHUNKS)];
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
