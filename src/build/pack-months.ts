import type { Plugin } from 'vite';
import { monthsFrom } from '../basics/calendar.ts';

const TABLE = /\{(?:\s*"\d{4}-\d\d": ?"[-\d.]+",?){6,}\s*\}/g;

const UNPACK = `
import { addMonths } from '/src/basics/calendar.ts';
export const unpack = (first, values) =>
  Object.fromEntries(values.split(' ').map((value, index) => [addMonths(first, index), value]).filter(([, value]) => value));`;

const ID = '\0unpack-months';

function packed(json: string): string {
  const table = JSON.parse(json) as Record<string, string>;
  const months = Object.keys(table).sort();
  const values = monthsFrom(months[0]!, months.at(-1)!).map((month) => table[month] ?? '');
  return `unpack('${months[0]}', '${values.join(' ')}')`;
}

/** The bundled prices name a month beside every figure. This writes each table as its first month and its figures. */
export const packMonths = (): Plugin => ({
  name: 'pack-months',
  config: () => ({ json: { namedExports: false, stringify: false } }),
  resolveId: (id) => (id === ID ? id : undefined),
  load: (id) => (id === ID ? UNPACK : undefined),
  transform: {
    filter: { id: /src\/prices\/.*\.json$/ },
    handler: (code) => ({
      code: `import { unpack } from ${JSON.stringify(ID)};\n${code.replace(TABLE, packed)}`,
      map: null,
    }),
  },
});
