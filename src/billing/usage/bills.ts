import { daysBetween, type Month } from '../../basics/calendar.js';
import { DOWN_TO_SEN, exact, round, toAmount } from '../../basics/money.js';
import { firstDayOfBill, readingCalendar } from '../../basics/reading-days.js';
import { type Bill, BILL_LINES } from '../../format/bill.js';
import type { Input } from '../../format/input.js';
import { basis, monthsText } from '../basis.js';
import type { WhatIf } from '../what-if.js';
import { knownKwh, kwhIn } from './household-use.js';
import { priceUse, type Pricing, unitPriceRemarks } from './priced-use.js';
import { billFromLines, billFromTotal } from './printed-bill.js';

/** One bill from two, weighted by the days before and after a change of contract. */
function blend(before: Bill, after: Bill, daysBefore: number, days: number): Bill {
  const lines = BILL_LINES.filter((line) => before[line] ?? after[line]).map((line) => {
    const weighted = exact(before[line])
      .times(daysBefore)
      .plus(exact(after[line]).times(days - daysBefore));
    return [line, toAmount(round(weighted.div(days), DOWN_TO_SEN))];
  });
  return Object.fromEntries(lines) as Bill;
}

function billFromUse(month: Month, input: Input, pricing: Pricing, whatIf?: WhatIf): Bill | undefined {
  const { usage } = pricing;
  const kwh = whatIf?.kind === 'no-use' && whatIf.month === month ? '0' : kwhIn(month, usage);
  if (!kwh) return undefined;
  const { answers = {} } = input;
  const asItIs = (): Bill | undefined => priceUse(month, kwh, answers, usage.size ?? {}, pricing);
  if (whatIf?.kind !== 'contract-change') return asItIs() ?? { kwh };
  const readingIn = readingCalendar(input);
  const opens = firstDayOfBill(month, readingIn);
  const days = daysBetween(opens, readingIn(month));
  const daysBefore = daysBetween(opens, whatIf.on);
  if (daysBefore >= days) return asItIs() ?? { kwh };
  const amperes = (whatIf.answers.amperes as number | undefined) ?? usage.size?.amperes;
  const after = priceUse(
    month,
    kwh,
    { ...answers, ...whatIf.answers },
    { ...usage.size, amperes, ...whatIf.size },
    pricing,
  );
  if (daysBefore <= 0) return after ?? { kwh };
  const before = asItIs();
  // Leaving for an unlisted plan ends the discount, and the days before it need only the old prices.
  if (whatIf.answers.plan === 'other' && before) return { ...before, fuelAdjustment: undefined };
  return before && after ? blend(before, after, daysBefore, days) : { kwh };
}

function billsFromUse(months: Month[], input: Input, pricing: Pricing, whatIf?: WhatIf): Record<Month, Bill> {
  const { usage, remarks } = pricing;
  const bills: Record<Month, Bill> = {};
  for (const month of months) {
    const bill = billFromUse(month, input, pricing, whatIf);
    if (bill) bills[month] = bill;
  }
  const estimated = Object.keys(bills);
  if (estimated.length === 0) return bills;
  if (usage.way === 'household') remarks.unshift(basis('household', `${usage.people}`));
  else if (months.slice(0, -1).some((month) => !knownKwh(usage)[month])) remarks.unshift(basis('spread'));
  const unpriced = estimated.filter((month) => !bills[month]!.basic);
  const withoutFuel = estimated.filter((month) => bills[month]!.basic && !bills[month]!.fuelAdjustment);
  if (unpriced.length > 0) remarks.push(basis('no-tariff', monthsText(unpriced)));
  if (withoutFuel.length > 0) remarks.push(basis('no-fuel', monthsText(withoutFuel)));
  return bills;
}

/** The input with bills for these months, made from whatever the household knows. */
export function withBills(input: Input, months: Month[], pricing: Pricing, whatIf?: WhatIf): Input {
  const { usage, book, remarks } = pricing;
  const { way, total, lines, linesByMonth = {} } = usage;
  const plan = input.answers?.plan;
  const filled: Input = { ...input };
  const actual = Object.entries(linesByMonth).map(([month, printed]) => [month, billFromLines(printed)]);
  if (actual.length > 0) filled.bills = { ...input.bills, ...Object.fromEntries(actual) };
  if (way) {
    delete filled.typicalBill;
    delete filled.typicalBills;
  }
  if (way === 'household' || way === 'kwh') filled.typicalBills = billsFromUse(months, input, pricing, whatIf);
  if (way === 'lines' && lines) filled.typicalBill = billFromLines(lines);
  if (way === 'total' && total) {
    filled.typicalBill = billFromTotal(total, plan, book);
    const isTyped = (id?: string): unknown =>
      id === 'fuel' ? (total.fuelAdjustment ?? total.fuelUnitPrice) : total.surcharge;
    remarks.push(basis('from-total'), ...unitPriceRemarks(total.month, plan, book).filter(({ id }) => !isTyped(id)));
  }
  if (whatIf?.kind === 'contract-change' && filled.typicalBill) remarks.push(basis('same-bill'));
  return filled;
}
