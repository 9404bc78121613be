import { addDays, type Month } from '../../basics/calendar.js';
import type { Amount } from '../../basics/money.js';
import { firstDayOfBill, readingCalendar, type ReadingCalendar } from '../../basics/reading-days.js';
import type { Hours } from '../../home/hours.js';
import type { End } from '../../home/margins.js';
import type { BillPeriod, ContractSize } from '../../prices/metered-use.js';
import type { PriceQuery } from './charge-rates.js';

/** What a price depends on, beside the month and its kWh. */
export interface Contract extends PriceQuery {
  size?: ContractSize;
  /** Which of the possible sizes is taken where it is not known. */
  sizeEnd: End;
  /** It is known to go by kVA, so amperes say nothing of it. */
  byKva?: boolean;
  /** A full basic charge from a real bill, which tells the size if the plan has that very charge. */
  basic?: Amount;
  riders?: unknown[];
  bandShares?: Record<string, Amount>;
  /** Left out, an ordinary home's. */
  hoursIn?: (month: Month) => Hours;
  /** Left out, the middle of each month. */
  readingIn?: ReadingCalendar;
}

export const periodOf = ({ readingIn = readingCalendar({}) }: Contract, month: Month): BillPeriod => ({
  from: firstDayOfBill(month, readingIn),
  to: addDays(readingIn(month), -1),
});
