/** Headings that say what a bare whole number beside or below them counts. */
const COUNTS: [heading: RegExp, unit: string][] = [
  [/^(契約)?(電流|アンペア数?)$|^[^\d円]*\(A\)$|^A$/, 'A'],
  [/^[^\d円]*(上限|まで)[^\d円]*$/, 'kWhまで'],
  [/^年度$/, '年度'],
  [/^(年|西暦)$/, '年'],
  [/^(請求|検針|ご?使用|適用)?月分?$/, '月'],
];

const isBare = (cell = ''): boolean => /^\d{1,4}$/.test(cell);

/** Gives bare numbers the unit of their heading, so that the 30 under 契約電流 is not taken for a price. */
export function withCountsNamed(table: string[][]): string[][] {
  const rows = table.map((row) => [...row]);
  for (const [top, row] of rows.entries()) {
    for (const [at, cell] of row.entries()) {
      const below = rows.slice(top + 1).filter((other) => other.length === row.length);
      const beside = row.slice(at + 1);
      const unit = COUNTS.find(([heading]) => heading.test(cell))?.[1];
      if (unit && beside.length > 1 && beside.every((one) => !one || isBare(one))) {
        for (const [offset, one] of beside.entries()) row[at + 1 + offset] = one && one + unit;
      } else if (unit && beside.length > 0 && !beside.some((one) => /^\d/.test(one))) {
        for (const other of below) if (isBare(other[at])) other[at] += unit;
      } else if (cell === '円' && beside[0] === '銭') {
        for (const other of below)
          if (isBare(other[at + 1])) other.splice(at, 2, `${other[at]}円${other[at + 1]}銭`, '');
      }
    }
    if (/^20\d\d$/.test(row[0]!) && /^(0?[1-9]|1[0-2])$/.test(row[1] ?? '') && row.length > 2)
      row.splice(0, 2, `${row[0]}年`, `${row[1]}月`);
  }
  return rows;
}
