import { issueIf } from '../basics/checks.js';
import { attempt, InputError, type Issue, joinPath } from '../basics/input-error.js';
import { textIn } from '../basics/language.js';
import { exact, sum, toAmount } from '../basics/money.js';
import { compiled } from './compile.js';
import { bundledPrices } from './every-area.js';
import { chargesOnTopOf, fuelFor, fuelIn, ownFuelTables } from './fuel-prices.js';
import { priceBillIn } from './price-bill.js';
import { type PriceBook, tariffFor } from './price-book.js';
import type { PriceFile } from './price-file.js';

/** Prices each of a checked file's known bills, and returns each departure. It may follow a plan in `others`. */
export function runPriceExamples(file: PriceFile, others: PriceBook = []): Issue[] {
  const book = [file, ...others, ...bundledPrices];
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
    const fuel = tariff.noFuelAdjustment
      ? undefined
      : (fuelFor([file], plan, month) ?? fuelIn(ownFuelTables(book, plan), month));
    const added = chargesOnTopOf([file], plan).flatMap(({ byMonth, price }) => byMonth[month] ?? price ?? []);
    const own = {
      fuelUnitPrice: fuel?.price,
      fuelBlockAmount: compiled(tariff).blockKwh ? fuel?.blockAmount : undefined,
      addedUnitPrice: added[0] && toAmount(sum(added)),
    };
    const bill = attempt(() => priceBillIn(book, tariff, { ...own, ...usage }));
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
