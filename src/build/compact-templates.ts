import type { Plugin } from 'vite';

const compactCss = (css: string): string =>
  css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?|(:) /g, '$1$2')
    .replaceAll(';}', '}')
    .replace(/(?<=[ :,(])0(?=\.\d)/g, '');

/** Elements that always begin and end a line, so that a space on either side of their tags is never shown. */
const BLOCK_TAG = /\s*(<\/?(?:div|section|ul|ol|dl|table|thead|tbody|tr|fieldset|form|details)\b[^<>]*>)\s*/g;

const compactHtml = (html: string): string =>
  html
    .replace(/\s*\n\s*/g, ' ')
    .replace(/(?<=["`}]) (?=\/?>)/g, '')
    .replace(BLOCK_TAG, '$1');

/** Minifiers leave tagged templates alone, and their indentation is a good part of the widget. */
export const compactTemplates = (): Plugin => ({
  name: 'compact-templates',
  transform: {
    filter: { id: /src\/widget\/.*\.ts$/ },
    handler(code) {
      const templates: [start: number, end: number, tag: string][] = [];
      JSON.stringify(this.parse(code), (_, node) => {
        if (node?.type === 'TaggedTemplateExpression') {
          for (const { start, end } of node.quasi.quasis) templates.push([start, end, node.tag.name]);
        }
        return typeof node === 'bigint' ? undefined : node;
      });
      let compacted = code;
      for (const [start, end, tag] of templates.sort((a, b) => b[0] - a[0])) {
        const text = code.slice(start, end);
        compacted =
          compacted.slice(0, start) + (tag === 'css' ? compactCss(text) : compactHtml(text)) + compacted.slice(end);
      }
      return { code: compacted, map: null };
    },
  },
});
