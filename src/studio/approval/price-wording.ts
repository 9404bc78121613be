import type { Text } from '../../basics/language.js';
import type { Program } from '../../format/program.js';
import { optionsFor } from '../../format/questions.js';
import { compiled } from '../../prices/compile.js';
import { planOf, termsOf } from '../../prices/plans.js';
import { tariffsOf } from '../../prices/price-book.js';
import type { Dated, Plan as DescribedPlan, PriceFile } from '../../prices/price-file.js';
import type { Tariff } from '../../prices/tariff.js';
import type { Plan } from '../project/project.js';
import { splitText } from './assumed.js';
import { type Line, whenText } from './condition-wording.js';
import { billsText, priceText, say, STANDINGS } from './figures.js';
import { bundledPlanName, fuelEntryLines, monthlyLine } from './fuel-wording.js';
import { amountLines, basicText, discountLines, energyLines, holidayLines, noFuelLines } from './tariff-wording.js';
import type { Section } from './terms.js';

const UNNAMED = '（名前なし）';

function tariffLines(tariff: Tariff): Line[] {
  const { basic, energy, minimumCharge, premiumPerKwh, fuelCapped, source } = tariff;
  const { bands } = compiled(tariff);
  return [
    { text: basicText(basic) },
    ...energyLines(energy),
    ...holidayLines(tariff),
    ...(bands ? [{ text: splitText(bands) }] : []),
    ...amountLines({ 最低月額料金: minimumCharge }),
    ...discountLines(tariff),
    ...amountLines({ '割増額（1kWhあたり）': premiumPerKwh }),
    ...noFuelLines(tariff),
    ...(fuelCapped === undefined ? [] : [{ text: `燃料費調整の上限：${fuelCapped ? 'あり' : 'なし'}` }]),
    ...(source ? [{ text: `出典：${say(source)}` }] : []),
  ];
}

const dated = ({ months, standing }: Dated): string => `${billsText(months)}（${STANDINGS[standing]}）`;

export const datedTariffLine = (tariff: Tariff & Dated): Line => ({ text: dated(tariff), under: tariffLines(tariff) });

/** What `plans` says of a plan beyond its name. `conditions` are already in words. */
export const planLines = ({ description, code }: DescribedPlan, conditions: string[]): Line[] => [
  ...(description ? [{ text: `プランの説明：${say(description)}` }] : []),
  ...(code ? [{ text: `申込みページに渡すプランコード：${code}` }] : []),
  ...(conditions.length > 0
    ? [{ text: 'ご契約の条件（すべて満たすこと）', under: conditions.map((text) => ({ text })) }]
    : []),
];

const describedLines = (plan: DescribedPlan): Line[] => [
  ...(plan.offered === false ? [{ text: '切り替え先としては、ご案内しません。' }] : []),
  ...planLines(
    plan,
    (plan.conditions ?? []).map((one) => whenText(one, termsOf(plan)) + (one.ongoing ? '（ご契約中も必要）' : '')),
  ),
];

/** Every price in the retailer's file, with the months that it is for. */
export function priceSectionsOf(prices: PriceFile, programs: Program[], plans: Plan[] = []): Section[] {
  const { tariffs = [], riders = [], fuel = [], surcharge = [], subsidy = [], areas = [] } = prices;
  const labelOf = (id: string, value: string): Text | undefined =>
    programs.flatMap((program) => optionsFor(program, id)).find((option) => option.value === value)?.label;
  const planName = (id: string): string => {
    const plan = plans.find((one) => one.id === id);
    const name = planOf([prices], id).name ?? plan?.name ?? labelOf('plan', id) ?? bundledPlanName(id) ?? UNNAMED;
    return say(name) + (plan?.isForComparing ? '（比較用）' : '');
  };
  const sections: Section[] = [
    ...[...new Set([...tariffs.map(({ plan }) => plan), ...(prices.plans ?? []).map(({ id }) => id)])].map(
      (id): Section => [
        planName(id),
        [...describedLines(planOf([prices], id)), ...tariffsOf([prices], id).map(datedTariffLine)],
      ],
    ),
    ...riders.map((rider): Section => [
      say(labelOf('riders', rider.rider) ?? UNNAMED),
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
        ...fuel.filter(({ adds }) => !adds).flatMap((entry) => fuelEntryLines(entry, planName)),
        ...areas.flatMap(({ name, fuel: tables = [] }) =>
          tables.map((table) => monthlyLine(name ? `${say(name)}エリア` : 'エリア共通', table)),
        ),
      ],
    ],
    [
      '使用量に応じて上乗せする料金',
      fuel.filter(({ adds }) => adds).flatMap((entry) => fuelEntryLines(entry, planName)),
    ],
    ['再エネ賦課金', surcharge.map((one) => ({ text: `${dated(one)}：1kWhあたり${priceText(one.price)}` }))],
    ['国の支援', [subsidy].flat().map((table) => monthlyLine('値引き単価', table))],
  ];
  return sections.filter(([, lines]) => lines.length > 0);
}
