import type { Plugin } from 'vite';
import { type Edit, edited, type Node } from './syntax.ts';

/**
 * Writes each of our top-level functions as an arrow, which is shorter and joins the declarations around it. They move
 * to the top of their module, so that each can still be called from above where it was written.
 */
export const arrowFunctions = (): Plugin => ({
  name: 'arrow-functions',
  transform: {
    filter: { id: { include: /\.ts$/, exclude: /node_modules/ } },
    handler(code) {
      const edits = (this.parse(code).body as Node[]).flatMap((statement): Edit[] => {
        const isExported = statement.type === 'ExportNamedDeclaration';
        const node: Node | null = isExported ? statement.declaration : statement;
        if (node?.type !== 'FunctionDeclaration' || node.generator) return [];
        const parameters = code.slice(node.id.end, node.body.start).trim();
        const body = code.slice(node.body.start, node.end);
        if (/\b(this|arguments|new\.target)\b/.test(parameters + body)) return [];
        const arrow = `${node.async ? 'async ' : ''}${parameters} => ${body}`;
        return [
          [0, 0, `${isExported ? 'export ' : ''}const ${node.id.name} = ${arrow};\n`],
          [statement.start, statement.end, ''],
        ];
      });
      return { code: edited(code, edits), map: null };
    },
  },
});
