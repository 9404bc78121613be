import { refuse } from '../basics/input-error.js';
import { type Amount, exact, type Exact, larger, sum, toAmount, ZERO } from '../basics/money.js';
import { type Bill, BILL_LINES, totalOf } from '../format/bill.js';
import { perKwh } from '../prices/charges/per-kwh.js';
import { surchargeOn } from '../prices/charges/surcharge.js';
import { fuelFor } from '../prices/fuel-prices.js';
import { type PriceBook, surchargeFor } from '../prices/price-book.js';
import type { BillTotal, PrintedBill } from './usage.js';

const plainLines = (printed: PrintedBill): Bill =>
  Object.fromEntries(BILL_LINES.filter((line) => printed[line] !== undefined).map((line) => [line, printed[line]]));

function fuelAdjustmentOf({ fuelAdjustment, fuelUnitPrice, kwh }: PrintedBill): Amount | undefined {
  if (fuelAdjustment || !fuelUnitPrice) return fuelAdjustment;
  if (!kwh)
    refuse(
      'kwh',
      'The fuel adjustment per kWh needs the usage too',
      '燃料費調整単価から計算するには、使用量も必要です',
    );
  return perKwh(kwh, fuelUnitPrice);
}

/** The energy lines added up, less any fuel adjustment folded into them, or `guessedFuel` where that is not given. */
export function billFromLines(printed: PrintedBill, guessedFuel?: Amount): Bill {
  const { energy, energy2 = '0', energy3 = '0', fuelIncluded } = printed;
  const typedFuel = fuelAdjustmentOf(printed);
  const fuelAdjustment = typedFuel ?? guessedFuel;
  const net = sum([energy ?? '0', energy2, energy3]).minus((fuelIncluded && fuelAdjustment) || 0);
  if (net.lt(0) && typedFuel)
    refuse('energy', 'This is less than the fuel adjustment in it', '含まれている燃料費調整額より小さい金額です');
  return plainLines({
    ...printed,
    energy: energy && (net.eq(energy) ? energy : toAmount(larger(net, ZERO))),
    fuelAdjustment,
  });
}

/** Works back from the total, with `worked` for the lines that it does not give. `rest` is basic and energy together. */
export function splitTotal(printed: BillTotal, worked: Bill): { others: Bill; rest: Exact } {
  const { total, discount } = printed;
  const others = plainLines({
    ...printed,
    basic: '0',
    energy: '0',
    fuelAdjustment: fuelAdjustmentOf(printed) ?? worked.fuelAdjustment,
    otherCharges: printed.otherCharges ?? worked.otherCharges,
    surcharge: printed.surcharge ?? worked.surcharge,
  });
  return {
    others,
    rest: exact(total)
      .plus(exact(discount))
      .minus(totalOf({ ...others, minimumCharge: undefined })),
  };
}

/** All that is left of the total is given as `energy`. A total is refused only on prices that are known. */
export function billFromTotal(printed: BillTotal, plan: unknown, book: PriceBook): Bill {
  const { month, kwh } = printed;
  const fuel = fuelFor(book, plan, month);
  const surcharge = surchargeFor(book, month);
  const { others, rest } = splitTotal(printed, {
    fuelAdjustment: fuel && perKwh(kwh, fuel.price),
    surcharge: surcharge && surchargeOn(kwh, surcharge.price),
  });
  if (rest.lt(0) && others.fuelAdjustment)
    refuse('total', 'This total is too small for that usage', '使用量に対して請求額が小さすぎます');
  return { ...others, energy: toAmount(larger(rest, ZERO)) };
}
