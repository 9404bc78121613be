import { DOWN_TO_SEN, type Exact, exact, larger, round, smaller, sum, toAmount, ZERO } from '../../basics/money.js';
import type { PricedBill } from '../../engine/discount/priced-bill.js';
import { isWhole, priceBills, type Pricer, pricerFor } from '../../engine/discount/scenario.js';
import type { History } from '../../engine/period/contract-stages.js';
import type { Coverage } from '../../engine/period/coverage.js';
import type { Input } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import type { Outlook, Spread } from '../outlook.js';

export interface Figures {
  /** Undefined while a bill's discount is. */
  outlook?: Outlook;
  /** Every bill that was priced, or with no outlook the first that could not be. */
  bills: { coverage: Coverage; priced: PricedBill }[];
}

/** The mean of the whole months that have a discount, one-off sums aside. With no whole month, what the first would be if it were whole. */
function monthlyOf(coverages: Coverage[], price: Pricer, { discount: { maxTotal } }: Program): Exact {
  const whole = coverages.filter(isWhole);
  const [first] = coverages;
  if (first && whole.length === 0)
    whole.push({ ...first, parts: [{ ...first.parts[0]!, days: first.periodDays }], supplyEnds: false });
  const amounts = whole
    .map((coverage) => price(coverage))
    .map(({ discount, oneOff }) => (oneOff ? discount!.minus(oneOff) : (discount ?? ZERO)))
    .filter((amount) => !amount.isZero());
  const mean = amounts.length > 0 ? round(sum(amounts).div(amounts.length), DOWN_TO_SEN) : ZERO;
  return maxTotal ? smaller(mean, exact(maxTotal)) : mean;
}

const spreadOf = (values: Exact[]): Spread => ({
  low: toAmount(values.reduce(smaller)),
  likely: toAmount(values[0]!),
  high: toAmount(values.reduce(larger)),
});

/** What one input comes to, over each way that its days can fall. */
export function figuresOf(program: Program, input: Input, history: History, layouts: Coverage[][]): Figures {
  const price = pricerFor(program, input, history);
  const bills: Figures['bills'] = [];
  const totals: Exact[] = [];
  for (const coverages of layouts) {
    const played = priceBills(coverages, price, program);
    if (!played.total) return { bills: [played.bills.find(({ priced }) => !priced.discount)!] };
    for (const bill of played.bills) bills.push(bill);
    totals.push(played.total);
  }
  const monthly = layouts.map((coverages) => monthlyOf(coverages, price, program));
  return { outlook: { monthly: spreadOf(monthly), total: spreadOf(totals) }, bills };
}
