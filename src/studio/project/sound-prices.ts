import { attempt, InputError } from '../../basics/input-error.js';
import { patched, remembering, unlessEmpty } from '../../basics/records.js';
import { parsePrices } from '../../prices/parse-prices.js';
import type { PriceFile } from '../../prices/price-file.js';
import { fileOf } from './built.js';

const EMPTY: PriceFile = { format: 'denki-savings/prices', version: 4 };

/** Whether these parts of a draft would pass as a file by themselves. */
export const isSound = (parts: Partial<PriceFile>): boolean =>
  !(attempt(() => parsePrices(fileOf({ ...EMPTY, ...parts }))) instanceof InputError);

/** The entries of a draft that can be priced, so that one unfinished plan does not hide the rest. */
export const soundPricesIn = remembering((draft: PriceFile): PriceFile => {
  const file = fileOf(draft);
  const sound = (['tariffs', 'fuel', 'surcharge', 'subsidy', 'areas'] as const).map((key) => [
    key,
    unlessEmpty([file[key] ?? []].flat().filter((entry) => isSound({ [key]: [entry] }))),
  ]);
  return patched(EMPTY, Object.fromEntries(sound));
});
