import { issueIf } from '../../basics/checks.js';
import type { Issue } from '../../basics/input-error.js';
import { textIn } from '../../basics/language.js';
import { type PriceBook, tariffsOf } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';

/** `book` holds every file at hand, since a plan's tariffs may be in another. */
export const planWarnings = ({ plans = [] }: PriceFile, book: PriceBook): Issue[] =>
  plans.flatMap(({ id, name = id }, index) =>
    issueIf(
      tariffsOf(book, id).length === 0,
      `plans.${index}.id`,
      `No tariff is for the plan "${id}", so it cannot be priced. Add one, or check the id`,
      `「${textIn(name, 'ja')}」の料金単価がないため、このプランの料金は計算できません`,
    ),
  );
