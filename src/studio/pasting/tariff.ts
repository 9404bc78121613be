import { canonical, patched, unlessEmpty } from '../../basics/records.js';
import type { Block, EnergyPrices, SizedCharge, Tariff, Tier, TimeBand } from '../../prices/tariff.js';
import { inJapanese } from '../project/project.js';
import type { RoleKind } from './pastes.js';
import { folded, type Price, type Season } from './price.js';
import { ROLES } from './roles.js';

const ofKind = (prices: Price[], wanted: RoleKind): Price[] =>
  prices.filter(({ kind }) => kind === wanted).sort((a, b) => (a.size ?? Infinity) - (b.size ?? Infinity) || 0);

const ofPart = (prices: Price[], part: string): Price[] => prices.filter(({ kind }) => ROLES[kind].part === part);

const distinct = <T>(items: T[], keyOf: (item: T) => string): T[] =>
  items.filter((item, at) => items.findIndex((other) => keyOf(other) === keyOf(item)) === at);

/** The basic and energy prices that a tariff already has, in the terms of a paste. */
export function pricesIn({ basic, energy }: Tariff): Price[] {
  const upTo = (kind: RoleKind, { upToKwh, price }: Tier, more?: Partial<Price>): Price => ({
    kind,
    size: upToKwh,
    amount: price,
    ...more,
  });
  const rates = ({ tiers = [], bands = [] }: EnergyPrices, season?: Season): Price[] => [
    ...tiers.map((tier) => upTo('tier', tier, { season })),
    ...bands.flatMap(({ label, price = '', tiers: own = [{ price }] }) =>
      own.map((tier) => upTo('band', tier, { name: inJapanese(label), season })),
    ),
  ];
  const sized = basic.perKva ?? basic.perKw;
  const prices: Price[] = [
    ...Object.entries(basic.byAmperes ?? {}).map(([size, amount]): Price => ({ kind: 'amperes', size: +size, amount })),
    ...(sized?.steps ?? (sized?.first ? [sized.first] : [])).map(({ upTo: size, price }) =>
      upTo('step', { price }, { size }),
    ),
    { kind: basic.perKva ? 'perKva' : 'perKw', amount: sized?.price ?? '' },
    { kind: 'flat', amount: basic.flat ?? '' },
    upTo('minimumBlock', basic.block ?? { price: '' }),
    upTo('fixedBlock', energy?.block ?? { price: '' }),
    ...rates(energy ?? {}),
    ...(energy?.seasons ?? []).flatMap(({ months, from, to, ...own }) =>
      rates(own, months ? { months: months.toSorted((a, b) => a - b) } : { from, to }),
    ),
  ];
  return prices.filter(({ amount }) => amount);
}

const blockOf = ([price]: Price[]): Block | undefined => price && { upToKwh: price.size!, price: price.amount };

function basicOf(prices: Price[], isDaily: boolean): Tariff['basic'] {
  const steps = ofKind(prices, 'step').map(({ size, amount }) => ({ upTo: size!, price: amount }));
  const sized = ([price]: Price[]): SizedCharge | undefined =>
    price && patched({ price: price.amount }, steps.length > 1 ? { steps } : { first: steps[0] });
  return patched<Tariff['basic']>(undefined, {
    byAmperes: unlessEmpty(Object.fromEntries(ofKind(prices, 'amperes').map(({ size, amount }) => [size, amount]))),
    perKva: sized(ofKind(prices, 'perKva')),
    perKw: sized(ofKind(prices, 'perKw')),
    flat: ofKind(prices, 'flat')[0]?.amount,
    block: blockOf(ofKind(prices, 'minimumBlock')),
    perDay: isDaily || undefined,
  });
}

const tiersOf = (prices: Price[]): Tier[] =>
  prices.map(({ size, amount }) => patched<Tier>({ price: amount }, { upToKwh: size }));

