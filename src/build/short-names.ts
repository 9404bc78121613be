import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parseSync, type Plugin } from 'vite';
import { type Edit, edited, type Node, walk } from './syntax.ts';

const SOURCE = resolve('src');

/** No part of any widget. */
const ELSEWHERE = /^(build|cli|studio)\//;

/** Every name in these is kept, since code that is built apart from the widget shares them. */
const SHARED = /^(site|tablet)\/|^widget\/host\/(all-parts|browser-history)\.ts$/;

/** The types and classes in these describe what a host gives or is given. */
const PUBLIC =
  /^(format|prices)\/|^(basics\/input-error|engine\/result|estimate\/(household|outlook|use\/usage)|interview\/reports|widget\/(denki-savings|events))\.ts$/;

/** The folders of the libraries' code, and which of their files to read. */
const LIBRARIES: [folder: string, files: RegExp][] = [
  ['@lit/reactive-element', /^(development\/[\w/-]+)\.js$/],
  ['lit-element', /^development\/[\w/-]+\.js$/],
  ['lit-html', /^development\/[\w/-]+\.js$/],
  ['zod/v4/core', /\.js$/],
  ['zod/v4/mini', /\.js$/],
  ['decimal.js', /^decimal\.mjs$/],
  ['lean-qr', /^nano\.(mjs|d\.ts)$/],
];

