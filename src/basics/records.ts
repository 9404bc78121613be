/** A copy with these entries set. An undefined one is taken out. */
export const patched = <T extends object>(base: T | undefined, changes: Partial<T> | Record<string, unknown>): T =>
  Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, value]) => value !== undefined)) as T;

export const unlessEmpty = <T extends object>(values: T): T | undefined =>
  Object.keys(values).length > 0 ? values : undefined;

/** Like JSON.stringify, but it ignores the `toJSON` with which Prototype.js turns every array into a string. */
export function jsonOf(data: unknown, replace?: (value: unknown) => unknown): string {
  if (!replace && !('toJSON' in Array.prototype)) return JSON.stringify(data);
  return JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    const own = Array.isArray(this[key]) ? this[key] : value;
    return replace ? replace(own) : own;
  });
}

/** JSON with the keys in order, so that equal data gives equal text. */
export const canonical = (data: unknown): string =>
  jsonOf(data, (value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

/** Works a thing out once for each object, which must not change afterwards. */
export function remembering<Key extends object, T>(workOut: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, workOut(key));
    return known.get(key)!;
  };
}

/** Groups neighbouring items for which `likenessOf` gives the same text. */
export function runsBy<T>(items: T[], likenessOf: (item: T) => string): [T, ...T[]][] {
  const runs: [T, ...T[]][] = [];
  let last: string | undefined;
  for (const item of items) {
    const likeness = likenessOf(item);
    if (likeness === last) runs.at(-1)!.push(item);
    else runs.push([item]);
    last = likeness;
  }
  return runs;
}

/** Gives 0, 1, 2… It avoids `Array.from`, which Prototype.js replaces with one that takes no length or function. */
export const firstNumbers = (count: number): number[] => [...Array(count).keys()];

/** Makes a cache that works a thing out once for each text key. */
export function keeping<T>(): (key: string, workOut: () => T) => T {
  const known = new Map<string, T>();
  return (key, workOut) => {
    if (!known.has(key)) known.set(key, workOut());
    return known.get(key)!;
  };
}
