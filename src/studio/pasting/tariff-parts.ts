import type { Amount } from '../../basics/money.js';
import { patched } from '../../basics/records.js';
import type { EnergyPrices, Tariff, Tier, TimeBand } from '../../prices/tariff.js';
import { BLANK } from '../editing/presets.js';
import type { Charge } from './charge.js';

/** A charge and its price. A blank price is one that the form will ask for. */
export type Part = Charge & { amount: Amount };

export const ofKind = <K extends Part['kind']>(parts: Part[], kind: K): (Part & { kind: K })[] =>
  parts.filter((part): part is Part & { kind: K } => part.kind === kind);

/** The parts hold at most one kind of basic charge. */
export function basicOf(parts: Part[], current: Tariff['basic']): Tariff['basic'] {
  const [amperes, [flat], [block]] = [ofKind(parts, 'byAmperes'), ofKind(parts, 'flat'), ofKind(parts, 'block')];
  if (amperes.length > 0) return { byAmperes: Object.fromEntries(amperes.map((one) => [one.sizes[0], one.amount])) };
  if (block) {
    const starts = ofKind(parts, 'tiers').flatMap(({ from }) => from ?? []);
    const upToKwh = block.upTo ?? (Math.min(...starts) < 100 ? Math.min(...starts) : current.block?.upToKwh);
    return { block: { upToKwh: upToKwh ?? BLANK, price: block.amount } };
  }
  for (const kind of ['perKva', 'perKw'] as const) {
    const sized = ofKind(parts, kind);
    if (sized.length === 0) continue;
    const [start, each] = [sized.find(({ isFirst }) => isFirst), sized.find(({ isFirst }) => !isFirst)];
    const upTo = start?.upTo ?? each?.from;
    const first = upTo ? { upTo, price: start?.amount ?? current[kind]?.first?.price ?? '' } : undefined;
    return { [kind]: { ...(first && { first }), price: each?.amount ?? current[kind]?.price ?? '' } };
  }
  return flat ? { flat: flat.amount } : current;
}

function tiersOf(parts: (Part & { kind: 'tiers' })[], floor: number, current: Tier[] = []): Tier[] {
  const end = ({ upTo, from }: (typeof parts)[0]): number => upTo ?? (from ? from + 0.5 : Number.MAX_SAFE_INTEGER);
  const sorted = parts.toSorted((a, b) => (a.step && b.step ? a.step - b.step : end(a) - end(b)));
  return sorted.flatMap(({ from, upTo, amount }, at): Tier[] => {
    const next = sorted[at + 1];
    const upToKwh = upTo ?? (next && (next.from ?? current[at]?.upToKwh ?? BLANK));
    // A missing tier is left blank, or the next one would silently take over its kWh.
    const below = at === 0 ? floor : sorted[at - 1]!.upTo;
    const gap = from && below !== undefined && from > below ? [{ upToKwh: from, price: '' }] : [];
    return [...gap, upToKwh === undefined ? { price: amount } : { upToKwh, price: amount }];
  });
}

/** A band that the form already has keeps its id and its hours. */
function bandsOf(parts: (Part & { kind: 'bands' })[], names: string[], current: TimeBand[] = []): TimeBand[] {
  const kept = current.filter(({ label }) => names.includes(label as string));
  const ids = [...names, ...kept].map((_, at) => `band-${at + 1}`).filter((id) => !kept.some((one) => one.id === id));
  return names.map((label) => ({
    ...(kept.find((band) => band.label === label) ?? { id: ids.shift()!, label }),
    price: parts.findLast((part) => part.label === label)?.amount ?? '',
  }));
}

/** The parts hold tiers or bands, not both. `monthsOf` gives a season's bill months. */
export function energyOf(
  parts: Part[],
  { basic, energy }: Tariff,
  monthsOf: (season: string) => number[],
): Tariff['energy'] {
  const [tiers, bands] = [ofKind(parts, 'tiers'), ofKind(parts, 'bands')];
  if (tiers.length + bands.length === 0) return energy;
  const names = [...new Set(bands.map(({ label }) => label))];
  const pricesIn = (season?: string): EnergyPrices => {
    const within = <P extends { season?: string }>(all: P[], name?: string): P[] =>
      all.filter((one) => one.season === name);
    if (bands.length > 0) return { bands: bandsOf([...within(bands), ...within(bands, season)], names, energy?.bands) };
    const own = [...new Map(within(tiers, season).map((one) => [`${one.step} ${one.from} ${one.upTo}`, one])).values()];
    if (own.length === 0) return { tiers: energy?.tiers ?? [{ price: '' }] };
    return { tiers: tiersOf(own, basic.block?.upToKwh ?? 0, energy?.tiers) };
  };
  const pasted = [...new Set([...tiers, ...bands].flatMap(({ season }) => season ?? []))];
  const seasons = pasted.map((season) => ({ months: monthsOf(season), ...pricesIn(season) }));
  const isSameKind = Boolean(energy?.bands) === bands.length > 0;
  return patched(pricesIn(), { seasons: seasons.length > 0 ? seasons : isSameKind ? energy?.seasons : undefined });
}
