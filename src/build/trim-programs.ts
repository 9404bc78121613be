import type { Plugin } from 'vite';

/** The widget shows a bundled program's examples as sample households. What they expect is only for the tests. */
export const trimPrograms = (): Plugin => ({
  name: 'trim-programs',
  enforce: 'pre',
  transform: {
    filter: { id: /src\/programs\/[\w-]+\.json$/ },
    handler(code) {
      const program = JSON.parse(code) as { examples?: { expect?: unknown }[] };
      for (const example of program.examples ?? []) delete example.expect;
      return { code: JSON.stringify(program), map: null };
    },
  },
});
