import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import type { Part, Scripts } from '../site/site.ts';
import { workerFor } from '../site/tablet/kept.ts';
import { asciiOnly } from './ascii-only.ts';

const ID = 'virtual:site-scripts';

async function built(config: InlineConfig): Promise<Rolldown.RolldownOutput['output']> {
  const results = await build({
    ...config,
    configFile: false,
    logLevel: 'error',
    build: { ...config.build, write: false },
  });
  return (results as Rolldown.RolldownOutput[])[0]!.output;
}

const loneScript = async (entry: string): Promise<string> =>
  (await built({ plugins: [asciiOnly()], build: { lib: { entry, formats: ['iife'], name: 'DenkiSavings' } } }))[0].code;

const noBundledPrograms: Plugin = {
  name: 'no-bundled-programs',
  enforce: 'pre',
  load: (id) => (id.endsWith('src/programs/index.ts') ? 'export const bundledPrograms = [];' : undefined),
};

/** A chunk as a classic script, which hands itself to src/site/browser/parts.ts. */
function partOf({ fileName: name, imports, code }: Rolldown.OutputChunk): Part {
  const body = code.replace(/Promise\.resolve\(\)\.then\(\(\)=>require\(([^)]+)\)\)/g, 'require.later($1)');
  const definition = `{imports:${JSON.stringify(imports)},run(exports,require){${body}\n}}`;
  return { name, imports, code: `denkiSite.parts[${JSON.stringify(name)}]=${definition};` };
}

async function buildScripts(): Promise<Scripts> {
  const names = '[name]-[hash].js';
  const output = await built({
    plugins: [noBundledPrograms, asciiOnly()],
    build: {
      license: { fileName: 'THIRD-PARTY.md' },
      lib: { entry: 'src/site/browser/widget.ts', formats: ['cjs'] },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: names,
          chunkFileNames: names,
          dynamicImportInCjs: false,
        },
      },
    },
  });
  return {
    parts: output.flatMap((file) => (file.type === 'chunk' ? partOf(file) : [])),
    licences: output.map((file) => (file.type === 'asset' ? file.source : '')).join(''),
    loader: await loneScript('src/site/browser/loader.ts'),
    tablet: await loneScript('src/site/tablet/page.ts'),
    worker: await loneScript('src/site/tablet/worker.ts'),
  };
}

/** Lets the studio import a site's finished scripts as text. They are built on demand, so `npm start` has them too. */
export const siteScripts = (): Plugin => ({
  name: 'site-scripts',
  resolveId: (id) => (id === ID ? `\0${id}` : undefined),
  load: async (id) =>
    id === `\0${ID}` ? `export const scripts = ${JSON.stringify(await buildScripts())};` : undefined,
});

/** Gives the built demo the same service worker as a published tablet has. */
export const demoWorker = (): Plugin => ({
  name: 'demo-worker',
  async writeBundle({ dir }) {
    const paths = readdirSync(dir!, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    const files = paths.map((path) => [
      relative(dir!, path).replaceAll('\\', '/'),
      path.endsWith('.png') ? readFileSync(path) : readFileSync(path, 'utf8'),
    ]);
    writeFileSync(
      join(dir!, 'sw.js'),
      workerFor(Object.fromEntries(files), '', await loneScript('src/site/tablet/worker.ts')),
    );
  },
});
