import { addMonths, type Day } from '../basics/calendar.js';
import { textIn } from '../basics/language.js';
import { evaluateProgram } from '../engine/evaluate.js';
import type { Remark, Result } from '../engine/result.js';
import { answerPath, type Input } from '../format/input.js';
import type { Program } from '../format/program.js';
import { basis } from './basis.js';
import type { PriceBook } from './prices/price-book.js';
import type { DatedTariff } from './prices/price-file.js';
import { basicChargeQuestion, withBasicCharge } from './usage/basic-charge.js';
import { withBills } from './usage/bills.js';
import type { Usage, Way } from './usage/usage.js';
import { firstTariff, needsKwh, needsLines, waysThatWork } from './usage/ways.js';
import { type WhatIf, withBillsOf, withDatesOf } from './what-if.js';

/** All that one household has said about one program. */
export interface Household {
  input: Input;
  usage?: Usage;
  whatIf?: WhatIf;
  /** For a past window with no day given: whether they applied within it. */
  applied?: boolean;
}

export interface Setup {
  program: Program;
  book: PriceBook;
  asOf: Day;
}

export interface Estimate {
  /** What the engine was given, with the bills that we made. */
  input: Input;
  result: Result;
  tariff?: DatedTariff;
  ways: Way[];
  /** Undefined until a way that works is chosen. */
  way?: Way;
  /** The bills are estimates. `rough` says so of the discounts too. */
  roughBills: boolean;
  rough: boolean;
}

const withoutRepeats = (remarks: Remark[]): Remark[] => [
  ...new Map(remarks.map((one) => [textIn(one.text, 'ja'), one])).values(),
];

export function estimate({ input: given, usage: told = {}, whatIf, applied }: Household, setup: Setup): Estimate {
  const { program, book, asOf } = setup;
  const evaluate = (input: Input): Result => evaluateProgram(program, input, asOf);
  const remarks: Remark[] = [];
  let input = given;
  if (applied && !input.answers?.appliedOn) {
    input = { ...input, answers: { ...input.answers, appliedOn: program.window.to } };
    remarks.push(basis('in-window'));
  }
  // The first pass finds the months that need a bill.
  let result = evaluate(input);
  const tariff = firstTariff(book, input.answers?.plan, result.possibleMonths);
  if (whatIf) {
    input = withDatesOf(whatIf, input, program, result.appliedOn);
    result = evaluate(input);
  }
  const evaluated = input;
  const months = result.possibleMonths;
  const ways = waysThatWork(program, tariff);
  const way = ways.find((candidate) => candidate === told.way);
  const pricing = {
    book,
    remarks,
    usage: { ...told, way, size: { ...told.size, amperes: Number(input.answers?.amperes) || told.size?.amperes } },
  };

  if (months.length > 0) {
    const basicId = basicChargeQuestion(program)?.id;
    const changesSize = whatIf && 'size' in whatIf && whatIf.size;
    if (basicId && (result.missing.includes(answerPath(basicId)) || changesSize)) {
      input = withBasicCharge(input, basicId, months, pricing, whatIf);
    }
    if (way || told.linesByMonth) input = withBills(input, [...months, addMonths(months.at(-1)!, 1)], pricing, whatIf);
    if (whatIf) input = withBillsOf(whatIf, input, remarks);
    if (input !== evaluated) result = evaluate(input);
  }
  const roughBills = result.months.some(
    ({ month }) => !input.bills?.[month] && (way === 'total' || input.typicalBills?.[month]),
  );
  return {
    input,
    result: { ...result, assumptions: withoutRepeats([...remarks, ...result.assumptions]) },
    tariff,
    ways,
    way,
    roughBills,
    rough: roughBills && (needsLines(program) || needsKwh(program)),
  };
}
