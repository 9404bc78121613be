import { addMonths, type Month, monthOf, monthsFrom } from '../../basics/calendar.js';
import { type Amount, toSen } from '../../basics/money.js';
import { canonical } from '../../basics/records.js';
import type { Situation } from '../../engine/situation.js';
import type { Answers, Input } from '../../format/input.js';
import type { Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { type End, stretch } from '../../home/margins.js';
import { compiled } from '../../prices/compile.js';
import type { Basis } from '../basis.js';
import type { Pricing } from '../household.js';
import { MARGINS, USUAL_MONTHS_TO_START } from '../margins.js';
import { basicUnder } from './basic-under.js';
import type { Contract } from './contract.js';
import { contractsOf, type Supplier } from './contracts.js';
import { ratesFor } from './rates.js';

export const basicChargeQuestion = ({ questions }: Program): Question | undefined =>
  questions.find((question) => question.type === 'yen' && question.isBasicCharge);

type Schedule = Required<Pick<Input, 'answers' | 'answersFromBill'>>;

/** The charge by bill month. With no `guess`, undefined unless the plan's own price and the size give the first month's. */
function scheduleOf(
  id: string,
  contract: Contract,
  months: Month[],
  { book }: Pricing,
  bases: Basis[],
  guess?: End,
): Schedule | undefined {
  const changes: [Month, Answers][] = [];
  let current: Amount | undefined;
  for (const month of months) {
    const rates = ratesFor(book, contract, month);
    const { own, standIn, isCarried } = rates;
    const { charge, bases: assumed } = basicUnder(rates, contract, month);
    // Once the first bill's charge is known, the estimate goes on from it.
    if (!guess && !current && (!own || isCarried || assumed.length > 0)) return undefined;
    bases.push(...assumed, ...rates.bases.tariff.filter(([id]) => id !== 'stand-in'));
    if (compiled(rates.tariff).needsPeriod) bases.push(['by-days']);
    if (!own) bases.push(['stand-in-basic', standIn!]);
    const amount = toSen(stretch(own ? [] : [MARGINS.standInBasic], guess ?? 'likely').times(charge));
    if (amount !== current) changes.push([month, { [id]: (current = amount) }]);
  }
  return changes[0] && { answers: changes[0][1], answersFromBill: Object.fromEntries(changes.slice(1)) };
}

/**
 * Answers the program's question about the basic charge from the prices and the contract's size, at first and after
 * each change of plan or size. Only with `guess` does it use a stand-in price or assume a size.
 */
export function withBasicCharge(
  given: Input,
  pricing: Pricing,
  situation: Situation,
  supplier: Supplier,
  billMonths: Month[],
  guess?: End,
): { input: Input; bases: Basis[] } {
  const { id } = basicChargeQuestion(pricing.program)!;
  const mayStartLater = situation.possiblePlans.some(({ needs }) => needs.length > 0);
  const months = monthsFrom(
    billMonths[0]!,
    addMonths(billMonths.at(-1)!, mayStartLater ? USUAL_MONTHS_TO_START + 1 : 0),
  );
  // A program with a question for amperes asks for the charge only of contracts too large to have them.
  const byKva = Boolean(questionOf(pricing.program, 'amperes'));
  const bases: Basis[] = [];
  let input = given;
  let before: Contract | undefined;
  for (const { from, ...contract } of contractsOf(pricing, situation, supplier, guess ?? 'likely')) {
    const isAlike = before && before.plan === contract.plan && canonical(before.size) === canonical(contract.size);
    before = contract;
    const events = input.events ?? [];
    const change = events.findLast(({ type, on }) => type === 'contract-change' && on === from);
    const reached = months.filter((month) => month >= monthOf(from));
    if (isAlike || (change ?? input).answers?.[id] || reached.length === 0) continue;
    const schedule = scheduleOf(id, { ...contract, byKva }, reached, pricing, bases, guess);
    // With no charge for this contract, the one made for an earlier contract would carry on, so it is dropped too.
    if (!schedule && input !== given) return { input: given, bases: [] };
    if (!schedule) continue;
    const priced = <T extends Input>(stage: T): T => ({
      ...stage,
      ...schedule,
      answers: { ...stage.answers, ...schedule.answers },
    });
    input = change
      ? { ...input, events: events.map((event) => (event === change ? priced(event) : event)) }
      : priced(input);
  }
  return { input, bases };
}
