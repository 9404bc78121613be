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
  'truncated',
].map((name) => new RegExp(`^P\\.${name} =`));
/** Long names of methods that both we and decimal.js call only by their short ones. */
const SECOND_NAMES = 'absoluteValue|dividedBy|dividedToIntegerBy|(?:greater|less)Than(?:OrEqualTo)?';
const CUT_SECOND_NAMES = new RegExp(`^P\\.(${SECOND_NAMES}) = (?=P\\.)`, 'gm');
const CUT_CONSTANTS = /^(LN10|PI) = /;

/** Functions that we need only a little of, and what stands in for each. */
const STAND_INS: [RegExp, string][] = [
  // It reads any text that is not in plain decimals. Ours never has another base or underscores.
  [
    /^function parseOther\(/,
    `function parseOther(x, str) {
      if (str !== 'Infinity' && str !== 'NaN') throw Error(invalidArgument + str);
      if (!+str) x.s = NaN;
      x.e = NaN;
      x.d = null;
      return x;
    }`,
  ],
  // It checks the settings, and ours are the constants in money.ts.
  [/^function config\(/, 'function config(obj) { return Object.assign(this, DEFAULTS, obj); }'],
];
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
          : [...CUT, ...STAND_INS.map(([pattern]) => pattern)].find(
              (pattern) => !statements.some((statement) => pattern.test(statement)),
            );
      if (stale) this.error(`decimal.js has changed: nothing in it matches ${stale}.`);

      const cut = statements.filter((statement) => CUT.some((pattern) => pattern.test(statement)));
      const methods = cut.flatMap((statement) =>
        statement.slice(0, statement.indexOf('function')).match(/(?<=P\.)\w+/g)!,
      );
      uses = new RegExp(
        `(?<!Math|console)\\.(${methods.join('|')}|${SECOND_NAMES})\\b|\\b(?:Decimal|Private)\\.(${statics.join('|')})\\b`,
      );
      const kept = statements
        .filter((statement) => !cut.includes(statement) && !CUT_CONSTANTS.test(statement))
        .map((statement) => STAND_INS.find(([pattern]) => pattern.test(statement))?.[1] ?? statement);
      return { code: kept.join('\n').replace(CUT_STATICS, '').replace(CUT_SECOND_NAMES, ''), map: null };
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
