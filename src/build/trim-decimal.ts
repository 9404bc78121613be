import type { Plugin } from 'vite';

// Trigonometry, logarithms, powers, roots and other bases: no bill needs them.
const UNUSED_METHODS =
  /^P\.(\w*[cC]osine|\w*[sS]ine|\w*[tT]angent|\w*Root|\w*[lL]ogarithm|naturalExponential|toPower|toFraction|toBinary|toOctal|toHexadecimal|toNearest|toExponential|toPrecision|toSignificantDigits|modulo|clampedTo) =/;
const UNUSED_STATICS = /^ {2}Decimal\.(?!prototype|clone|config|isDecimal)[a-z]\w* = \w+;.*$/gm;

/** decimal.js hangs everything on a prototype, where no bundler can shake it out. This takes out over half of it. */
export const trimDecimal = (): Plugin => ({
  name: 'trim-decimal',
  transform: {
    filter: { id: /decimal\.js\/decimal\.mjs$/ },
    handler(code) {
      const kept = this.parse(code)
        .body.map(({ start, end }) => code.slice(start, end))
        .filter((statement) => !UNUSED_METHODS.test(statement) && !/^(LN10|PI) = /.test(statement));
      return { code: kept.join('\n').replace(UNUSED_STATICS, ''), map: null };
    },
  },
});
