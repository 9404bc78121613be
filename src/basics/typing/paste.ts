/** The cells of a pasted row or column. Where a column or row of labels comes with it, the last one holds the values. */
export function pastedCells(text: string): string[] {
  const rows = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n?|\n/)
    .map((row) => row.split('\t'));
  const isRow = rows.length === 1 || (rows.length === 2 && (rows[0]!.length > 2 || /月|[-/]/.test(rows[0]![1] ?? '')));
  return isRow ? rows.at(-1)! : rows.map((cells) => cells.at(-1)!);
}
