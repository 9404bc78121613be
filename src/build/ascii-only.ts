import MagicString from 'magic-string';
import type { Plugin } from 'vite';

export const NOT_ASCII = /[\u0080-\uffff]/g;
export const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * So that a Shift_JIS page reads the script correctly with no charset. The minifier escapes all but tagged templates,
 * which it leaves as they are written, so the modules that have them are escaped first.
 */
export const asciiOnly = (): Plugin => ({
  name: 'ascii-only',
  config: () => ({
    build: { rolldownOptions: { output: { minify: { compress: true, mangle: true, codegen: { asciiOnly: true } } } } },
  }),
  transform: {
    filter: { id: /\.ts$/, code: /\w`/ },
    handler(code) {
      const text = new MagicString(code).replace(NOT_ASCII, escaped);
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  },
});
