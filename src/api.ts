import * as z from 'zod/mini';
import { type Day, todayInJapan } from './basics/calendar.js';
import { validate } from './basics/validate.js';
import { day } from './basics/value-schemas.js';
import { evaluateProgram } from './engine/evaluate.js';
import type { Result } from './engine/result.js';
import type { Input } from './format/input.js';
import { parseProgram } from './format/parse.js';
import type { Program } from './format/program.js';
import { readInput } from './format/read-input.js';
import { bundledPrograms } from './programs/index.js';

export { priceBill } from './billing/prices/price-bill.js';
export { parsePrices } from './billing/prices/price-file.js';
export { InputError } from './basics/input-error.js';
export { parseAmount } from './basics/typing/amount.js';
export { parseDate } from './basics/typing/date.js';
export { parseProgram };

export type { MeteredUse } from './billing/prices/metered-use.js';
export type { PriceFile } from './billing/prices/price-file.js';
export type { Tariff } from './billing/prices/tariff.js';
export type { Bill } from './format/bill.js';
export type { Issue } from './basics/input-error.js';
export type { Answers, ContractEvent } from './format/input.js';
export type { Phase } from './engine/eligibility/phase.js';
export type { ConditionResult, Eligibility, MonthRow, Remark, Step } from './engine/result.js';
export type { Text } from './basics/language.js';
export type { Input, Program, Result };

export interface EvaluateOptions {
  /** The day of asking. Default: today in Japan. */
  asOf?: Day;
}

const optionsShape = z.strictObject({ asOf: z.optional(day) });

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
  const sound = checked.get(program)!;
  const { asOf = todayInJapan() } = validate(optionsShape, options);
  return evaluateProgram(sound, readInput(sound, input, bundledPrograms), asOf);
}
