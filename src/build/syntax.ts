/** A node of an ESTree syntax tree. The build steps read a few fields of many kinds, so the kinds are not told apart. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Node = { type: string; start: number; end: number } & Record<string, any>;

/** Calls `visit` on every node, parents first. */
export function walk(tree: unknown, visit: (node: Node, parent?: Node) => void, parent?: Node): void {
  if (!tree || typeof tree !== 'object') return;
  const node = 'type' in tree ? (tree as Node) : undefined;
  if (node) visit(node, parent);
  for (const child of Object.values(tree)) walk(child, visit, node ?? parent);
}

export type Edit = [start: number, end: number, text: string];

/** The code with each stretch replaced. They must not overlap. */
export function edited(code: string, edits: Edit[]): string {
  let from = 0;
  const pieces = [...edits]
    .sort(([a], [b]) => a - b)
    .map(([start, end, text]) => {
      const kept = code.slice(from, start);
      from = end;
      return kept + text;
    });
  return pieces.join('') + code.slice(from);
}
