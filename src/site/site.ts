import type { Day } from '../basics/calendar.js';
import type { Program } from '../format/program.js';
import type { PriceFile } from '../prices/price-file.js';
import type { Company } from './company.js';

/** What a retailer publishes. Its files have been checked. */
export interface Site {
  company: Company;
  programs: Program[];
  prices: PriceFile;
  /** The company's own, and those that customers can only switch from. */
  plans: { id: string; isForComparing?: boolean }[];
  /** Names this content, on sheets and on the 確認書. */
  edition: string;
  /** The day of publishing, on which the first screen's figures are worked out. */
  today: Day;
}

/** One piece of the widget, as a classic script. Its name holds a hash of its code. */
export interface Part {
  name: string;
  code: string;
  imports: string[];
}

/** The built code that every site has. The widget's entry is the first of `parts`. */
export interface Scripts {
  loader: string;
  parts: Part[];
  tablet: string;
  worker: string;
  licences: string;
}

export type Files = Record<string, string | Uint8Array>;
