import type { Plugin, Rolldown } from 'vite';
import { type Edit, edited, walk } from './syntax.ts';

const PRELOAD_HELPER = '\0vite/preload-helper.js';

/**
 * A single file has nothing to fetch later. Left as `import()`, each module of a part would be wrapped in a function
 * that first calls those of all its imports.
 */
export function partsInPlace(): Plugin {
  let isSingleFile = false;
  return {
    name: 'parts-in-place',
    configResolved({ build: { lib } }) {
      isSingleFile = Boolean(lib && lib.formats?.every((format) => format === 'iife'));
    },
    transform: {
      filter: { id: /src\/widget\/host\/part-loader\.ts$/ },
      handler(code) {
        if (!isSingleFile) return undefined;
        const edits: Edit[] = [];
        walk(this.parse(code), ({ type, source, start, end }) => {
          if (type !== 'ImportExpression' || source.type !== 'Literal') return;
          const name = `part${start}`;
          const isData = source.value.endsWith('.json');
          edits.push(
            [0, 0, `import ${isData ? name : `* as ${name}`} from ${source.raw};`],
            [start, end, `Promise.resolve(${isData ? `{ default: ${name} }` : name})`],
          );
        });
        return { code: edited(code, edits), map: null };
      },
    },
  };
}

/** The module and all that it imports without `import()`. */
function closureOf(entry: string, context: Rolldown.PluginContext): Set<string> {
  const found = new Set([entry]);
  for (const id of found) for (const next of context.getModuleInfo(id)?.importedIds ?? []) found.add(next);
  return found;
}

/**
 * The bundler makes a chunk for each set of parts that share code, and small files compress badly. Every customer
 * fetches the journey and the result, so in the split build each is one file.
 */
export function fewChunks(): Plugin {
  let isSplit = false;
  const chunkOf = new Map<string, string>();
  return {
    name: 'few-chunks',
    configResolved({ mode }) {
      isSplit = mode === 'split';
    },
    // Nothing is preloaded, so Vite's helper for it need only pass the call on.
    transform: (_, id) =>
      isSplit && id === PRELOAD_HELPER ? { code: 'export const __vitePreload = (load) => load();', map: null } : null,
    buildEnd(error) {
      if (error || !isSplit) return;
      const closure = (path: string): Set<string> =>
        closureOf([...this.getModuleIds()].find((id) => id.endsWith(path)) ?? this.error(`${path} has moved.`), this);
      const entry = closure('src/script.ts');
      // The English is drawn before the journey comes, so it must not wait for it.
      const english = closure('src/widget/wording/en.ts');
      for (const id of closure('src/widget/result/result.ts')) chunkOf.set(id, 'result');
      for (const id of closure('src/widget/customer/journey.ts')) chunkOf.set(id, 'journey');
      for (const id of english) if (chunkOf.get(id) === 'journey') entry.add(id);
      for (const id of entry) chunkOf.set(id, 'entry');
    },
    outputOptions: (options) =>
      isSplit
        ? {
            ...options,
            codeSplitting: {
              groups: ['entry', 'journey', 'result'].map((name) => ({
                name,
                test: (id: string) => (chunkOf.get(id) ?? (id.startsWith('\0') && 'entry')) === name,
                includeDependenciesRecursively: false,
              })),
            },
          }
        : null,
  };
}
