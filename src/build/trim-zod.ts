import type { Plugin } from 'vite';

/** Each pattern in zod's code, and what it comes to for our schemas. The minifier then drops the dead branches. */
const SETTLED: [RegExp, string][] = [
  // No check is asynchronous.
  [/\b\w+ instanceof Promise/g, 'false'],
  [/\bproms\.length\b/g, '0'],
  [/^ {4}(safeParse|parse)Async\(data, params\) \{\n.*\n {4}\},$/gm, ''],
  // Nothing is encoded, coerced, memoized or left at the first fault.
  [/\bctx\??\.(direction|skipChecks|abortEarly)\b(?! =[^=])/g, 'undefined'],
  [/\bdef\.(coerce|unionFallback)\b(?! =[^=])/g, 'undefined'],
  [/\b(core\.)?globalConfig\.memoizer\b(?! =[^=])/g, 'undefined'],
  // These serve JSON Schema, template literals and other libraries.
  [/^ {4}util\.defineLazyInternal\(inst, "pattern", .*(\);|\{\n[^]*?\n {4}\}\);)$/gm, ''],
  [/\bstandardProps\(this\)/g, 'undefined'],
];

/** Our source must use nothing that those take away. */
const USES_CUT =
  /\b(safeParseAsync|parseAsync|abortEarly|unionFallback|memoizer|z\.(coerce|codec|encode|promise|templateLiteral|toJSONSchema))\b|~standard|_zod\.pattern|refine\(\s*async/;

/** Takes out the branches of zod that our schemas never reach, and fails the build if that may no longer be so. */
export function trimZod(): Plugin {
  const matched = new Set<RegExp>();
  let hasZod = false;
  return {
    name: 'trim-zod',
    transform: {
      filter: { id: /\/zod\/v4\/(core|mini)\/schemas\.js$|\/src\/.*\.ts$/ },
      handler(code, id) {
        if (id.endsWith('.ts')) {
          const [used] = USES_CUT.exec(code) ?? [];
          return used ? this.error(`${id} uses ${used}, which is cut from zod. Keep it in trim-zod.ts.`) : undefined;
        }
        hasZod = true;
        const trimmed = SETTLED.reduce((text, [pattern, value]) => {
          if (text.search(pattern) >= 0) matched.add(pattern);
          return text.replace(pattern, value);
        }, code);
        return { code: trimmed, map: null };
      },
    },
    buildEnd(error) {
      const [stale] = SETTLED.find(([pattern]) => !matched.has(pattern)) ?? [];
      if (!error && hasZod && stale) this.error(`zod has changed: nothing in it matches ${stale}.`);
    },
  };
}