const COMMENT_LINE = /^\s*(\/\*|\*|\/\/).*/gm;
/** A word after a dot or a quote, or one that is placed as a key, a method or a field could be. */
const LIKE_A_PROPERTY = /\b(?=\w)(?:(?<=[.'"`])\w+|(?<=^ *|[{,] *|(?:get|set|static|async) )\w+(?=\??\s*[:(,};=]))/gm;

const filesIn = (folder: string, pattern: RegExp): string[] =>
  (readdirSync(folder, { recursive: true }) as string[])
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => pattern.test(path))
    .sort();

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');
const wordsIn = (text: string): string[] => text.match(/[A-Za-z_$][\w$]*/g) ?? [];

/** The names that the language, the browser and the libraries give a meaning to. */
function foreignNames(): string[] {
  const declarations = 'node_modules/typescript/lib';
  const builtIn = filesIn(declarations, /^lib\.(dom|es|decorators).*\.d\.ts$/).flatMap(
    (file) => read(declarations, file).match(/\b\w+(?=\??[:(<])(?<=^ *(?:readonly |get |declare \w+ )?\w+)/gm) ?? [],
  );
  const ofLibraries = LIBRARIES.flatMap(([folder, pattern]) =>
    filesIn(join('node_modules', folder), pattern).flatMap(
      (file) => read('node_modules', folder, file).replace(COMMENT_LINE, '').match(LIKE_A_PROPERTY) ?? [],
    ),
  );
  return [...builtIn, ...ofLibraries];
}

/** The plain name by which this node reads, writes or declares a property. */
function propertyOf(node: Node): Node | undefined {
  const name = node.type === 'MemberExpression' ? node.property : node.key;
  return !node.computed && name?.type === 'Identifier' ? name : undefined;
}

/** The text of a string, a piece of a template or a regular expression, unless it is a type or a module's path. */
function textOf(node: Node, parent?: Node): string | undefined {
  if (node.type === 'TemplateElement') return `${node.value.raw} ${node.value.cooked}`;
  if (node.type !== 'Literal' || parent?.type === 'TSLiteralType' || parent?.source === node) return undefined;
  return node.regex?.pattern ?? (typeof node.value === 'string' ? node.value : undefined);
}

/** Whether the module is one that this node takes as a whole, so that its exports are read as properties. */
const takesWhole = (node: Node): boolean =>
  node.type === 'ImportExpression' ||
  node.type === 'ExportAllDeclaration' ||
  (node.type === 'ImportDeclaration' && node.specifiers.some(({ type }: Node) => type === 'ImportNamespaceSpecifier'));

function* namesByLength(): Generator<string> {
  const letters = [...'etnriaoslcudpfmhgvybxwkSCTEDOAjMNPFILRzBVHUWGKqJYXZQ'];
  yield* letters;
  // Common letters cost fewer bits, so pairs of them come first.
  for (const some of [letters.slice(0, 22), letters])
    for (const first of some) for (const second of some) yield first + second;
}

/**
 * The short name of each property that only our own code knows. It is worked out from the whole source, and not from
 * what one build holds, so that files from different builds agree.
 */
export function shortNamesOfSource(): Map<string, string> {
  const kept = new Set(foreignNames());
  const keep = (names: string[]): void => names.forEach((name) => kept.add(name));
  const uses = new Map<string, number>();
  const defined = new Set<string>();
  const exportsOf = new Map<string, string[]>();
  const takenWhole: string[] = [];

  for (const file of filesIn(SOURCE, /\.(ts|json)$/).filter((path) => !ELSEWHERE.test(path))) {
    const code = read(SOURCE, file);
    if (file.endsWith('.json')) {
      keep(wordsIn(code));
      continue;
    }
    const { program, module } = parseSync(file, code);
    exportsOf.set(
      join(SOURCE, file),
      module.staticExports.flatMap(({ entries }) => entries.flatMap(({ exportName }) => exportName.name ?? [])),
    );
    const hasSchemas = /from '(zod|.*\/value-schemas\.js)/.test(code);
    walk(program, (node, parent) => {
      keep(wordsIn(textOf(node, parent) ?? ''));
      if (node.type === 'Identifier' && SHARED.test(file)) kept.add(node.name);
      if (takesWhole(node) && typeof node.source.value === 'string')
        takenWhole.push(join(SOURCE, dirname(file), node.source.value.replace(/\.js$/, '.ts')));
      const name = propertyOf(node)?.name;
      if (!name) return;
      const isDefinition = parent?.type === 'ObjectExpression' || parent?.type === 'ClassBody';
      const isDeclaration = node.type.startsWith('TS') || parent?.type === 'ClassBody';
      if ((hasSchemas && isDefinition) || (PUBLIC.test(file) && isDeclaration)) kept.add(name);
      if (isDefinition) defined.add(name);
      if (!node.type.startsWith('TS')) uses.set(name, (uses.get(name) ?? 0) + 1);
    });
  }
  keep(takenWhole.flatMap((file) => exportsOf.get(file) ?? []));

  // A name that we only ever read is somebody else's.
  const ours = [...uses.keys()].filter((name) => /^\w{3,}$/.test(name) && defined.has(name) && !kept.has(name));
  const free = [...new Set(namesByLength())].filter(
    (name) => !uses.has(name) && (name.length === 1 || !kept.has(name)),
  );
  // The commonest get one letter. The rest go in the order of the source, so that neighbours begin alike.
  const singles = free.filter((name) => name.length === 1).length;
  const commonest = [...ours].sort((a, b) => uses.get(b)! - uses.get(a)!).slice(0, singles);
  return new Map([...new Set([...commonest, ...ours])].map((name, index) => [name, free[index] ?? name]));
}

/**
 * Shortens the names of internal properties, which a minifier must leave alone. A name survives if it is a word in any
 * string, so an object whose keys are shown, or looked up by a name put together at run time, must quote them.
 */
export function shortNames(): Plugin {
  let names: Map<string, string>;
  return {
    name: 'short-names',
    buildStart() {
      names = shortNamesOfSource();
    },
    transform: {
      filter: { id: { include: /\.ts$/, exclude: /node_modules/ } },
      handler(code, id) {
        const file = relative(SOURCE, id).replaceAll('\\', '/');
        if (ELSEWHERE.test(file) || file.startsWith('..')) this.error(`${id} was not read for the names to keep.`);
        const edits: Edit[] = [];
        walk(this.parse(code), (node) => {
          const property = propertyOf(node);
          const short = property && names.get(property.name);
          if (short) edits.push([property.start, property.end, node.shorthand ? `${short}: ${property.name}` : short]);
        });
        return { code: edited(code, edits), map: null };
      },
    },
  };
}
