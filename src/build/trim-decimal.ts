import type { Plugin } from 'vite';

// Trigonometry, logarithms, powers, roots and other bases: no bill needs them.
const CUT = [
  '\\w*[cC]osine',
  '\\w*[sS]ine',
  '\\w*[tT]angent',
  '\\w*Root',
  '\\w*[lL]ogarithm',
  'naturalExponential',
  'toPower',
  'toFraction',
  'toBinary',
  'toOctal',
  'toHexadecimal',
  'toNearest',
  'toExponential',
  'toPrecision',
  'toSignificantDigits',
  'modulo',
  'clampedTo',
].map((name) => new RegExp(`^P\\.${name} =`));
const CUT_CONSTANTS = /^(LN10|PI) = /;
/** What reads any text that is not in plain decimals. Ours never has another base or underscores. */
const OTHER_TEXT = /^function parseOther\(/;
const ONLY_NON_FINITE = `function parseOther(x, str) {
  if (str !== 'Infinity' && str !== 'NaN') throw Error(invalidArgument + str);
  if (!+str) x.s = NaN;
  x.e = NaN;
  x.d = null;
  return x;
}`;
const CUT_STATICS = /^ {2}Decimal\.(?!prototype|clone|config|isDecimal)([a-z]\w*) = \w+;.*$/gm;

/**
 * decimal.js hangs everything on a prototype, where no bundler can shake it out. This takes out over half of it, and fails
 * the build if our source uses anything that was cut, or if a new decimal.js no longer fits these patterns.
 */
export function trimDecimal(): Plugin {
  const sources = new Map<string, string>();
  let uses: RegExp | undefined;
  return {
    name: 'trim-decimal',
    transform(code, id) {
      if (/\/src\/.*\.ts$/.test(id) && !id.includes('/node_modules/')) sources.set(id, code);
      if (!id.endsWith('decimal.js/decimal.mjs')) return undefined;
      const statements = this.parse(code).body.map(({ start, end }) => code.slice(start, end));
      const statics = [...code.matchAll(CUT_STATICS)].map(([, name]) => name);
      const stale =
        statics.length === 0
          ? CUT_STATICS
          : [...CUT, OTHER_TEXT].find((pattern) => !statements.some((statement) => pattern.test(statement)));
      if (stale) this.error(`decimal.js has changed: nothing in it matches ${stale}.`);

      const cut = statements.filter((statement) => CUT.some((pattern) => pattern.test(statement)));
      const methods = cut.flatMap((statement) =>
        statement.slice(0, statement.indexOf('function')).match(/(?<=P\.)\w+/g)!,
      );
      uses = new RegExp(
        `(?<!Math|console)\\.(${methods.join('|')})\\b|\\b(?:Decimal|Private)\\.(${statics.join('|')})\\b`,
      );
      const kept = statements
        .filter((statement) => !cut.includes(statement) && !CUT_CONSTANTS.test(statement))
        .map((statement) => (OTHER_TEXT.test(statement) ? ONLY_NON_FINITE : statement));
      return { code: kept.join('\n').replace(CUT_STATICS, ''), map: null };
    },
    buildEnd(error) {
      if (error) return;
      if (!uses) this.error('decimal.js was not found where it is trimmed.');
      for (const [id, code] of sources) {
        const [used] = uses!.exec(code) ?? [];
        if (used) this.error(`${id} uses ${used}, which is cut from decimal.js. Keep it in trim-decimal.ts.`);
      }
    },
  };
}
