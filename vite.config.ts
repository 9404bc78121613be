import { resolve } from 'node:path';
import { defineConfig, mergeConfig, type Plugin, type UserConfig } from 'vite';
import { asciiOnly } from './src/build/ascii-only.ts';
import { customerChunks } from './src/build/chunks.ts';
import { NOTICES, noticesInside } from './src/build/notices-inside.ts';
import { demoWorker, siteScripts } from './src/build/site-scripts.ts';

// Left to the host's bundler. Lit must be, or importing the package in Node throws.
// The file reader's two libraries are bundled, as their main entries are not ES modules.
const external = [/^(lit|zod|lean-qr|decimal\.js)($|\/)/, /^node:/];

/** The engine's types keep the name of its entry in the package, though their source is api.ts. */
const engineTypes: Plugin = {
  name: 'engine-types',
  buildStart() {
    this.emitFile({ type: 'asset', fileName: 'types/engine.d.ts', source: "export * from './api.js';\n" });
  },
};

/** `denki-savings` and `denki-savings/engine`. It runs first, and empties dist. */
const modules: UserConfig = {
  plugins: [engineTypes],
  build: {
    minify: false,
    lib: {
      entry: { index: 'src/index.ts', engine: 'src/api.ts', tablet: 'src/site/tablet/keep-offline.ts' },
      formats: ['es'],
    },
    rolldownOptions: { external, output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
  },
};

const BANNER = '/*! denki-savings, MIT. Includes code under the licences in THIRD-PARTY.md. */';

const script: UserConfig = {
  plugins: [asciiOnly(), noticesInside()],
  build: {
    emptyOutDir: false,
    rolldownOptions: {
      // Only the split build reads `import.meta`.
      transform: { define: { 'import.meta': '{}' } },
      output: { postBanner: '/*! denki-savings, MIT. The licences are at the end of this file. */' },
    },
    license: { fileName: NOTICES },
    lib: { entry: 'src/script.ts', formats: ['iife'], name: 'DenkiSavings', fileName: () => 'denki-savings.min.js' },
  },
};

/** For `<script type="module">` with no bundler. It fetches its other parts from its own folder. */
const split: UserConfig = {
  base: './',
  build: {
    outDir: 'dist/split',
    modulePreload: false,
    license: { fileName: NOTICES },
    rolldownOptions: {
      input: 'src/script.ts',
      output: {
        entryFileNames: 'denki-savings.js',
        chunkFileNames: '[name]-[hash].js',
        codeSplitting: customerChunks,
        postBanner: ({ isEntry }) => (isEntry ? BANNER : ''),
      },
    },
  },
};

const fallback: UserConfig = {
  build: {
    outDir: 'dist/split',
    emptyOutDir: false,
    rolldownOptions: {
      input: 'src/widget/host/all-parts.ts',
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: 'all-parts.js', postBanner: BANNER },
    },
  },
};

/** A page that works from any folder of any static host. */
const studio: UserConfig = {
  root: 'src/studio',
  base: './',
  plugins: [siteScripts()],
  build: {
    outDir: '../../dist/studio',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    license: { fileName: NOTICES },
    // In one file, so that publishing still works after the server that gave the page has stopped.
    // It imports and exports nothing, so without the footer tools take it for CommonJS.
    rolldownOptions: { output: { entryFileNames: 'studio.js', codeSplitting: false, postFooter: 'export {};' } },
  },
};

const cli: UserConfig = {
  build: {
    emptyOutDir: false,
    minify: false,
    lib: { entry: { cli: 'src/cli/main.ts' }, formats: ['es'] },
    rolldownOptions: { external },
  },
};

/** The demo: served by `npm start`, and built as a static site that works from any sub-path. */
const site: UserConfig = {
  root: 'demo',
  base: './',
  resolve: {
    alias: {
      'denki-savings/engine': resolve('src/api.ts'),
      'denki-savings/studio': resolve('src/studio/index.ts'),
      'denki-savings/tablet': resolve('src/site/tablet/keep-offline.ts'),
      'denki-savings': resolve('src/index.ts'),
    },
  },
  build: {
    outDir: '../dist/site',
    chunkSizeWarningLimit: 1000,
    emptyOutDir: true,
    rolldownOptions: { input: ['index', 'staff', 'editor', 'apply'].map((page) => resolve(`demo/${page}.html`)) },
  },
  plugins: [siteScripts(), demoWorker()],
};

const BUILDS: Record<string, UserConfig> = { modules, script, split, fallback, studio, cli };

/** The oldest that docs/embedding.md promises. */
const BROWSERS = ['chrome111', 'safari16.4', 'ios16.4', 'firefox121'];

export default defineConfig(({ mode, command }) =>
  mergeConfig(
    { logLevel: command === 'build' ? 'warn' : 'info', build: { target: BROWSERS, sourcemap: mode in BUILDS } },
    BUILDS[mode] ?? site,
  ),
);
