import { patched, unlessEmpty } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { textsIn } from '../../format/texts.js';

export type Key = string | number;

export const valueAt = (data: unknown, path: Key[]): unknown =>
  path.reduce((node, key) => (node as Record<Key, unknown> | undefined)?.[key], data);

/** The formats want these left out, and not empty. */
const OPTIONAL =
  'papers notes assumptions examples events proration notWith tariffs riders surcharge fuel areas seasons first typicalBill bills readings agreedBills answers discounts'.split(
    ' ',
  );

/** A copy with one value set. Undefined takes it out, from a list too. */
export function withValue<T>(data: T, [key, ...rest]: Key[], value: unknown): T {
  if (key === undefined) return value as T;
  const child = withValue(valueAt(data, [key]), rest, value);
  if (typeof key === 'number') {
    const items = [...((data as unknown[] | undefined) ?? [])];
    items.splice(key, 1, ...(child === undefined ? [] : [child]));
    return items as T;
  }
  const isEmpty =
    OPTIONAL.includes(key) &&
    typeof child === 'object' &&
    !unlessEmpty(child!) &&
    !(key === 'riders' && rest.length === 0);
  return patched(data as object, { [key]: isEmpty ? undefined : child }) as T;
}

export const keysOf = (dotted: string): Key[] =>
  dotted.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));

/** A copy with each string of wording put through `change`. */
export const withWording = (program: Program, change: (text: string) => string): Program =>
  textsIn(program).reduce(
    (copy, [path, text]) => (change(text) === text ? copy : withValue(copy, keysOf(path), change(text))),
    program,
  );
