import { daysBetween } from '../basics/calendar.js';
import { inOrder } from '../basics/checks.js';
import { refuse, refuseAny } from '../basics/input-error.js';
import { type Amount, sum, toAmount } from '../basics/money.js';
import { validate } from '../basics/validate.js';
import { type Bill, toPayable, totalOf } from '../format/bill.js';
import { compiled, type CompiledTariff, linesOf } from './compile.js';
import { supportAlone } from './fuel-prices.js';
import { lintTariff } from './lint-tariff.js';
import { type MeteredUse, meteredUseShape } from './metered-use.js';
import { covers } from './months.js';
import { japan, type PriceBook, surchargeFor } from './price-book.js';
import { type Tariff, tariffShape } from './tariff.js';

const MOST_DAYS = 62;

function checkBands({ bands }: CompiledTariff, { kwh, kwhByBand = {} }: MeteredUse): void {
  const ids = bands?.all.map((band) => band.id);
  if (ids && (Object.keys(kwhByBand).some((key) => !ids.includes(key)) || !sum(Object.values(kwhByBand)).eq(kwh))) {
    refuse(
      'kwhByBand',
      `Give the kWh of ${ids.join(', ')}, adding up to ${kwh}`,
      `${ids.join('、')} の使用量を、合計が ${kwh} になるように指定してください`,
    );
  }
}

function checkFuel(tariff: Tariff, { fuelUnitPrice, fuelBlockAmount }: MeteredUse): void {
  const { blockKwh } = compiled(tariff);
  if (tariff.noFuelAdjustment && fuelUnitPrice)
    refuse(
      'fuelUnitPrice',
      'This tariff has no fuel adjustment. Public support comes off by itself',
      'このプランには燃料費調整がありません（国の支援は自動で差し引きます）',
    );
  if (fuelBlockAmount && !blockKwh)
    refuse('fuelBlockAmount', 'This tariff has no 最低料金 block', 'このプランには最低料金がありません');
  if (blockKwh && Boolean(fuelUnitPrice) !== Boolean(fuelBlockAmount))
    refuse(
      fuelUnitPrice ? 'fuelBlockAmount' : 'fuelUnitPrice',
      `Required: the fuel adjustment has an amount for the first ${blockKwh} kWh, and a price for each one above`,
      `燃料費調整は、最初の${blockKwh} kWhの分の金額と、それを超える分の単価の両方を指定してください`,
    );
}

function checkPeriod({ needsPeriod }: CompiledTariff, { period }: MeteredUse): void {
  if (needsPeriod && !period)
    refuse(
      'period',
      'Required: this tariff goes by the days billed. Give the first and the last, as { from, to }',
      'このプランの料金は日数で決まります。ご使用期間の初日（from）と最終日（to）を指定してください',
    );
  if (!period) return;
  refuseAny(inOrder('period.to', period.from, period.to));
  if (daysBetween(period.from, period.to) >= MOST_DAYS)
    refuse('period.to', `One bill is for ${MOST_DAYS} days at most`, `ご使用期間は${MOST_DAYS}日までです`);
}

/** `priceBill`, with the surcharge and the public support of `book`. */
export function priceBillIn(book: PriceBook, tariff: Tariff, usage: MeteredUse): { lines: Bill; payable: Amount } {
  const prices = validate(tariffShape, tariff, 'tariff');
  refuseAny(lintTariff(prices, 'tariff'));
  const use = validate(meteredUseShape, usage);
  const { months, energy, noFuelAdjustment } = prices;
  if (!energy) refuse('tariff.energy', 'Required', '必須の項目です');
  if (months && !covers(months, use.month)) {
    refuse(
      'month',
      `The tariff covers only ${months.first} to ${months.last ?? 'now'}`,
      `この単価は ${months.first}〜${months.last ?? ''} のものです`,
    );
  }
  const { sizing, blockKwh } = compiled(prices);
  checkBands(compiled(prices), use);
  checkFuel(prices, use);
  checkPeriod(compiled(prices), use);
  const surchargeUnitPrice = use.surchargeUnitPrice ?? surchargeFor(book, use.month)?.price;
  if (!surchargeUnitPrice) {
    refuse(
      'surchargeUnitPrice',
      `Required: no surcharge is known for ${use.month}`,
      `${use.month} の再エネ賦課金単価を指定してください`,
    );
  }
  const fullBasic = sizing.charge(use, use.period);
  if (!fullBasic) {
    const offered = sizing.offered?.join(', ');
    refuse(
      sizing.unit!,
      offered ? `Must be one of ${offered}` : 'Required',
      offered ? `${offered} のいずれかを指定してください` : '必須の項目です',
    );
  }
  const support = noFuelAdjustment ? supportAlone(book, use.month, blockKwh) : undefined;
  const lines = linesOf(prices, {
    ...use,
    ...(support && { fuelUnitPrice: support.price, fuelBlockAmount: support.blockAmount }),
    surchargeUnitPrice,
    fullBasic: toAmount(fullBasic),
  });
  return { lines, payable: toPayable(totalOf(lines)) };
}

/** One month's bill before any program's discount. Issues about the tariff have paths under `tariff`. */
export const priceBill = (tariff: Tariff, usage: MeteredUse): { lines: Bill; payable: Amount } =>
  priceBillIn([japan], tariff, usage);