/** A band that is already there keeps its id, its name and its hours. */
function bandsNamed(prices: Price[], held: TimeBand[] = []): TimeBand[] {
  let number = 0;
  const freshId = (): string =>
    held.some(({ id }) => id === `band-${number + 1}`) ? (number++, freshId()) : `band-${++number}`;
  const named = distinct(
    prices.filter(({ kind }) => kind === 'band'),
    ({ name }) => folded(name),
  );
  return named.map(
    ({ name }) =>
      held.find(({ label }) => folded(inJapanese(label)) === folded(name)) ?? { id: freshId(), label: name! },
  );
}

function energyOf(prices: Price[], held: Tariff['energy']): NonNullable<Tariff['energy']> {
  const bands = bandsNamed(prices, held?.bands);
  /** What a season does not name has its usual price. */
  const ratesIn = (season?: Season): EnergyPrices => {
    const pick = (all: Price[]): Tier[] => {
      const own = all.filter((price) => canonical([price.season]) === canonical([season]));
      return tiersOf(own.length > 0 ? own : all.filter((price) => !price.season));
    };
    const priced = bands.map((band) => {
      const tiers = pick(ofKind(prices, 'band').filter(({ name }) => folded(name) === folded(inJapanese(band.label))));
      const isFlat = tiers.length === 1 && !tiers[0]!.upToKwh;
      return patched(band, { price: isFlat ? tiers[0]!.price : undefined, tiers: isFlat ? undefined : tiers });
    });
    return patched(undefined, { tiers: unlessEmpty(pick(ofKind(prices, 'tier'))), bands: unlessEmpty(priced) });
  };
  const seasons = distinct(
    prices.flatMap(({ season }) => season ?? []),
    canonical,
  );
  return patched(ratesIn(), {
    block: blockOf(ofKind(prices, 'fixedBlock')),
    seasons: unlessEmpty(seasons.map((season) => ({ ...season, ...ratesIn(season) }))),
  });
}

/** The tariff with each part that `prices` touch written anew from them. */
export const withPrices = <T extends Tariff>(tariff: T, prices: Price[], isDaily: boolean): T =>
  patched(tariff, {
    basic: ofPart(prices, 'basic').length > 0 ? basicOf(prices, isDaily) : tariff.basic,
    energy: ofPart(prices, 'energy').length > 0 ? energyOf(prices, tariff.energy) : tariff.energy,
    minimumCharge: ofKind(prices, 'minimumCharge')[0]?.amount ?? tariff.minimumCharge,
    planDiscount: ofKind(prices, 'discount')[0]?.amount ?? tariff.planDiscount,
  });

/** Why these prices cannot be one plan's. A missing last tier can be typed afterwards, and the checker asks for it. */
export function misfitOf(prices: Price[]): string | undefined {
  const has = (kind: RoleKind): boolean => prices.some((price) => price.kind === kind);
  if ((['amperes', 'perKva', 'perKw', 'flat', 'minimumBlock'] as const).filter(has).length > 1)
    return '基本料金の決め方が2つ以上あります。このプランのものだけを残してください。';
  if (has('step') && !has('perKva') && !has('perKw'))
    return '定額の範囲を超える分の「基本料金（1 kVAあたり）」か「基本料金（1 kWあたり）」も選んでください。';
  if (has('tier') && has('band'))
    return '電力量料金に「段階」と「時間帯」が混ざっています。時間帯の中の段階は、「時間帯」にして上限を入れてください。';
  if (has('fixedBlock') && !has('tier')) return '定額料金を超える分の「電力量料金（段階）」も選んでください。';
  const lacksUsual = ({ kind, name, season }: Price): boolean =>
    Boolean(season) && !prices.some((one) => one.kind === kind && folded(one.name) === folded(name) && !one.season);
  return prices.some(lacksUsual) ? '季節の単価のほかに、残りの季節の単価も、季節を付けずに選んでください。' : undefined;
}
