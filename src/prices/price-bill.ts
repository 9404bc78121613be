import { refuse, refuseAny } from '../basics/input-error.js';
import { type Amount, sum } from '../basics/money.js';
import { validate } from '../basics/validate.js';
import { type Bill, toPayable, totalOf } from '../format/bill.js';
import { linesOf, sizeKeyOf } from './charges.js';
import { type MeteredUse, meteredUseShape } from './metered-use.js';
import { covers } from './months.js';
import { japan, surchargeFor } from './price-book.js';
import { lintTariff, type Tariff, tariffShape } from './tariff.js';

function checkBands({ energy }: Tariff, { kwh, kwhByBand = {} }: MeteredUse): void {
  const ids = energy?.bands?.map((band) => band.id);
  if (ids && (Object.keys(kwhByBand).some((key) => !ids.includes(key)) || !sum(Object.values(kwhByBand)).eq(kwh))) {
    refuse(
      'kwhByBand',
      `Give the kWh of ${ids.join(', ')}, adding up to ${kwh}`,
      `${ids.join('、')} の使用量を、合計が ${kwh} になるように指定してください`,
    );
  }
}

function checkBlockFuel({ basic: { block } }: Tariff, { fuelUnitPrice, fuelBlockAmount }: MeteredUse): void {
  if (fuelBlockAmount && !block)
    refuse('fuelBlockAmount', 'This tariff has no 最低料金 block', 'このプランには最低料金がありません');
  if (block && Boolean(fuelUnitPrice) !== Boolean(fuelBlockAmount))
    refuse(
      fuelUnitPrice ? 'fuelBlockAmount' : 'fuelUnitPrice',
      `Required: the fuel adjustment has an amount for the first ${block.upToKwh} kWh, and a price for each one above`,
      `燃料費調整は、最初の${block.upToKwh} kWhの分の金額と、それを超える分の単価の両方を指定してください`,
    );
}

/** One month's bill before any program's discount. Issues about the tariff have paths under `tariff`. */
export function priceBill(tariff: Tariff, usage: MeteredUse): { lines: Bill; payable: Amount } {
  const prices = validate(tariffShape, tariff, 'tariff');
  refuseAny(lintTariff(prices, 'tariff'));
  const use = validate(meteredUseShape, usage);
  const { months, energy, basic } = prices;
  if (!energy) refuse('tariff.energy', 'Required', '必須の項目です');
  if (months && !covers(months, use.month)) {
    refuse(
      'month',
      `The tariff covers only ${months.first} to ${months.last ?? 'now'}`,
      `この単価は ${months.first}〜${months.last ?? ''} のものです`,
    );
  }
  checkBands(prices, use);
  checkBlockFuel(prices, use);
  const surchargeUnitPrice = use.surchargeUnitPrice ?? surchargeFor([japan], use.month)?.price;
  if (!surchargeUnitPrice) {
    refuse(
      'surchargeUnitPrice',
      `Required: no surcharge is known for ${use.month}`,
      `${use.month} の再エネ賦課金単価を指定してください`,
    );
  }
  const lines = linesOf(prices, { ...use, surchargeUnitPrice });
  if (!lines) {
    const offered = Object.keys(basic.byAmperes ?? {}).join(', ');
    refuse(
      sizeKeyOf(prices)!,
      offered ? `Must be one of ${offered}` : 'Required',
      offered ? `${offered} のいずれかを指定してください` : '必須の項目です',
    );
  }
  return { lines, payable: toPayable(totalOf(lines)) };
}
