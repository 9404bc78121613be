import { refuse } from '../../basics/input-error.js';
import { type Amount, exact, sum, toAmount } from '../../basics/money.js';
import { type Bill, BILL_LINES, totalOf } from '../../format/bill.js';
import { perKwh, surchargeOn } from '../prices/charges.js';
import { fuelFor, type PriceBook, surchargeFor } from '../prices/price-book.js';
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

function refuseWithoutFuel(): never {
  refuse(
    'fuelAdjustment',
    'Give the fuel adjustment, as an amount or per kWh',
    '燃料費調整の金額か単価を入力してください',
  );
}

/** Adds up the energy lines, and takes the fuel adjustment out of them where the retailer folded it in. */
export function billFromLines(printed: PrintedBill): Bill {
  const { energy, energy2 = '0', energy3 = '0', fuelIncluded } = printed;
  const fuelAdjustment = fuelAdjustmentOf(printed);
  if (fuelIncluded && !fuelAdjustment) refuseWithoutFuel();
  const net = sum([energy ?? '0', energy2, energy3]).minus(fuelIncluded ? fuelAdjustment! : 0);
  if (net.lt(0))
    refuse('energy', 'This is less than the fuel adjustment in it', '含まれている燃料費調整額より小さい金額です');
  return plainLines({ ...printed, energy: energy && (net.eq(energy) ? energy : toAmount(net)), fuelAdjustment });
}

/** Works back from the total. What is left is basic and energy together, and is all given as `energy`. */
export function billFromTotal(printed: BillTotal, plan: unknown, book: PriceBook): Bill {
  const { month, kwh, total, discount } = printed;
  const fuelUnitPrice = printed.fuelUnitPrice ?? fuelFor(book, plan, month)?.price;
  const fuelAdjustment = fuelAdjustmentOf({ ...printed, fuelUnitPrice }) ?? refuseWithoutFuel();
  const unitPrice = surchargeFor(book, month)?.price;
  const surcharge = printed.surcharge ?? (unitPrice && surchargeOn(kwh, unitPrice));
  if (!surcharge)
    refuse('surcharge', 'We lack this month’s surcharge: enter it', 'この月の再エネ賦課金を入力してください');
  const others = plainLines({ ...printed, basic: '0', energy: '0', fuelAdjustment, surcharge });
  const rest = exact(total)
    .plus(discount ?? 0)
    .minus(totalOf(others));
  if (rest.lt(0)) refuse('total', 'This total is too small for that usage', '使用量に対して請求額が小さすぎます');
  return { ...others, energy: toAmount(rest) };
}
