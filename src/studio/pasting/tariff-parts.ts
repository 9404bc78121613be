import type { Amount } from '../../basics/money.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import type { EnergyPrices, Tariff, Tier, TimeBand } from '../../prices/tariff.js';
import { BLANK } from '../editing/presets.js';
import { inJapanese } from '../project/project.js';
import type { Charge } from './charge.js';
import type { Ask } from './questions.js';
import { folded } from './spelling.js';

/** A charge and its price. A blank price is one that the form will ask for. */
export type Part = Charge & { amount: Amount };

const ofKind = <K extends Part['kind']>(parts: Part[], kind: K): (Part & { kind: K })[] =>
  parts.filter((part): part is Part & { kind: K } => part.kind === kind);

/** The parts hold at most one kind of basic charge. */
export function basicOf(parts: Part[], current: Tariff['basic']): Tariff['basic'] {
  const [amperes, [flat], [block]] = [ofKind(parts, 'byAmperes'), ofKind(parts, 'flat'), ofKind(parts, 'block')];
  if (amperes.length > 0)
    return {
      byAmperes: { ...current.byAmperes, ...Object.fromEntries(amperes.map((one) => [one.sizes[0], one.amount])) },
    };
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

type TierPart = Part & { kind: 'tiers' };

/** The form's tiers with the pasted prices in them. Undefined where the pasted tiers should replace the form's. */
function mergedTiers(parts: TierPart[], floor: number, current: Tier[], ask: Ask): Tier[] | undefined {
  const places = parts.map(({ step, from, upTo }) =>
    current.findIndex(
      ({ upToKwh }, at) =>
        (step ?? from ?? upTo) !== undefined &&
        (!step || step === at + 1) &&
        (!from || from === (current[at - 1]?.upToKwh ?? floor)) &&
        (upTo ? upTo === upToKwh : !from || !upToKwh || parts.some((other) => other.from === upToKwh)),
    ),
  );
  if (places.includes(-1) || new Set(places).size < places.length) return undefined;
  const unnamed = current.filter((_, at) => !places.includes(at));
  // 「300kWhまで」 and 「300kWh超」 may be two tiers of three, or all that there are.
  const mayBeWhole =
    parts.some(({ step = 1, from = 0 }) => step === 1 && from <= floor) &&
    parts.some(({ from, upTo }) => from && !upTo) &&
    parts.every(
      ({ step = 0, from = 0 }) => step <= parts.length && (from <= floor || parts.some(({ upTo }) => upTo === from)),
    );
  if (mayBeWhole && unnamed.every(({ price }) => !price)) return undefined;
  const options = ['残す（表は段階の一部）', '消す（表の段階がすべて）'];
  if (mayBeWhole && ask('表にない段階の単価が、入力済みです。どうしますか？', options) === 1) return undefined;
  return current.map((tier, at) => ({ ...tier, price: parts[places.indexOf(at)]?.amount ?? tier.price }));
}

function tiersOf(parts: TierPart[], floor: number, current: Tier[] = []): Tier[] {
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

const isNamed = ({ label }: TimeBand, name: string): boolean => folded(inJapanese(label)) === folded(name);

/** A band that the form already has keeps its id and its hours. A table that names no new band leaves the others. */
function bandsOf(parts: (Part & { kind: 'bands' })[], names: string[], current: TimeBand[] = []): TimeBand[] {
  const priced = (band: TimeBand): TimeBand => ({
    ...band,
    price: parts.findLast(({ label }) => isNamed(band, label))?.amount ?? band.price,
  });
  const held = (name: string): TimeBand | undefined => current.find((band) => isNamed(band, name));
  if (names.every(held)) return current.map(priced);
  const kept = names.flatMap((name) => held(name) ?? []);
  const ids = [...names, ...kept].map((_, at) => `band-${at + 1}`).filter((id) => !kept.some((one) => one.id === id));
  return names.map((label) => priced(held(label) ?? { id: ids.shift()!, label, price: '' }));
}

/** The parts hold tiers or bands, not both. `monthsOf` gives a season's bill months. */
export function energyOf(
  parts: Part[],
  { basic, energy }: Tariff,
  monthsOf: (season: string) => number[],
  ask: Ask,
): Tariff['energy'] {
  const [tiers, bands] = [ofKind(parts, 'tiers'), ofKind(parts, 'bands')];
  if (tiers.length + bands.length === 0) return energy;
  const names = [...new Set(bands.map(({ label }) => label))];
  const floor = basic.block?.upToKwh ?? 0;
  const pricesIn = (held: EnergyPrices | undefined, season?: string): EnergyPrices => {
    const within = <P extends { season?: string }>(all: P[], name?: string): P[] =>
      all.filter((one) => one.season === name);
    if (bands.length > 0) return { bands: bandsOf([...within(bands), ...within(bands, season)], names, held?.bands) };
    const own = [...new Map(within(tiers, season).map((one) => [`${one.step} ${one.from} ${one.upTo}`, one])).values()];
    if (own.length === 0) return { tiers: held?.tiers ?? [{ price: '' }] };
    return { tiers: mergedTiers(own, floor, held?.tiers ?? [], ask) ?? tiersOf(own, floor, held?.tiers) };
  };
  const usual = pricesIn(energy);
  const before = Boolean(energy?.bands) === bands.length > 0 ? (energy?.seasons ?? []) : [];
  const pasted = [...new Set([...tiers, ...bands].flatMap(({ season }) => season ?? []))].map((season) => {
    const months = monthsOf(season);
    const held = before.find((one) => one.months?.some((month) => months.includes(month)));
    const blank = { ...usual, tiers: usual.tiers?.map((tier) => ({ ...tier, price: '' })) };
    return { months, ...pricesIn(held ?? blank, season) };
  });
  const others = before.filter(
    ({ months = [] }) => !pasted.some((one) => one.months.some((month) => months.includes(month))),
  );
  return patched(usual, { seasons: unlessEmpty([...others, ...pasted]) });
}
