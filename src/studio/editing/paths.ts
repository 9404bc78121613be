import { patched, unlessEmpty } from '../../basics/records.js';
import { holdsText } from '../../format/texts.js';

export type Key = string | number;

export const valueAt = (data: unknown, path: Key[]): unknown =>
  path.reduce((node, key) => (node as Record<Key, unknown> | undefined)?.[key], data);

/** The formats want these left out, and not empty. */
const OPTIONAL =
  'accepted sources blockByMonth papers notes assumptions examples events proration notWith tariffs riders surcharge fuel areas seasons first typicalBill bills readings agreedBills answers discounts steps standIns period kwhByBand'.split(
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

/** A copy with each string of the rules put through `change`, and each key through `rename`. Wording is left as it is. */
export function mapRules<T>(
  data: T,
  change: (value: string, path: string[]) => string,
  rename: (key: string, parentPath: string[]) => string,
): T {
  const visit = (node: unknown, path: string[]): unknown => {
    const key = path.at(-1) ?? '';
    if ((holdsText(key, path.at(-2)) && !path.includes('input')) || key === 'clause') return node;
    if (typeof node === 'string') return change(node, path);
    if (Array.isArray(node)) return node.map((item, index) => visit(item, [...path, `${index}`]));
    if (typeof node !== 'object' || !node) return node;
    return Object.fromEntries(
      Object.entries(node).map(([name, child]) => [rename(name, path), visit(child, [...path, name])]),
    );
  };
  return visit(data, []) as T;
}
