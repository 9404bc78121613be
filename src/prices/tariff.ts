import * as z from 'zod/mini';
import { issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, joinPath } from '../basics/input-error.js';
import type { Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import { expecting } from '../basics/validate.js';
import {
  amount,
  id,
  listOf,
  matching,
  month,
  monthsInOrder,
  type Shape,
  text,
  wholeNumber,
} from '../basics/value-schemas.js';
import type { Months } from './months.js';

/** `official` is the retailer's own figure, `secondary` a third party's, `inferred` worked out from bills. */
export type Standing = 'official' | 'secondary' | 'inferred';

export interface SizedCharge {
  /** One price for everything up to a size. */
  first?: { upTo: number; price: Amount };
  price: Amount;
}

export interface Tier {
  upToKwh?: number;
  price: Amount;
}

export interface TimeBand {
  id: string;
  label: Text;
  price: Amount;
  /** Gives the split when the household does not know its own. */
  hoursPerWeek?: number;
}

/** 最低料金: one price for the first kWh, in place of a basic charge. The first tier starts above them. */
export interface Block {
  upToKwh: number;
  price: Amount;
}

/** Exactly one of the two. */
export interface EnergyPrices {
  tiers?: Tier[];
  bands?: TimeBand[];
}

export interface Tariff {
  plan?: string;
  name?: Text;
  /** Whose plan it is, where a file holds the plans of several. */
  retailer?: Text;
  months?: Months;
  standing?: Standing;
  source?: Text;
  /** Exactly one of the five. */
  basic: {
    byAmperes?: Record<string, Amount>;
    perKva?: SizedCharge;
    perKw?: SizedCharge;
    flat?: Amount;
    block?: Block;
  };
  /** Without it the tariff gives the basic charge alone. A season replaces the prices in its bill months (1 to 12). */
  energy?: EnergyPrices & { seasons?: (EnergyPrices & { months: number[] })[] };
  fullBasicAtNoUse?: boolean;
  planDiscount?: Amount;
  premiumPerKwh?: Amount;
  /** 最低月額料金: the least that a month's charge can be. */
  minimumCharge?: Amount;
  /** Whether its fuel adjustment has an upper limit. Left out, that is not known. */
  fuelCapped?: boolean;
}

const maybe = z.optional;
export const standing: Shape<Standing> = z.enum(['official', 'secondary', 'inferred']);

export const months: Shape<Months> = z.strictObject({ first: month, last: maybe(month) }).check(monthsInOrder);

const sizedCharge = z.strictObject({
  first: maybe(z.strictObject({ upTo: wholeNumber(1, 1000), price: amount })),
  price: amount,
});

const energyPrices = {
  tiers: maybe(listOf(z.strictObject({ upToKwh: maybe(wholeNumber(1, 1_000_000)), price: amount }), 20)),
  bands: maybe(
    listOf(z.strictObject({ id, label: text, price: amount, hoursPerWeek: maybe(wholeNumber(1, 168)) }), 20),
  ),
};

export const tariffFields = {
  source: maybe(text),
  basic: z.strictObject({
    byAmperes: maybe(z.record(matching(/^[1-9]\d{0,2}$/, expecting('whole amperes', '整数のアンペア数')), amount)),
    perKva: maybe(sizedCharge),
    perKw: maybe(sizedCharge),
    flat: maybe(amount),
    block: maybe(z.strictObject({ upToKwh: wholeNumber(1, 1000), price: amount })),
  }),
  energy: maybe(
    z.strictObject({
      ...energyPrices,
      seasons: maybe(listOf(z.strictObject({ months: listOf(wholeNumber(1, 12), 12), ...energyPrices }), 12)),
    }),
  ),
  fullBasicAtNoUse: maybe(z.boolean()),
  planDiscount: maybe(amount),
  premiumPerKwh: maybe(amount),
  minimumCharge: maybe(amount),
  fuelCapped: maybe(z.boolean()),
};

export const tariffShape: Shape<Tariff> = z.strictObject({
  plan: maybe(id),
  name: maybe(text),
  retailer: maybe(text),
  months: maybe(months),
  standing: maybe(standing),
  ...tariffFields,
});

const exactlyOne = (path: string, given: unknown[], names: string): Issue[] =>
  issueIf(
    given.filter(Boolean).length !== 1,
    path,
    `Give exactly one of ${names}`,
    `${names} のどれか1つを指定してください`,
  );

function lintEnergy({ tiers, bands }: EnergyPrices, path: string, block?: Block): Issue[] {
  return [
    ...issueIf(
      block && bands,
      `${path}.bands`,
      'A 最低料金 block needs tiers, since no band says whose kWh it covers',
      '最低料金のあるプランは、使用量の段階ごとの単価で登録してください',
    ),
    ...exactlyOne(path, [tiers, bands], 'tiers, bands'),
    ...noRepeats(bands?.map((band) => band.id) ?? [], (index) => `${path}.bands.${index}.id`),
    ...(tiers ?? []).flatMap(({ upToKwh }, index, all) => {
      const here = `${path}.tiers.${index}.upToKwh`;
      if (index === all.length - 1) {
        return issueIf(
          upToKwh,
          here,
          `Gap: no tier covers use above ${upToKwh} kWh`,
          `${upToKwh} kWhを超える分の単価がありません`,
        );
      }
      const isBehind = !upToKwh || upToKwh <= (all[index - 1]?.upToKwh ?? block?.upToKwh ?? 0);
      return issueIf(
        isBehind,
        here,
        'Overlap: each tier must end above the one before',
        '前の段階より大きい上限が必要です',
      );
    }),
  ];
}

export function lintTariff({ basic, energy }: Tariff, root: string): Issue[] {
  const seasons = energy?.seasons ?? [];
  const { byAmperes, perKva, perKw, flat, block } = basic;
  const bandIds = ({ bands }: EnergyPrices): string => `${bands?.map((band) => band.id).sort()}`;
  return [
    ...exactlyOne(
      joinPath(root, 'basic'),
      [Object.keys(byAmperes ?? {}).length, perKva, perKw, flat, block],
      'byAmperes, perKva, perKw, flat, block',
    ),
    ...(energy ? lintEnergy(energy, joinPath(root, 'energy'), block) : []),
    ...seasons.flatMap((season, index) => {
      const path = joinPath(root, 'energy.seasons', index);
      const differs = bandIds(season) !== bandIds(energy!);
      return [
        ...lintEnergy(season, path, block),
        ...issueIf(differs, path, 'A season must have the same bands', '時間帯は通常の単価とそろえてください'),
      ];
    }),
    ...noRepeats(
      seasons.flatMap(({ months }) => months),
      () => joinPath(root, 'energy.seasons'),
    ),
  ];
}
