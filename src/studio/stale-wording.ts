import type { Program } from '../format/program.js';
import { valuesIn } from '../format/walk.js';

function stringsIn(node: unknown): string[] {
  if (typeof node === 'string') return [node];
  return typeof node === 'object' && node ? Object.values(node).flatMap(stringsIn) : [];
}

/** Wording that names a rate or a year found nowhere in the rules. It is usually left over from last season. */
export function staleWording(program: Program): string[] {
  const years = new Set(JSON.stringify(program).match(/\d{4}(?=-\d\d)/g));
  const rates = program.discount.rules.flatMap(({ value }) => valuesIn(value).map(([, rate]) => rate));
  const isStale = (text: string): boolean =>
    [...text.matchAll(/([\d.]+)[%％]/g)].some(([, rate]) => !rates.includes(rate!)) ||
    [...text.matchAll(/(\d{4})年| (\d{4})\b/g)].some(([, ja, en]) => !years.has((ja ?? en)!));
  const { name, summary, questions, conditions, notes, assumptions, papers } = program;
  return [...new Set(stringsIn([name, summary, questions, conditions, notes, assumptions, papers]).filter(isStale))];
}
