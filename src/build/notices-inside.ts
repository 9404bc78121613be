import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { escaped, NOT_ASCII } from './ascii-only.ts';

export const NOTICES = 'THIRD-PARTY.md';

/** The single file is copied to a site alone, so it carries the licences. They follow the code, so its source map holds. */
export const noticesInside = (): Plugin => ({
  name: 'notices-inside',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const notices = bundle[NOTICES];
      if (notices?.type !== 'asset') return this.error(`The build has no ${NOTICES}.`);
      const text = `# denki-savings\n\n${readFileSync('LICENSE', 'utf8')}\n${notices.source}`;
      const comment = `\n/*!\n${text.replaceAll('*/', '* /').replace(NOT_ASCII, escaped)}*/`;
      for (const file of Object.values(bundle))
        if (file.type === 'chunk')
          file.code = file.code.replace(/(\n\/\/# sourceMappingURL=.*)?\n?$/, (end) => comment + end);
    },
  },
});
