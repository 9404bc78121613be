import { resolve } from 'node:path';
import { normalizePath, type Rolldown } from 'vite';

const CAMPAIGN_PARTS = ['src/widget/customer/journey.ts', 'src/widget/result/result.ts'];
/** A quote needs a host's own prices, and so the reader of files. */
const QUOTE_PARTS = ['src/widget/quote/quote.ts', 'src/files/document.ts'];

/** Whether a module is fetched with any of these parts. */
function comesWith(parts: string[], id: string, graph: Rolldown.ChunkingContext): boolean {
  const ids = new Set(parts.map((path) => normalizePath(resolve(path))));
  for (const one of ids) for (const next of graph.getModuleInfo(one)?.importedIds ?? []) ids.add(next);
  return ids.has(id);
}

const isShared = (id: string, graph: Rolldown.ChunkingContext): boolean =>
  [CAMPAIGN_PARTS, QUOTE_PARTS].every((parts) => comesWith(parts, id, graph));

/**
 * The bundler makes a chunk for each set of parts that share code, and small files compress badly. A customer fetches
 * either the journey and the result or the quote, so each is one file, and what both ways need is another.
 * Other parts are left to the bundler.
 */
export const customerChunks: Rolldown.CodeSplittingOptions = {
  groups: [
    { name: 'start', tags: ['$initial'], priority: 6 },
    // The English wording needs it, and draws the cards before the journey has come.
    { name: 'commas', test: /basics[\\/]commas\.ts$/, priority: 5 },
    { debugName: 'interview', name: (id, graph) => (isShared(id, graph) ? 'interview' : null), priority: 4 },
    { name: 'journey', test: /widget[\\/]customer[\\/]journey\.ts$/, priority: 3 },
    { name: 'result', test: /widget[\\/]result[\\/]result\.ts$/, priority: 2 },
    { name: 'quote', test: /widget[\\/]quote[\\/]quote\.ts$/, priority: 1 },
  ],
};
