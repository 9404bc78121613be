import type { Month } from '../../basics/calendar.js';
import { type Amount, exact, sum, toAmount } from '../../basics/money.js';
import type { Bill } from '../../format/bill.js';
import { splitFor } from '../../home/by-band.js';
import { hoursOf } from '../../home/hours.js';
import type { Margin } from '../../home/margins.js';
import { compiled, linesOf } from '../../prices/compile.js';
import { type PriceBook, ridersIn } from '../../prices/price-book.js';
import type { Basis } from '../basis.js';
import { MARGINS } from '../margins.js';
import { basicUnder } from './basic-under.js';
import { type Contract, periodOf } from './contract.js';
import { lastInForce } from './last-known.js';
import { type Rates, ratesFor } from './rates.js';

/** One month under one contract. */
export interface PricedMonth {
  billFor: (kwh: Amount) => Bill;
  rates: Rates;
  /** How far out the charges may be. */
  margins: Margin[];
  bases: Basis[];
}

export type PricedUse = PricedMonth & { bill: Bill };

const ordinaryHours = hoursOf({});

/** All that goes by the month and the contract is worked out once, so that many uses can be priced on it. */
export function priceMonth(
  book: PriceBook,
  contract: Contract,
  month: Month,
  rates: Rates = ratesFor(book, contract, month),
): PricedMonth {
  const { tariff, fuel } = rates;
  const { bands, needsPeriod } = compiled(tariff);
  const { hoursIn = ordinaryHours, bandShares } = contract;
  const riders = [...new Set(contract.riders)].map((id) =>
    lastInForce(
      ridersIn(book).filter(({ rider }) => rider === id),
      month,
    ),
  );
  const ofRiders = (key: 'planDiscount' | 'premiumPerKwh' | 'debitDiscount'): Amount | undefined => {
    const amounts = riders.flatMap((rider) => rider?.[key] ?? []);
    return amounts[0] && toAmount(sum(amounts));
  };
  const basic = basicUnder(rates, contract, month);
  const split = bands && splitFor(bands, hoursIn(month), bandShares);
  const bases = [...Object.values(rates.bases).flat(), ...basic.bases, ...(split?.bases ?? [])];
  for (const rider of riders) bases.push(rider ? ['rider', rider.standing] : ['no-rider']);
  if (needsPeriod) bases.push(['by-days']);
  const billed = {
    month,
    period: needsPeriod ? periodOf(contract, month) : undefined,
    fullBasic: toAmount(basic.charge),
    fuelUnitPrice: fuel.price,
    fuelBlockAmount: fuel.blockAmount,
    addedUnitPrice: rates.added?.price,
    surchargeUnitPrice: rates.surcharge,
    debitDiscount: ofRiders('debitDiscount'),
    riders: { planDiscount: ofRiders('planDiscount'), premiumPerKwh: ofRiders('premiumPerKwh') },
  };
  return {
    billFor: (kwh) => linesOf(tariff, { kwh, ...split?.of(kwh), ...billed }),
    rates,
    bases,
    margins: split?.bases[0] ? [...rates.margins, MARGINS.evenUse] : rates.margins,
  };
}

/** The bill for a month's use under any contract. */
export function priceUse(book: PriceBook, contract: Contract, month: Month, kwh: Amount): PricedUse {
  const priced = priceMonth(book, contract, month);
  if (exact(kwh).isZero() && compiled(priced.rates.tariff).halvesAtNoUse) priced.bases.push(['half-basic']);
  return { ...priced, bill: priced.billFor(kwh) };
}
