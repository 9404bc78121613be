import type { Amount } from '../../basics/money.js';
import { runsBy } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { optionsFor } from '../../format/questions.js';
import { isFuelTable } from '../../prices/fuel-prices.js';
import type { Dated, FuelTable, PriceFile } from '../../prices/price-file.js';
import type { EnergyPrices, SizedCharge, Tariff } from '../../prices/tariff.js';
import type { Plan } from '../project/project.js';
import { splitText } from './assumed.js';
import type { Line } from './condition-wording.js';
import { billsText, figure, priceText, say, STANDINGS } from './figures.js';
import type { Section } from './terms.js';

const sizedText = ({ first, price }: SizedCharge, unit: string): string =>
  `${first ? `${first.upTo}${unit}まで${priceText(first.price)}、超える分は` : ''}1${unit}につき${priceText(price)}`;

function basicText({ byAmperes = {}, perKva, perKw, flat, block }: Tariff['basic']): string {
  if (block) return `最低料金：最初の${block.upToKwh}kWhまで${priceText(block.price)}`;
  const sizes = Object.entries(byAmperes).map(([amperes, price]) => `${amperes}A ${priceText(price)}`);
  return `基本料金：${flat ? priceText(flat) : perKva ? sizedText(perKva, 'kVA') : perKw ? sizedText(perKw, 'kW') : sizes.join('、')}`;
}

const energyText = ({ tiers = [], bands = [] }: EnergyPrices): string =>
  [
    ...tiers.map(({ upToKwh, price }, index) => {
      const below = tiers[index - 1]?.upToKwh;
      return `${upToKwh ? `${figure(upToKwh, 'kWh')}まで ` : below ? `${figure(below, 'kWh')}超 ` : ''}${priceText(price)}`;
    }),
    ...bands.map(({ label, price }) => `${say(label)} ${priceText(price!)}`),
  ].join('、');

const amountLines = (amounts: Record<string, Amount | undefined>): Line[] =>
  Object.entries(amounts).flatMap(([name, amount]) => (amount ? { text: `${name}：${priceText(amount)}` } : []));

const tariffLines = ({
  basic,
  energy,
  minimumCharge,
  planDiscount,
  premiumPerKwh,
  fuelCapped,
  source,
}: Tariff): Line[] => [
  { text: basicText(basic) },
  ...(energy ? [{ text: `電力量料金（1kWhあたり）：${energyText(energy)}` }] : []),
  ...(energy?.seasons ?? []).map((season) => ({
    text: `${season.months!.join('・')}月分の電力量料金：${energyText(season)}`,
  })),
  ...(energy?.bands ? [{ text: splitText(energy.bands) }] : []),
  ...amountLines({
    最低月額料金: minimumCharge,
    プランの割引額: planDiscount as Amount,
    '割増額（1kWhあたり）': premiumPerKwh,
  }),
  ...(fuelCapped === undefined ? [] : [{ text: `燃料費調整の上限：${fuelCapped ? 'あり' : 'なし'}` }]),
  ...(source ? [{ text: `出典：${say(source)}` }] : []),
];

const monthlyLine = (whose: string, { standing, byMonth, blockByMonth = {} }: FuelTable): Line => ({
  text: `${whose}（${STANDINGS[standing]}、1kWhあたり）`,
  under: runsBy(Object.keys(byMonth).sort(), (month) => month.slice(0, 4)).map((months) => ({
    text: `${months[0].slice(0, 4)}年：${months
      .map(
        (month) =>
          `${Number(month.slice(5))}月分 ${priceText(byMonth[month]!)}${blockByMonth[month] ? `（最低料金分 ${priceText(blockByMonth[month])}）` : ''}`,
      )
      .join('、')}`,
  })),
});

/** Every price in the retailer's file, with the months that it is for. */
export function priceSectionsOf(prices: PriceFile, programs: Program[], plans: Plan[] = []): Section[] {
  const { tariffs = [], riders = [], fuel = [], surcharge = [], subsidy = [], areas = [] } = prices;
  const labelOf = (id: string, value: string): string =>
    say(
      programs.flatMap((program) => optionsFor(program, id)).find((option) => option.value === value)?.label ??
        '（名前なし）',
    );
  const planName = (id: string): string => {
    const plan = plans.find((one) => one.id === id);
    const name = tariffs.find((one) => one.plan === id && one.name)?.name ?? plan?.name ?? labelOf('plan', id);
    return say(name) + (plan?.isForComparing ? '（比較用）' : '');
  };
  const dated = ({ months, standing }: Dated): string => `${billsText(months)}（${STANDINGS[standing]}）`;
  const sections: Section[] = [
    ...tariffs.map((tariff): Section => [planName(tariff.plan), [{ text: dated(tariff), under: tariffLines(tariff) }]]),
    ...riders.map((rider): Section => [
      labelOf('riders', rider.rider),
      [
        {
          text: dated(rider),
          under: amountLines({
            '割増額（1kWhあたり）': rider.premiumPerKwh,
            割引額: rider.planDiscount,
            口座振替割引: rider.debitDiscount,
          }),
        },
      ],
    ]),
    [
      '代用する単価',
      areas
        .flatMap(({ standIns = [] }) => standIns)
        .map((one) => ({ text: `${say(one.name)}、${billsText(one.months)}`, under: tariffLines(one) })),
    ],
    [
      '燃料費調整単価',
      [
        ...fuel.filter(isFuelTable).map((table) => monthlyLine(table.plans.map(planName).join('、'), table)),
        ...areas.flatMap(({ name, fuel: tables = [] }) =>
          tables.map((table) => monthlyLine(name ? `${say(name)}エリア` : 'エリア共通', table)),
        ),
      ],
    ],
    ['再エネ賦課金', surcharge.map((one) => ({ text: `${dated(one)}：1kWhあたり${priceText(one.price)}` }))],
    ['国の支援', [subsidy].flat().map((table) => monthlyLine('値引き単価', table))],
  ];
  return sections.filter(([, lines]) => lines.length > 0);
}
