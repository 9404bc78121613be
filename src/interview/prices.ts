import { remembering } from '../basics/records.js';
import { casesOf } from '../engine/eligibility/answer-cases.js';
import { answerPath } from '../format/input.js';
import type { Program } from '../format/program.js';
import { optionsFor, questionOf } from '../format/questions.js';
import { japan, type PriceBook } from '../prices/price-book.js';
import type { Context, Interview } from './state/state.js';

const booksFor = remembering((priceFiles: Context['priceFiles']) =>
  remembering((areaFiles: Context['areaFiles']): PriceBook => [...priceFiles, japan, ...areaFiles]),
);

/** The same object for as long as the prices are the same. */
export const bookOf = ({ priceFiles, areaFiles }: Context): PriceBook => booksFor(priceFiles)(areaFiles);

/** The plans and prefectures that a program names. */
const namedIn = remembering((program: Program): unknown[] => [
  ...optionsFor(program, 'plan').map(({ value }) => value),
  ...casesOf(program, questionOf(program, 'prefecture')!, '')!.flatMap(({ kind, value }) =>
    kind === 'named' ? `${value}` : [],
  ),
]);

/** The ids of the bundled areas that an estimate for these programs could be priced in. */
export function areasWanted(
  programs: readonly Program[],
  interview: Interview,
  { priceFiles, plans = [] }: Context,
): string[] {
  const entries = [interview.facts, ...Object.values(interview.visits).map((visit) => visit.entries)];
  const named = [
    ...programs.flatMap(namedIn),
    ...plans,
    ...entries.flatMap((some) => Object.values(some[answerPath('prefecture')]?.answer ?? {})),
    ...entries.map((some) => some.switching?.answer?.from),
    ...priceFiles.flatMap(({ fuel = [] }) => fuel.map(({ follows }) => follows)),
    ...priceFiles.flatMap(({ tariffs = [] }) => tariffs.map(({ plan }) => plan)),
  ];
  const hosts = priceFiles.flatMap(({ areas = [] }) => areas.map(({ id }) => id));
  return japan
    .areas!.filter(
      ({ id, plans, prefectures }) =>
        plans && (hosts.includes(id) || [...plans, ...prefectures!].some((name) => named.includes(name))),
    )
    .map(({ id }) => id);
}
