import { issueIf } from '../basics/checks.js';
import { attempt, InputError, type Issue, joinPath } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import { exact } from '../basics/money.js';
import { priceBill } from './price-bill.js';
import { fuelFor, surchargeFor, tariffFor } from './price-book.js';
import type { PriceFile } from './price-file.js';

/** Prices each of a checked file's known bills, and returns each departure. */
export function runPriceExamples(file: PriceFile): Issue[] {
  return (file.examples ?? []).flatMap(({ name, plan, usage, payable }, index) => {
    const path = `examples.${index}`;
    const { month } = usage;
    const tariff = tariffFor([file], plan, month);
    if (!tariff)
      return issueIf(
        true,
        `${path}.plan`,
        `No tariff covers "${plan}" in ${month}`,
        `${month} の「${plan}」の単価がありません`,
      );
    const fuel = fuelFor([file], plan, month);
    const own = {
      fuelUnitPrice: fuel?.price,
      fuelBlockAmount: tariff.basic.block && fuel?.blockAmount,
      surchargeUnitPrice: surchargeFor([file], month)?.price,
    };
    const bill = attempt(() => priceBill(tariff, { ...own, ...usage }));
    if (bill instanceof InputError)
      return bill.issues.map((found) => ({ ...found, path: joinPath(path, 'usage', found.path) }));
    return issueIf(
      !exact(payable).eq(bill.payable),
      `${path}.payable`,
      `"${textIn(name, 'en')}" expects ${payable}, but the prices give ${bill.payable}`,
      `計算例「${textIn(name, 'ja')}」の期待値は ${payable} ですが、計算結果は ${bill.payable} です`,
    );
  });
}
