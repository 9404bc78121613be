import { exact, toSen } from '../../basics/money.js';
import { patched } from '../../basics/records.js';
import type { EnergyPrices, Tariff } from '../../prices/tariff.js';
import { inJapanese } from '../project/project.js';
import { type Charge, chargeOf, type Span } from './charge.js';
import { type Answers, type Ask, asking } from './questions.js';
import { type Causes, type Named, type Priced, type Reading, readingOf, settled } from './reading.js';
import { spellingIn } from './spelling.js';
import { type Entry, tableOf } from './table.js';
import { basicOf, energyOf, type Part } from './tariff-parts.js';
import { isHighVoltage } from './voltage.js';

type Claim = Named & { charge: Charge };
type Kinds = Partial<Record<Charge['kind'], string>>;

const BASICS: Kinds = {
  byAmperes: 'アンペアごと',
  perKva: '1 kVAあたり',
  perKw: '1 kWあたり',
  block: '最低料金',
  flat: '一律',
};
const ENERGIES: Kinds = { tiers: '使用量の段階ごと', bands: '時間帯ごと' };
/** No kWh costs this much, and no 最低料金 so little. */
const LEAST_BLOCK_YEN = 100;

const spanWords = ({ from, upTo }: Span, unit: string): string =>
  (from ? `${from} ${unit}を超え${upTo ? '' : 'る分'}` : '') + (upTo ? `${upTo} ${unit}まで` : '');

function claimsOf(entry: Entry, charge: Charge): Claim[] {
  const claim = (name: string, slot: string, per = ''): Claim => ({ entry, charge, name: name.trim(), slot, per });
  switch (charge.kind) {
    case 'minimum':
      return [claim('最低月額料金', charge.kind)];
    case 'flat':
      return [claim('基本料金（一律）', charge.kind, '/月')];
    case 'block':
      return [claim(`最低料金 ${spanWords(charge, 'kWh')}`, charge.kind)];
    case 'byAmperes':
      return charge.sizes.map((size) => ({
        ...claim(`基本料金 ${size} A`, `${size}A`, '/月'),
        charge: { ...charge, sizes: [size] },
      }));
    case 'perKva':
    case 'perKw': {
      const unit = charge.kind === 'perKva' ? 'kVA' : 'kW';
      const name = `基本料金 ${spanWords(charge.isFirst ? { upTo: charge.upTo } : charge, unit)}`;
      return [claim(name, `${unit} ${charge.isFirst}`, charge.isFirst ? '/月' : `/${unit}`)];
    }
    case 'tiers': {
      const { season = '', step, from, upTo } = charge;
      const name = `電力量料金 ${season}${step ? `${step}段目 ` : ''}${spanWords(charge, 'kWh')}`;
      return [claim(name, `tier ${season} ${upTo ?? (from ? `${from}+` : step)}`, '/kWh')];
    }
    case 'bands':
      return [
        claim(`電力量料金 ${charge.season ?? ''}「${charge.label}」`, `${charge.season} ${charge.label}`, '/kWh'),
      ];
  }
}

function chargeToTake(entry: Entry, floor: number | undefined, ask: Ask): Charge | string {
  if (isHighVoltage(entry)) return '高圧の単価です（使うのは低圧の単価です）';
  const charge = chargeOf(entry, floor);
  if (typeof charge === 'string') return charge;
  if (entry.amount.startsWith('-')) return 'マイナスの金額は、料金の単価にできません';
  if (charge.kind !== 'tiers' || charge.from || !charge.upTo) return charge;
  if (exact(entry.amount).lt(LEAST_BLOCK_YEN)) return charge;
  const options = ['最低料金（その使用量までの定額）', '1 kWhあたりの単価'];
  return ask(`${charge.upTo} kWhまでの金額は、どちらですか？`, options) === 1 ? charge : { ...charge, kind: 'block' };
}

/** The kWh that the plan's 最低料金 covers. */
function floorOf(entries: Entry[], { basic }: Tariff, ask: Ask): number | undefined {
  const spansFrom = (floor?: number): (Charge & Span)[] =>
    entries.map((entry) => chargeToTake(entry, floor, ask)).filter((one) => typeof one !== 'string');
  const block = spansFrom().find(({ kind }) => kind === 'block');
  const told = block?.upTo ?? (basic.block?.upToKwh || undefined);
  // 「11〜120 kWh」 starts above 10 in 沖縄, and above 11 in 四国.
  const hasFrom = (floor?: number): boolean => spansFrom(floor).some(({ from }) => from === 11);
  if (told || !block || hasFrom() || !hasFrom(11)) return told;
  return 10 + (ask('最低料金に含まれる使用量は、どちらですか？', ['10 kWhまで', '11 kWhまで']) ?? 0);
}

/** A plan has one kind of basic charge and one kind of energy charge. */
function ofOneKind(claims: Claim[], what: string, kinds: Kinds, causes: Causes, ask: Ask): Claim[] {
  const found = [...new Set(claims.map(({ charge }) => charge.kind))].filter((kind) => kinds[kind]);
  if (found.length < 2) return claims;
  const options = found.map((kind) => kinds[kind]!);
  const chosen = ask(`${what}の決め方が、2通り以上あります。このプランはどれですか？`, options);
  const left = claims.filter(({ charge }) => kinds[charge.kind] && charge.kind !== found[chosen ?? -1]);
  for (const { entry } of left)
    causes.set(entry, chosen === undefined ? '質問への答えを待っています' : `「${options[chosen]}」を選んだため`);
  return claims.filter((claim) => !left.includes(claim));
}

