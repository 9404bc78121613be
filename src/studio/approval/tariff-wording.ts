import type { Amount } from '../../basics/money.js';
import type {
  BandHours,
  EnergyPrices,
  SeasonPrices,
  SizedCharge,
  Tariff,
  Tier,
  TimeBand,
} from '../../prices/tariff.js';
import { type Line, linesText } from './condition-wording.js';
import { figure, priceText, say } from './figures.js';

function sizedText({ first, steps = first ? [first] : [], price }: SizedCharge, unit: string): string {
  const fixed = steps.map((step) => `${step.upTo}${unit}まで${priceText(step.price)}、`).join('');
  return `${fixed}${fixed && '超える分は'}1${unit}につき${priceText(price)}`;
}

export function basicText({ byAmperes = {}, perKva, perKw, flat, block, perDay }: Tariff['basic']): string {
  const per = perDay ? '（1日あたり）' : '';
  if (block) return `最低料金${per}：最初の${block.upToKwh}kWhまで${priceText(block.price)}`;
  const sizes = Object.entries(byAmperes).map(([amperes, price]) => `${amperes}A ${priceText(price)}`);
  return `基本料金${per}：${flat ? priceText(flat) : perKva ? sizedText(perKva, 'kVA') : perKw ? sizedText(perKw, 'kW') : sizes.join('、')}`;
}

const tiersText = (tiers: Tier[], covered?: number): string =>
  tiers
    .map(({ upToKwh, price }, index) => {
      const below = tiers[index - 1]?.upToKwh ?? covered;
      const from = below && (index === 0 || !upToKwh) ? `${figure(below, 'kWh')}超` : '';
      return [from + (upToKwh ? `${figure(upToKwh, 'kWh')}まで` : ''), priceText(price)].filter(Boolean).join(' ');
    })
    .join('、');

const bandText = ({ label, price, tiers = [] }: TimeBand): string =>
  say(label) + (price ? ` ${priceText(price)}` : `（この時間帯の使用量で、${tiersText(tiers)}）`);

const ratesText = ({ block, tiers, bands = [] }: EnergyPrices): string =>
  tiers ? tiersText(tiers, block?.upToKwh) : bands.map(bandText).join('、');

const blockLines = ({ block }: EnergyPrices, when = ''): Line[] =>
  block ? [{ text: `${when}定額料金：最初の${figure(block.upToKwh, 'kWh')}まで${priceText(block.price)}` }] : [];

const dateText = (date: string): string => `${Number(date.slice(0, 2))}月${Number(date.slice(3))}日`;

const seasonText = ({ months = [], from, to }: SeasonPrices): string =>
  from && to ? `${dateText(from)}〜${to < from ? '翌年' : ''}${dateText(to)}のご使用分` : `${months.join('・')}月分`;

/** Each half hour goes by its own date, so the hours of one kind of day stop at midnight. */
function hoursText({ from, to, on }: BandHours): string {
  const [start, end] = [from === '24:00' ? '00:00' : from, to === '00:00' ? '24:00' : to];
  const span = (first: string, last: string): string => [first, last].map((time) => time.replace(/^0/, '')).join('〜');
  const days = on ? { workdays: '平日の', holidays: '休日の' }[on] : '毎日';
  if (start === end || (start === '00:00' && end === '24:00')) return `${days}終日`;
  if (start < end) return days + span(start, end);
  return days + (on ? `${span('00:00', end)}と${span(start, '24:00')}` : span(start, end).replace('〜', '〜翌'));
}

export function energyLines(energy: Tariff['energy']): Line[] {
  if (!energy) return [];
  const { block, bands = [], seasons = [] } = energy;
  const clock = bands.map(({ label, hours }) => ({
    text: `${say(label)}：${hours?.map(hoursText).join('、') ?? 'ほかの時間帯にあたらない時間'}`,
  }));
  return [
    ...blockLines(energy),
    { text: `電力量料金（1kWhあたり）：${ratesText(energy)}` },
    ...seasons.flatMap((season) => [
      ...blockLines(season, `${seasonText(season)}の`),
      { text: `${seasonText(season)}の電力量料金：${ratesText({ block, ...season })}` },
    ]),
    ...(seasons.some(({ from }) => from) ? [{ text: '季節をまたぐ請求は、それぞれの日数で按分します。' }] : []),
    ...(bands.some(({ hours }) => hours) ? [{ text: '時間帯', under: clock }] : []),
  ];
}

export const amountLines = (amounts: Record<string, Amount | undefined>): Line[] =>
  Object.entries(amounts).flatMap(([name, amount]) => (amount ? { text: `${name}：${priceText(amount)}` } : []));

export function discountLines({ planDiscount }: Tariff): Line[] {
  if (typeof planDiscount !== 'object') return amountLines({ プランの割引額: planDiscount });
  const { percent, of, max } = planDiscount;
  const limit = max ? `（1か月の上限 ${priceText(max)}）` : '';
  return [{ text: `プランの割引額：${linesText({ of })}の${figure(percent, '%')}${limit}` }];
}

const HOLIDAYS: Record<string, string> = { saturday: '土曜日', sunday: '日曜日', national: '祝日' };

export const holidayLines = ({ holidays }: Tariff): Line[] =>
  holidays ? [{ text: `休日：${holidays.map((day) => HOLIDAYS[day] ?? dateText(day)).join('、')}` }] : [];

export const noFuelLines = ({ noFuelAdjustment }: Tariff): Line[] =>
  noFuelAdjustment ? [{ text: '燃料費調整：なし（国の支援がある月は、その分を差し引きます）' }] : [];
