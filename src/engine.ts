import { type EvaluateOptions, evaluateProgram } from './engine/evaluate.js';
import type { Input } from './engine/input.js';
import { parseProgram } from './engine/program/parse.js';
import type { Program } from './engine/program/types.js';
import type { Result } from './engine/result.js';
import { bundledPrograms } from './programs/index.js';

export { priceBill } from './billing/price-bill.js';
export { parsePrices } from './billing/price-file.js';
export { InputError } from './engine/input-error.js';
export { parseAmount } from './engine/typing/amount.js';
export { parseDate } from './engine/typing/date.js';
export { parseProgram };

export type { MeteredUse } from './billing/metered-use.js';
export type { PriceFile } from './billing/price-file.js';
export type { Tariff } from './billing/tariff.js';
export type { Bill } from './engine/bill.js';
export type { Issue } from './engine/input-error.js';
export type { Answers, ContractEvent } from './engine/input.js';
export type { Phase } from './engine/phase.js';
export type { ConditionResult, Eligibility, MonthRow, Remark, Step } from './engine/result.js';
export type { Text } from './engine/text.js';
export type { EvaluateOptions, Input, Program, Result };

type BundledId = 'nanto-chiiki-ouen' | 'tohoku-kaedoki-2024' | 'chubu-shinseikatsu-2024';

/** The bundled programs, by id. */
export const programs = Object.fromEntries(bundledPrograms.map((program) => [program.id, program])) as Record<
  BundledId,
  Program
> &
  Record<string, Program>;

const checked = new WeakMap<Program, Program>();

/**
 * The verdict, the reasons, the next question and the savings for one household.
 * A program is checked on its first use and then remembered: to change one, pass a new object.
 */
export function evaluate(program: Program, input: Input = {}, options: EvaluateOptions = {}): Result {
  if (!checked.has(program)) checked.set(program, parseProgram(program));
  return evaluateProgram(checked.get(program)!, input, options, bundledPrograms);
}
