import { addDays } from '../basics/calendar.js';
import { issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, joinPath } from '../basics/input-error.js';
import { exact } from '../basics/money.js';
import { canonical, firstNumbers } from '../basics/records.js';
import { isInSeason } from './charges/seasons.js';
import { lintClock } from './lint-clock.js';
import type { Block, EnergyPrices, SeasonPrices, SizedCharge, Tariff, Tier } from './tariff.js';

export const exactlyOne = (path: string, given: unknown[], names: string): Issue[] =>
  issueIf(
    given.filter(Boolean).length !== 1,
    path,
    `Give exactly one of ${names}`,
    `${names} のどれか1つを指定してください`,
  );

const lintTiers = (tiers: Tier[] = [], path: string, block?: Block): Issue[] =>
  tiers.flatMap(({ upToKwh }, index) => {
    const here = `${path}.tiers.${index}.upToKwh`;
    if (index === tiers.length - 1) {
      return issueIf(
        upToKwh,
        here,
        `Gap: no tier covers use above ${upToKwh} kWh`,
        `${upToKwh} kWhを超える分の単価がありません`,
      );
    }
    const isBehind = !upToKwh || upToKwh <= (tiers[index - 1]?.upToKwh ?? block?.upToKwh ?? 0);
    return issueIf(
      isBehind,
      here,
      'Overlap: each tier must end above the one before',
      '前の段階より大きい上限が必要です',
    );
  });

function lintEnergy({ tiers, bands, block: own }: EnergyPrices, path: string, { basic, energy }: Tariff): Issue[] {
  const block = basic.block ?? own ?? energy!.block;
  return [
    ...issueIf(
      block && bands,
      `${path}.bands`,
      `A ${basic.block ? '最低料金' : '定額料金'} block needs tiers, since no band says whose kWh it covers`,
      `${basic.block ? '最低料金' : '定額料金'}のあるプランは、使用量の段階ごとの単価で登録してください`,
    ),
    ...issueIf(
      basic.block && own,
      `${path}.block`,
      'The first kWh are already covered by basic.block (最低料金). Give one block or the other',
      '最低料金と定額料金は、どちらか一方だけにしてください',
    ),
    ...exactlyOne(path, [tiers, bands], 'tiers, bands'),
    ...noRepeats(bands?.map((band) => band.id) ?? [], (index) => `${path}.bands.${index}.id`),
    ...lintTiers(tiers, path, block),
    ...(bands ?? []).flatMap((band, index) => [
      ...exactlyOne(`${path}.bands.${index}`, [band.price, band.tiers], 'price, tiers'),
      ...lintTiers(band.tiers, `${path}.bands.${index}`),
    ]),
  ];
}

const lintSteps = ({ first, steps = [] }: Partial<SizedCharge> = {}, path: string): Issue[] => [
  ...issueIf(
    first && steps[0],
    path,
    'Give first or steps, not both',
    'first と steps は、どちらか一方だけにしてください',
  ),
  ...steps.flatMap(({ upTo }, index) =>
    issueIf(
      upTo <= (steps[index - 1]?.upTo ?? 0),
      `${path}.steps.${index}.upTo`,
      'Overlap: each step must end above the one before',
      '前の段階より大きい上限が必要です',
    ),
  ),
];

const daysOfLeapYear = (): string[] => firstNumbers(366).map((count) => addDays('2000-01-01', count));

function lintSeason(season: SeasonPrices, path: string, earlier: SeasonPrices[], tariff: Tariff): Issue[] {
  const usual = tariff.energy!;
  const bandIds = ({ bands }: EnergyPrices): string => `${bands?.map((band) => band.id).sort()}`;
  const movesHours = season.bands?.some(
    ({ id, hours }) => hours && canonical(hours) !== canonical(usual.bands?.find((band) => band.id === id)?.hours),
  );
  const isDated = Boolean(season.months) !== Boolean(season.from) && Boolean(season.from) === Boolean(season.to);
  const shared =
    earlier.some(({ from }) => from) &&
    daysOfLeapYear().find((day) => isInSeason(season, day) && earlier.some((other) => isInSeason(other, day)));
  return [
    ...lintEnergy(season, path, tariff),
    ...issueIf(
      bandIds(season) !== bandIds(usual),
      path,
      'A season must have the same bands',
      '時間帯は通常の単価とそろえてください',
    ),
    ...issueIf(
      movesHours,
      `${path}.bands`,
      'A season changes prices, and not hours. For a band of one season, give it all year, at the price of the band that it replaces',
      '季節ごとに変えられるのは単価だけです。季節限定の時間帯は通年の時間帯として登録し、ほかの季節には同じ時刻の単価を入れてください',
    ),
    ...issueIf(
      !isDated,
      path,
      'Give either months, or both from and to',
      'months か、from と to の組のどちらかを指定してください',
    ),
    ...issueIf(
      isDated && earlier.some(({ months }) => Boolean(months) !== Boolean(season.months)),
      path,
      'Give every season by months, or every season by days',
      '季節は、すべて月で指定するか、すべて日付で指定してください',
    ),
    ...issueIf(
      shared,
      path,
      `Overlap: ${`${shared}`.slice(5)} is in an earlier season too`,
      `${`${shared}`.slice(5)} が、ほかの季節と重なっています`,
    ),
  ];
}

export function lintTariff(tariff: Tariff, root: string): Issue[] {
  const { basic, energy, planDiscount, noFuelAdjustment, fuelCapped } = tariff;
  const seasons = energy?.seasons ?? [];
  const { byAmperes, perKva, perKw, flat, block } = basic;
  const percentOff = typeof planDiscount === 'object' ? planDiscount : undefined;
  return [
    ...exactlyOne(
      joinPath(root, 'basic'),
      [Object.keys(byAmperes ?? {}).length, perKva, perKw, flat, block],
      'byAmperes, perKva, perKw, flat, block',
    ),
    ...lintSteps(perKva, joinPath(root, 'basic.perKva')),
    ...lintSteps(perKw, joinPath(root, 'basic.perKw')),
    ...(energy ? lintEnergy(energy, joinPath(root, 'energy'), tariff) : []),
    ...lintClock(tariff, root),
    ...seasons.flatMap((season, index) =>
      lintSeason(season, joinPath(root, 'energy.seasons', index), seasons.slice(0, index), tariff),
    ),
    ...noRepeats(
      seasons.flatMap(({ months = [] }) => months),
      () => joinPath(root, 'energy.seasons'),
    ),
    ...issueIf(
      exact(percentOff?.percent).gt(100),
      joinPath(root, 'planDiscount.percent'),
      'Must be 100 or less',
      '100以下の値を指定してください',
    ),
    ...noRepeats(percentOff?.of ?? [], (index) => joinPath(root, 'planDiscount.of', index)),
    ...issueIf(
      noFuelAdjustment && fuelCapped,
      joinPath(root, 'fuelCapped'),
      'A plan with no fuel adjustment has no cap on one',
      '燃料費調整のないプランに、その上限は指定できません',
    ),
  ];
}
