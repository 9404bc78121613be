import type { Exact } from '../../money.js';
import { numberIn } from './cells.js';

export interface Column {
  heading?: string;
  cells: string[];
}

type Numbers = (Exact | undefined)[];

/** Each is compared with every other, so beyond this none is ruled out. */
const MOST_COLUMNS = 40;
const KWH = /kwh|キロワット|使用量|電力量|usage|consumption/i;
const NOT_KWH =
  /[円¥\\]|料金|額|単価|電気代|日数|指[示針]|ガス|水道|m3|yen|jpy|cost|price|charge|days|gas\b|^(no\.?|#)$/i;

/** What the cells' unit says, or else the heading. Undefined where neither says. */
function isKwh({ heading = '', cells }: Column): boolean | undefined {
  for (const text of [cells.join(), heading]) {
    if (NOT_KWH.test(text)) return false;
    if (KWH.test(text)) return true;
  }
}

/** Whether one column is plainly the bills for the kWh in another. */
function isYenFor(yen: Numbers, kwh: Numbers): boolean {
  const pairs = yen.flatMap((amount, row) => {
    const usage = kwh[row];
    return amount && usage ? [{ amount, usage }] : [];
  });
  // Small numbers tell nothing: a count of days stands to the kWh much as the kWh stands to the yen.
  const telling = pairs.filter(({ usage }) => usage.gt(36));
  const billed = telling.filter(({ amount, usage }) => amount.gte(usage.times(15)) && amount.lte(usage.times(80)));
  return billed.length * 2 > telling.length && pairs.every(({ amount, usage }) => amount.gte(usage));
}

/** The columns that may hold the kWh: one where that is clear, and none where all are something else. */
export function kwhColumns(columns: Column[]): Column[] {
  const numeric = columns.filter(({ cells }) => cells.some(numberIn));
  if (numeric.length > MOST_COLUMNS) return numeric;
  const numbers = numeric.map(({ cells }) => cells.map(numberIn));
  const looksLikeYen = (column: Column): boolean =>
    numbers.some((other) => isYenFor(numbers[numeric.indexOf(column)]!, other));
  const marked = numeric.filter(isKwh);
  const open = marked.length > 0 ? marked : numeric.filter((column) => isKwh(column) === undefined);
  const likely = open.filter((column) => !looksLikeYen(column));
  // Headings that the figures contradict have slipped out of line, so the user must choose without them.
  return likely.length === 0 && open.length > 0 ? numeric.map(({ cells }) => ({ cells })) : likely;
}