/** A price for each 10 A becomes the price at its size. */
function atItsSize(claim: Priced<Claim>): Priced<Claim> {
  const { charge, price } = claim;
  if (charge.kind !== 'byAmperes' || !charge.each) return claim;
  const amount = toSen(exact(price.amount).times(charge.sizes[0]!).div(charge.each));
  return { ...claim, price: { amount, how: `${charge.each} Aあたりの単価から計算、${price.how}` } };
}

function seasonMonths(season: string, ask: Ask): number[] {
  const spans =
    season === '夏季'
      ? [
          [7, 8, 9],
          [8, 9, 10],
        ]
      : [
          [12, 1, 2],
          [1, 2, 3],
          [12, 1, 2, 3],
        ];
  const options = spans.map((months) => `${months[0]}月分〜${months.at(-1)}月分`);
  return spans[ask(`${season}の単価になる請求月は、どれですか？（取り込んだ後でも直せます）`, options) ?? 0]!;
}

/** Prices by their names on the form. */
type Prices = [name: string, amount: string | undefined][];

const basicPrices = ({ byAmperes = {}, perKva, perKw, flat, block }: Tariff['basic']): Prices => [
  ...Object.entries(byAmperes).map(([size, amount]): Prices[0] => [`基本料金 ${size} A`, amount]),
  ['基本料金 1 kVAあたり', perKva?.price],
  ['基本料金 1 kWあたり', perKw?.price],
  ['基本料金 定額の範囲', (perKva ?? perKw)?.first?.price],
  ['基本料金（一律）', flat],
  ['最低料金', block?.price],
];

const ratesIn = ({ tiers = [], bands = [] }: EnergyPrices, season = ''): Prices => [
  ...tiers.map(({ upToKwh, price }, at): Prices[0] => [
    season + (spanWords({ from: tiers[at - 1]?.upToKwh, upTo: upToKwh }, 'kWh') || '電力量料金'),
    price,
  ]),
  ...bands.map(({ label, price }): Prices[0] => [season + inJapanese(label), price]),
];

const energyPrices = (energy: Tariff['energy']): Prices => [
  ...ratesIn(energy ?? {}),
  ...(energy?.seasons ?? []).flatMap((season) => ratesIn(season, `${season.months?.join('・')}月分の `)),
];

/** What becomes of the entered prices that a table does not name, in a charge that it changes. */
function fateOfOthers(before: Prices, after: Prices | undefined, parts: Part[]): string[] {
  if (!after) return [];
  const now = new Map(after);
  const entered = before.filter(([, amount]) => amount);
  const told = (prices: Prices, fate: string): string[] =>
    prices.length > 0 ? [`${fate}：${prices.map(([name, amount]) => `${name}（${amount}円）`).join('、')}`] : [];
  return [
    ...told(
      entered.filter(([name]) => !now.get(name)),
      '取り込むと、入力済みの次の単価は消えます',
    ),
    ...told(
      entered.filter(
        ([name, amount]) => now.get(name) === amount && !parts.some((part) => Number(part.amount) === Number(amount)),
      ),
      '表にない次の単価は、そのまま残ります',
    ),
  ];
}

/** Reads a 料金表 into `current`. What the table does not speak of stays as it is. */
export function readTariff<T extends Tariff>(text: string, current: T, answers: Answers = {}): Reading<T> {
  const { ask, asked } = asking(answers);
  const table = tableOf(text);
  const causes: Causes = new Map();
  const asPasted = spellingIn(text);
  const floor = floorOf(table.entries, current, ask);
  const found = table.entries.flatMap((entry) => {
    const charge = chargeToTake(entry, floor, ask);
    if (typeof charge === 'string') causes.set(entry, charge);
    if (typeof charge === 'string') return [];
    return claimsOf(entry, charge.kind === 'bands' ? { ...charge, label: asPasted(charge.label) } : charge);
  });
  const claims = ofOneKind(ofOneKind(found, '基本料金', BASICS, causes, ask), '電力量料金', ENERGIES, causes, ask);
  // The format has no tiers inside a band. The band stays, with no price, so that the plan cannot pass for complete.
  const tiered = claims.filter(({ charge }) => charge.kind === 'bands' && charge.isTiered);
  for (const { entry } of tiered) causes.set(entry, '時間帯の中の段階は登録できません。この時間帯の単価は空欄にします');
  const plain = claims.filter((claim) => !tiered.includes(claim));
  const taken = settled(plain, causes, ask).map(atItsSize);
  const parts: Part[] = [
    ...tiered.map(({ charge }) => ({ ...charge, amount: '' })),
    ...taken.map(({ charge, price }) => ({ ...charge, amount: price.amount })),
  ];
  const basic = basicOf(parts, current.basic);
  const energy = energyOf(
    parts,
    { ...current, basic },
    (season) => season.split('・').flatMap((one) => seasonMonths(one, ask)),
    ask,
  );
  const minimumCharge = parts.find(({ kind }) => kind === 'minimum')?.amount ?? current.minimumCharge;
  const isNewEnergy = energy !== current.energy;
  const warnings = [
    JSON.stringify([basic !== current.basic && basic, isNewEnergy && energy]).includes('""') &&
      '表から決められない欄は、空欄になります。取り込んだ後に入力してください。',
    Boolean(isNewEnergy && energy?.tiers?.at(-1)?.upToKwh) && '最後の段階を超える分の単価が、表にありません。',
    ...fateOfOthers(basicPrices(current.basic), basic === current.basic ? undefined : basicPrices(basic), parts),
    ...fateOfOthers(energyPrices(current.energy), isNewEnergy ? energyPrices(energy) : undefined, parts),
  ].filter((warning) => warning !== false);
  const value = patched(current, { basic, energy, minimumCharge });
  return readingOf(table, taken, causes, { value, questions: asked(), warnings });
}
