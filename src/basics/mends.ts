import * as z from 'zod/mini';
import { attempt } from './input-error.js';
import { jsonOf } from './records.js';
import { parseAmount } from './typing/amount.js';
import { parseDate, parseMonth } from './typing/date.js';
import { halfWidth } from './typing/normalize.js';

type Schema = z.core.$ZodType;

/** The parts of a zod schema's definition that we walk. */
interface Definition {
  type: string;
  innerType?: Schema;
  getter?: () => Schema;
  options?: Schema[];
  discriminator?: string;
  shape?: Record<string, Schema>;
  element?: Schema;
  valueType?: Schema;
  entries?: Record<string, unknown>;
  values?: unknown[];
}

const definitionOf = (schema: Schema): Definition => (schema as z.ZodMiniType).def as Definition;
export const accepts = (schema: Schema, value: unknown): boolean => z.safeParse(schema, value).success;
const childOf = (data: unknown, key: PropertyKey): unknown => (data as Record<PropertyKey, unknown> | undefined)?.[key];

/** The schema inside any optional or lazy wrapper. For a union, it is the branch that the data is meant to be. */
function unwrapped(schema: Schema, data: unknown): Schema {
  const { innerType, getter, options, discriminator } = definitionOf(schema);
  if (innerType ?? getter) return unwrapped(innerType ?? getter!(), data);
  if (!options) return schema;
  const isMeant = (option: Schema): boolean => {
    const { type, shape } = definitionOf(option);
    if (discriminator) return accepts(shape![discriminator]!, childOf(data, discriminator));
    return Array.isArray(data) ? type === 'array' : typeof data === 'object' && /object|union/.test(type);
  };
  return unwrapped(options.find(isMeant) ?? options[0]!, data);
}

/** The schema for the value at a path. */
export function schemaAt(schema: Schema, data: unknown, [key, ...rest]: PropertyKey[]): Schema | undefined {
  const here = unwrapped(schema, data);
  if (key === undefined) return here;
  const { shape, element, valueType } = definitionOf(here);
  const child = shape ? (Object.hasOwn(shape, key) ? shape[key as string] : undefined) : (element ?? valueType);
  return child && schemaAt(child, childOf(data, key), rest);
}

const DEEPEST_SAMPLE = 3;

/** JSON of the right shape, with only what is required. */
export function sampleOf(wrapped: Schema, depth = 0): string {
  const schema = unwrapped(wrapped, undefined);
  const { type, shape, element, entries, values } = definitionOf(schema);
  if (entries ?? values) return jsonOf(Object.values(entries ?? values!)[0]);
  if (type === 'string')
    return /like ("[^"]+")/.exec(z.safeParse(schema, null).error!.issues[0]!.message)?.[1] ?? '"…"';
  if (!shape && !element) return { number: '1', boolean: 'true' }[type] ?? '{ … }';
  if (depth >= DEEPEST_SAMPLE) return element ? '[…]' : '{ … }';
  if (element) return `[${sampleOf(element, depth + 1)}]`;
  const required = Object.entries(shape!).filter(([, part]) => definitionOf(part).type !== 'optional');
  const shown = required.length > 0 ? required : Object.entries(shape!).slice(0, 1);
  return `{ ${shown.map(([key, part]) => `"${key}": ${sampleOf(part, depth + 1)}`).join(', ')} }`;
}

/** The same value as the schema wants it, where it was only written another way: `2027/4/1`, `"１５％"`, one item for a list. */
export function rewritten(schema: Schema, value: unknown): string | undefined {
  if (typeof value === 'object' || `${value}`.length > 64) return undefined;
  const text = halfWidth(`${value}`).trim();
  const amount = attempt(() => parseAmount(text.replace(/%$/, '')));
  const month = attempt(() => parseMonth(text));
  const spellings = [
    text,
    text.toLowerCase(),
    attempt(() => parseDate(text)),
    month,
    amount,
    Number(amount),
    { true: true, false: false }[text],
    [value],
  ];
  const found = spellings.find((spelling) => spelling !== undefined && accepts(schema, spelling));
  return found === undefined ? undefined : jsonOf(found);
}

const letterPairs = (word: string): string[] =>
  [...word.toLowerCase()].map((letter, index, all) => (all[index - 1] ?? '') + letter);

/** The key that `slip` looks like a misspelling of, or else all of the object's keys. */
export function keysLike(schema: Schema, slip: string): { keys: string[]; isGuess: boolean } {
  const keys = Object.keys(definitionOf(schema).shape ?? {});
  const typed = letterPairs(slip.slice(0, 64));
  const likeness = (key: string): number =>
    (2 * letterPairs(key).filter((pair) => typed.includes(pair)).length) / (key.length + slip.length);
  const [best] = keys.filter((key) => likeness(key) >= 0.5).sort((a, b) => likeness(b) - likeness(a));
  return best ? { keys: [best], isGuess: true } : { keys, isGuess: false };
}
