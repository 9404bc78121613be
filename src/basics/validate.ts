import type * as z from 'zod/mini';
import { firstIssues, InputError, type Issue, issue, joinPath, refuse } from './input-error.js';
import { LIMITS } from './limits.js';
import { accepts, keysLike, rewritten, sampleOf, schemaAt } from './mends.js';
import { jsonOf } from './records.js';

type ZodIssue = z.core.$ZodIssue;

const KINDS: Record<string, [string, string]> = {
  string: ['a string in quotes', '引用符で囲んだ文字列'],
  number: ['a number', '数値'],
  int: ['a whole number', '整数'],
  boolean: ['true or false', 'true か false'],
  array: ['a list', '配列 [ ]'],
};

/** Packs a message in both languages into the one string that a zod check carries. */
export const expecting = (en: string, ja: string): string => `Must be ${en}\n${ja}を指定してください`;

const unknownKey = (path: string): Issue => issue(path, 'Unknown key', '使えない項目名です');

function fromPacked(path: string, packed: string): Issue {
  const [en = '', ja = en] = packed.split('\n');
  return issue(path, en, ja);
}

function oneOf(values: readonly unknown[]): string {
  const list = values.map((value) => jsonOf(value)).join(', ');
  return expecting(`one of ${list}`, `${list} のいずれか`);
}

function describe(found: ZodIssue): string {
  if (found.message.includes('\n')) return found.message;
  switch (found.code) {
    case 'invalid_type':
      return expecting(...(KINDS[found.expected] ?? ['an object', 'オブジェクト { }']));
    case 'invalid_value':
      return oneOf(found.values);
    case 'too_small':
      return found.origin === 'number'
        ? expecting(`${found.minimum} or more`, `${found.minimum}以上の値`)
        : 'Must not be empty\n空にはできません';
    case 'too_big':
      return found.origin === 'number'
        ? expecting(`${found.maximum} or less`, `${found.maximum}以下の値`)
        : `Too long: the limit is ${found.maximum}\n長すぎます（上限は${found.maximum}）`;
    default:
      return 'options' in found && found.options ? oneOf(found.options as unknown[]) : 'Not valid\n形式が違います';
  }
}

/** One thing wrong at one place. */
interface Fault {
  path: PropertyKey[];
  found: ZodIssue;
}

function faultsIn(found: ZodIssue, parent: PropertyKey[]): Fault[] {
  const path = [...parent, ...found.path];
  if (found.code === 'unrecognized_keys') return found.keys.map((key) => ({ path: [...path, key], found }));
  if (found.code === 'invalid_key') return found.issues.flatMap((inner) => faultsIn(inner, path));
  if (found.code !== 'invalid_union' || found.errors.length === 0 || found.input === undefined)
    return [{ path, found }];
  // The branch whose type matched is the one that the author meant.
  const meant = found.errors.find(([first]) => first?.code !== 'invalid_type' || first.path.length > 0);
  return (meant ?? found.errors[0]!).flatMap((inner) => faultsIn(inner, path));
}

/** What is wrong, and then how to mend it. */
function explain({ path, found }: Fault, schema: z.ZodMiniType, data: unknown, root: string): Issue {
  const place = joinPath(root, ...path);
  if (found.code === 'unrecognized_keys') {
    const { keys, isGuess } = keysLike(schemaAt(schema, data, path.slice(0, -1))!, String(path.at(-1)));
    return isGuess
      ? issue(place, `Unknown key. Did you mean "${keys}"?`, `使えない項目名です。"${keys}" の誤りではありませんか`)
      : issue(
          place,
          `Unknown key. Here you can use ${keys.join(', ')}`,
          `使えない項目名です。ここで使えるのは ${keys.join('、')} です`,
        );
  }
  const wanted = schemaAt(schema, data, path);
  const sample = wanted && (found.input === undefined && accepts(wanted, []) ? '[]' : sampleOf(wanted));
  if (found.input === undefined) {
    const line = typeof path.at(-1) === 'string' && sample && `"${String(path.at(-1))}": ${sample}`;
    return issue(
      place,
      line ? `Required. Add ${line}` : 'Required',
      line ? `必須の項目です（例：${line}）` : '必須の項目です',
    );
  }
  const { message, messageJa } = fromPacked(place, describe(found));
  const exactMend = wanted && rewritten(wanted, found.input);
  if (found.input === null)
    return issue(
      place,
      `${message}, or left out. It cannot be null`,
      `${messageJa}。指定しないときは、null ではなく項目ごと省きます`,
    );
  if (exactMend?.startsWith('['))
    return issue(place, `Must be a list. Write ${exactMend}`, `配列で指定してください。${exactMend} と書きます`);
  if (exactMend) return issue(place, `${message}. Write ${exactMend}`, `${messageJa}。${exactMend} と書きます`);
  const isShapeless = found.code === 'invalid_type' && /object|array/.test(found.expected) && sample;
  return isShapeless
    ? issue(place, `${message}, like ${sample}`, `${messageJa}（例：${sample}）`)
    : issue(place, message, messageJa);
}

/** Runs before zod, which would overflow the stack on a cycle and drops `__proto__` in silence. */
function checkBounds(data: unknown, root: string): void {
  let values = 0;
  const trail: string[] = [];
  const visit = (value: unknown): void => {
    if (++values > LIMITS.values) {
      refuse(root, `Too large: over ${LIMITS.values} values`, `大きすぎます（値は${LIMITS.values}個まで）`);
    }
    if (typeof value !== 'object' || value === null) return;
    if (trail.length >= LIMITS.nesting) {
      const path = joinPath(root, ...trail.slice(0, 3));
      refuse(path, `Nested deeper than ${LIMITS.nesting} levels`, `入れ子が深すぎます（${LIMITS.nesting}段まで）`);
    }
    for (const key of Object.keys(value)) {
      trail.push(key);
      if (key === '__proto__') throw new InputError([unknownKey(joinPath(root, ...trail))]);
      visit((value as Record<string, unknown>)[key]);
      trail.pop();
    }
  };
  visit(data);
}

/** A checked copy of `data`, or an InputError with paths under `root`. */
export function validate<T>(schema: z.ZodMiniType<T>, data: unknown, root = ''): T {
  checkBounds(data, root);
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const faults = schema.safeParse(data, { reportInput: true }).error!.issues.flatMap((found) => faultsIn(found, []));
  throw new InputError(
    firstIssues(
      faults.slice(0, LIMITS.issuesListed).map((fault) => explain(fault, schema, data, root)),
      faults.length,
    ),
  );
}
