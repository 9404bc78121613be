import { bundledPrices } from '../../prices/every-area.js';
import type { PriceBook } from '../../prices/price-book.js';
import type { Document } from '../document.js';
import { combinationWarnings } from './combinations.js';
import { priceFigureWarnings, programFigureWarnings } from './figures.js';
import { unknownRivals } from './rivals.js';
import { type DatedIssue, since } from './since.js';
import { priceSlips } from './slips.js';
import { wordingWarnings } from './wording.js';
import { warningIf } from './warning.js';

/** What is legal in a checked file, but likely wrong. */
export function warningsAbout(document: Document, others: PriceBook = [], peers?: readonly string[]): DatedIssue[] {
  if (!('id' in document))
    return [
      ...priceFigureWarnings(document),
      ...since(4, priceSlips(document, [document, ...others, ...bundledPrices])),
    ];
  return [
    ...wordingWarnings(document),
    ...since(1, programFigureWarnings(document)),
    ...since(3, combinationWarnings(document)),
    ...since(4, peers ? unknownRivals(document, peers) : []),
    ...since(
      1,
      warningIf(
        !document.examples,
        ['no-examples'],
        'examples',
        'No examples, so nothing shows that the rules match the terms. Add one, with a total worked out from the terms',
        '計算例がありません。規約から計算した金額を入れると、設定の誤りに気づけます',
      ),
    ),
  ];
}
