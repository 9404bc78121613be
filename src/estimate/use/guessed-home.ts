import { earlier, type Month, monthOf } from '../../basics/calendar.js';
import { remembering } from '../../basics/records.js';
import type { BillShares, Home, MonthUse } from '../../home/home.js';
import type { Basis } from '../basis.js';
import { pricesPaid, useBehind } from './paying.js';
import { priceMonth } from './priced-use.js';
import { ratesFor } from './rates.js';
import { type Guess, payer, type ToldBills } from './told-bills.js';

/** The home, as one set of guesses about a campaign's customer has it. */
export function homeOf(told: ToldBills, guess: Guess, shares: BillShares): Home {
  const { program, book, usage, contract, asOf, end, isSupplyUndated } = guess;
  const { area } = contract;
  return {
    book,
    area,
    usage,
    sizes: guess.sizes,
    bills: told.byMonth,
    shares,
    // For a campaign that is over, they are asked what they paid at the time.
    lastMonth: monthOf(earlier(asOf, program.endsOn ?? asOf)),
    isSupplyUndated,
    end,
    pricesPaid: (month, basic) => pricesPaid(priceMonth(book, { ...payer(guess), basic }, month)),
    useBehind: (energy, month) => useBehind(energy, priceMonth(book, contract, month), area),
  };
}

/** What a month's use rests on, with the prices by which a rough amount was read. */
export function basesOfUse(guess: Guess): (use: MonthUse) => Basis[] {
  const { program, book, usage } = guess;
  const ofAmount = remembering((months: Month[]): Basis[] => [
    ['rough-bill', usage.yen!.amount, Boolean(program.discount.insideBill)],
    ...months.flatMap((month) => ratesFor(book, payer(guess), month).bases.fuel),
  ]);
  return ({ bases, workedBack }) => (workedBack ? [...ofAmount(workedBack.months), ...bases] : bases);
}
