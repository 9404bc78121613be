import type { Month } from '../../basics/calendar.js';
import { toAmount } from '../../basics/money.js';
import { firstDayOfBill, readingCalendar } from '../../basics/reading-days.js';
import type { ContractEvent, Input } from '../../format/input.js';
import type { Program, Question } from '../../format/program.js';
import { basis, monthsText, standingText } from '../basis.js';
import { basicCharge } from '../prices/charges.js';
import { tariffFor } from '../prices/price-book.js';
import type { WhatIf } from '../what-if.js';
import type { Pricing } from './priced-use.js';

export const basicChargeQuestion = ({ questions }: Program): Question | undefined =>
  questions.find((question) => question.type === 'yen' && question.isBasicCharge);

/**
 * Answers the program's question about the basic charge from the tariff and the contract's size.
 * A new price, or a new size, becomes a change of contract from the day it applies.
 */
export function withBasicCharge(input: Input, id: string, months: Month[], pricing: Pricing, whatIf?: WhatIf): Input {
  const { book, usage, remarks } = pricing;
  const readingIn = readingCalendar(input);
  const change = whatIf?.kind === 'contract-change' ? whatIf : undefined;
  const answers = { ...input.answers };
  const events: ContractEvent[] = [];
  const uncovered: Month[] = [];
  let current = answers[id];
  for (const month of months) {
    const opens = firstDayOfBill(month, readingIn);
    const changesWithin = change && change.on > opens && change.on < readingIn(month);
    for (const on of changesWithin ? [opens, change.on] : [opens]) {
      const changed = change && on >= change.on ? change : undefined;
      if (changed?.answers[id] ?? (!changed?.size && input.answers?.[id])) continue;
      const tariff = tariffFor(book, changed?.answers.plan ?? answers.plan, month);
      const charge = tariff && basicCharge(tariff, { ...usage.size, ...changed?.size });
      if (!tariff && current) uncovered.push(month);
      if (!charge || toAmount(charge) === current) continue;
      current = toAmount(charge);
      remarks.push(basis('tariff', monthsText([tariff.months.first, tariff.months.last]), standingText(tariff)));
      if (on === opens && month === months[0]) answers[id] = current;
      else events.push({ type: 'contract-change', on, answers: { [id]: current } });
    }
  }
  if (uncovered.length > 0) remarks.push(basis('basic-continues', monthsText(uncovered)));
  return { ...input, answers, ...(events.length > 0 && { events: [...(input.events ?? []), ...events] }) };
}
