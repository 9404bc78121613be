import { type Amount, exact } from '../../basics/money.js';
import { totalOf } from '../../format/bill.js';
import type { MonthUse, PricesPaid } from '../../home/home.js';
import { kwhCosting } from '../../home/household-use.js';
import { compiled } from '../../prices/compile.js';
import { WHOLE_COUNTRY } from '../../prices/price-book.js';
import { MARGINS } from '../margins.js';
import type { PricedMonth } from './priced-use.js';

// What a home needs of a contract's prices, to turn yen into kWh.

export const pricesPaid = ({ billFor, rates, margins }: PricedMonth): PricesPaid => ({
  totalFor: (kwh) => totalOf(billFor(kwh)),
  flatKwh: compiled(rates.tariff).flatKwh,
  fuelMargin: rates.fuelMargin,
  margins,
});

/** The kWh behind an energy charge, which holds a fuel adjustment at this price. */
export const kwhBehind = (energy: Amount, { billFor, rates }: PricedMonth, fuelPrice: Amount = '0'): Amount =>
  exact(energy).isZero()
    ? '0'
    : kwhCosting(
        exact(energy),
        (kwh) => exact(kwh).times(fuelPrice).plus(billFor(kwh).energy!),
        compiled(rates.tariff).flatKwh,
      ).toFixed();

/** The use behind an energy charge that was given with no kWh. */
export const useBehind = (energy: Amount, priced: PricedMonth, area: string): MonthUse => ({
  kwh: kwhBehind(energy, priced),
  margins: [MARGINS.standIn, ...(area === WHOLE_COUNTRY && priced.rates.standIn ? [MARGINS.areaEnergy] : [])],
  bases: [['from-energy']],
});
