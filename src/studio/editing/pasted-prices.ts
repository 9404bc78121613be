import { addMonths, type Month, monthOfYear } from '../../basics/calendar.js';
import { attempt, InputError } from '../../basics/input-error.js';
import { type Amount, exact, toAmount } from '../../basics/money.js';
import { unlessEmpty } from '../../basics/records.js';
import { parseAmount } from '../../basics/typing/amount.js';
import { parseMonth } from '../../basics/typing/date.js';
import { halfWidth } from '../../basics/typing/normalize.js';
import type { DatedTariff } from '../../prices/price-file.js';
import type { Tier, TimeBand } from '../../prices/tariff.js';
import { AMPERES, BLANK } from './presets.js';

/** One price from a spreadsheet, with the words beside or above it. */
interface Row {
  label: string;
  price: Amount;
}

/** What was pasted, as far as it could be read, and the lines that could not. */
export interface Pasted<T> {
  value: T;
  count: number;
  unread: string[];
}

const priceIn = (cell: string): Amount | undefined => {
  const price = attempt(() => parseAmount(cell.replace(/^\((.*)\)$/, '-$1').replace(/\/(月|契約|kVA|kW|10A)$/i, '')));
  return price instanceof InputError || /^[\d,.]+ ?kWh$/i.test(cell) ? undefined : price;
};

/** Tabs from a spreadsheet, commas from a CSV, or spaces from a web page. */
function cellsOf(line: string): string[] {
  const cells = line.includes('\t')
    ? line.split('\t')
    : /[^\d],|,(?!\d{3}(?!\d))/.test(line)
      ? line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
      : line.split(/ +(?=[-+▲△¥(]?\d\S*$)/);
  return cells.map((cell) => cell.trim().replace(/^"|"$/g, ''));
}

/** Each of `read`'s falses is a line that was not understood. Headings have no figure, and are passed over. */
function readRows(text: string, read: (row: Row) => boolean): Omit<Pasted<never>, 'value'> {
  let table = halfWidth(text)
    .split(/\r\n?|\n/)
    .filter((line) => line.trim())
    .map(cellsOf);
  const isAcross = table.length === 2 && table[1]!.filter(priceIn).length > 1 && table[0]!.filter(priceIn).length === 0;
  if (isAcross) table = table[0]!.map((label, index) => [label, table[1]![index] ?? '']);
  const outcome = { count: 0, unread: [] as string[] };
  for (const cells of table.map((row) => row.filter(Boolean))) {
    const [price, second] = cells.slice(1).flatMap((cell) => priceIn(cell) ?? []);
    const label = cells.filter((cell, index) => index === 0 || !priceIn(cell)).join(' ');
    // Of two prices in a row, such as an old and a new, there is no telling which is meant.
    if (price && !second && read({ label, price })) outcome.count++;
    else if (price ?? /^[^年]*\d[^年]*$/.test(cells.at(-1) ?? '')) outcome.unread.push(cells.join('\t'));
  }
  return outcome;
}

const wholeIn = (label: string, pattern: RegExp): number | undefined =>
  Number(pattern.exec(label.replaceAll(',', ''))?.[1]) || undefined;

/** A rate table's rows: 「30A」, 「1kVAにつき」, 「120kWhまで」, 「300kWh超」, 「夜間」 and so on. */
export function pastedTariff(text: string, tariff: DatedTariff): Pasted<DatedTariff> {
  const changes: Partial<DatedTariff> = {};
  const byAmperes: Record<string, Amount> = {};
  const tiers: Tier[] = [];
  const bands: TimeBand[] = [];
  const outcome = readRows(text, ({ label, price }) => {
    const amperes = wholeIn(label, /(\d+) ?(?:A(?![a-z])|アンペア)/i);
    const upToKwh = wholeIn(label, /(\d+) ?kWh ?(?:まで|以下|以内)/i) ?? wholeIn(label, /[~〜-] ?(\d+) ?(?:kWh|$)/i);
    if (price.startsWith('-')) return false;
    if (/最低月額/.test(label)) changes.minimumCharge = price;
    else if (/最低料金|燃料|賦課金|割引/.test(label)) return false;
    else if (amperes && /につき|あたり|当たり|ごと/.test(label))
      for (const size of AMPERES) byAmperes[size] = toAmount(exact(price).times(size).div(amperes).toDecimalPlaces(2));
    else if (amperes) byAmperes[amperes] = price;
    else if (/kVA/i.test(label) && !/まで/.test(label)) changes.basic = { perKva: { ...changes.basic?.perKva, price } };
    else if (/kVA/i.test(label))
      changes.basic = {
        perKva: { price: '', ...changes.basic?.perKva, first: { upTo: wholeIn(label, /(\d+) ?kVA/i) ?? BLANK, price } },
      };
    else if (/kW(?!h)/i.test(label)) changes.basic = { perKw: { price } };
    else if (/基本料金/.test(label)) changes.basic = { flat: price };
    else if (/昼|夜|朝|デイ|ナイト|タイム|時間|休日|平日|ピーク/.test(label))
      bands.push({
        id: `band-${bands.length + 1}`,
        label: label.replace(/電力量料金|1 ?kWh(につき|あたり)?/gi, '').trim(),
        price,
      });
    else if (/kWh|段|電力量|従量/i.test(label)) tiers.push(upToKwh ? { upToKwh, price } : { price });
    else return false;
    return true;
  });
  const energy = bands.length > 0 ? { bands } : tiers.length > 0 ? { tiers } : undefined;
  const value = {
    ...tariff,
    ...changes,
    ...(unlessEmpty(byAmperes) && { basic: { byAmperes } }),
    ...(energy && { energy }),
  };
  return { ...outcome, value };
}

/** Rows of a month and its price. A month with no year follows the one before it. */
export function pastedByMonth(text: string, byMonth: Record<Month, Amount>): Pasted<Record<Month, Amount>> {
  const value = { ...byMonth };
  let last: Month | undefined;
  const outcome = readRows(text, ({ label, price }) => {
    const [first = ''] = label.split(' ');
    const number = wholeIn(first, /^(\d{1,2})月分?$/);
    const month =
      number && last ? addMonths(last, ((number - monthOfYear(last) + 11) % 12) + 1) : attempt(() => parseMonth(first));
    if (month instanceof InputError) return false;
    value[(last = month)] = price;
    return true;
  });
  return { ...outcome, value };
}
