import { html, nothing } from 'lit';
import { patched } from '../../basics/records.js';
import type { DatedTariff } from '../../prices/price-file.js';
import type { EnergyPrices, Tariff, Tier, TimeBand } from '../../prices/tariff.js';
import type { Markup } from '../../widget/view.js';
import { basicText, discountLines, energyLines, holidayLines, noFuelLines } from '../approval/tariff-wording.js';
import { usualTiers } from '../editing/plans.js';
import { AMPERES, BLANK } from '../editing/presets.js';
import { type Choices, chooser, field, flag, renderFindings, select, ticks, wording } from './fields.js';
import { adding, folded, list } from './layout.js';
import { tariffPaste } from './paste-box.js';
import { Place } from './place.js';
import { readOnly } from './read-only.js';

export const STANDING_CHOICES: Choices = [
  ['official', '自社が公表した値'],
  ['secondary', '他社・第三者の資料の値'],
  ['inferred', '請求例からの推定'],
];

export const monthsFields = (place: Place): Markup[] => [
  field(place.at('months', 'first'), '最初の請求月', 'month', { required: true, unit: '分' }),
  field(place.at('months', 'last'), '最後の請求月', 'month', {
    unit: '分',
    hint: '今も続いている単価なら、空欄にします。',
  }),
];

const BLANK_BASICS = {
  byAmperes: {},
  perKva: { price: '' },
  perKw: { price: '' },
  flat: '',
  block: { upToKwh: 15, price: '' },
};

function renderBasic(place: Place<Tariff['basic']>): unknown {
  const kind = Object.keys(place.value).find((key) => key in BLANK_BASICS);
  const kinds: Choices = [
    ['byAmperes', 'アンペアごと'],
    ['perKva', '1 kVAあたり'],
    ['perKw', '1 kWあたり'],
    ['block', '最低料金（関西・中国・四国・沖縄など）'],
    ['flat', '一律（なしは0円）'],
  ];
  const sizes = [...new Set([...AMPERES, ...Object.keys(place.value.byAmperes ?? {}).map(Number)])];
  const column = sizes.map((size) => place.at('byAmperes', `${size}`));
  const unit = kind === 'perKva' ? 'kVA' : 'kW';
  return [
    chooser(`${place.id}:kind`, '基本料金の決め方', kinds, kind, (next: keyof typeof BLANK_BASICS) =>
      place.set({ [next]: BLANK_BASICS[next] }),
    ),
    kind === 'byAmperes'
      ? html`<div class="fields narrow">
          ${sizes.map((size, index) => field(column[index]!, `${size} A`, 'amount', { unit: '円', column }))}
        </div>`
      : nothing,
    kind === 'flat' ? field(place.at(kind), '基本料金', 'amount', { unit: '円', required: true }) : nothing,
    kind === 'block'
      ? [
          field(place.at(kind, 'price'), '最低料金', 'amount', { unit: '円', required: true }),
          field(place.at(kind, 'upToKwh'), '最低料金に含まれる使用量', 'whole', { unit: 'kWhまで', required: true }),
        ]
      : nothing,
    kind === 'perKva' || kind === 'perKw'
      ? [
          field(place.at(kind, 'price'), `1 ${unit}あたり`, 'amount', { unit: '円', required: true }),
          field(place.at(kind, 'first', 'upTo'), '定額になる範囲（あれば）', 'whole', { unit: `${unit}まで` }),
          field(place.at(kind, 'first', 'price'), 'その範囲の料金', 'amount', { unit: '円' }),
        ]
      : nothing,
    renderFindings(place.takeFindings('基本料金'), place.id),
  ];
}

function renderRates(place: Place<EnergyPrices>): Markup {
  const { tiers, bands = [] } = place.value;
  if (tiers) {
    const column = tiers.map((_, index) => place.at('tiers', index, 'price'));
    return list<Tier>(place.at('tiers'), {
      name: '段階',
      item: (tier, index) => [
        index < tiers.length - 1 || tier.value.upToKwh
          ? field(tier.at('upToKwh'), `${index + 1}段目の上限`, 'whole', {
              unit: 'kWhまで',
              required: index < tiers.length - 1,
            })
          : nothing,
        field(
          tier.at('price'),
          index < tiers.length - 1 ? `${index + 1}段目の単価` : index > 0 ? 'それを超える分の単価' : '単価',
          'amount',
          { unit: '円/kWh', required: true, column },
        ),
      ],
      add: (all) => all.toSpliced(-1, 0, { upToKwh: BLANK, price: '' }),
      keepsOne: true,
    });
  }
  return list<TimeBand>(place.at('bands'), {
    name: '時間帯',
    item: (band) => [
      wording(band.at('label'), '時間帯の名前', { required: true }),
      field(band.at('price'), '単価', 'amount', { unit: '円/kWh', required: true }),
      field(band.at('hoursPerWeek'), '1週間のうち', 'whole', {
        unit: '時間',
        hint: '使い方がわからない方の使用量を、この時間数で分けます。空欄が1つでもあれば、等分します。',
      }),
    ],
    add: adding(() => ({
      id: `band-${Math.max(0, ...bands.map(({ id }) => Number(id.slice(5)) || 0)) + 1}`,
      label: '',
      price: '',
    })),
    keepsOne: true,
  });
}

function renderEnergy(place: Place<Tariff['energy']>): unknown {
  const energy = place.value;
  const kinds: Choices = [
    ['tiers', '使用量の段階ごと'],
    ['bands', '時間帯ごと'],
    [undefined, '登録しない（基本料金だけ）'],
  ];
  const change = (kind?: string): void =>
    place.set(kind && (kind === 'tiers' ? usualTiers() : { bands: [{ id: 'band-1', label: '', price: '' }] }));
  const months = Array.from({ length: 12 }, (_, index): Choices[0] => [index + 1, `${index + 1}月分`]);
  const seasons = (): Markup =>
    list<EnergyPrices & { months: number[] }>(place.at('seasons'), {
      name: '季節の単価',
      title: (_, index) => `季節の単価${index + 1}`,
      item: (season) => [ticks(season.at('months'), 'この単価になる請求月', months), renderRates(season)],
      add: adding(() => ({ ...patched(energy, { seasons: undefined }), months: [] })),
    });
  return [
    chooser(`${place.id}:kind`, '電力量料金の決め方', kinds, energy && (energy.tiers ? 'tiers' : 'bands'), change),
    energy ? [renderRates(place as Place<EnergyPrices>), folded(place.page, '季節で単価が変わる', seasons)] : nothing,
  ];
}

const fitsBasicForm = ({ perDay, perKva, perKw }: Tariff['basic']): boolean =>
  !perDay && !perKva?.steps && !perKw?.steps;

const fitsEnergyForm = ({ seasons = [], ...usual }: Tariff['energy'] = {}): boolean =>
  !seasons.some(({ from, to }) => from ?? to) &&
  ![usual, ...seasons].some(({ block, bands }) => block ?? bands?.some(({ tiers, hours }) => tiers ?? hours));

/** One plan's prices for some months. */
export function renderTariff(place: Place<DatedTariff>): unknown {
  const { page, value } = place;
  const [editsBasic, editsEnergy] = [fitsBasicForm(value.basic), fitsEnergyForm(value.energy)];
  const isPercentOff = typeof value.planDiscount === 'object';
  return [
    monthsFields(place),
    html`<p class="hint">
      「最初の請求月」は、この単価で請求を始めた月です。それより前の月は、お客さまが明細を入れても正確には比べられず、目安になります。
    </p>`,
    tariffPaste(place),
    html`<h4>基本料金（税込み）</h4>`,
    editsBasic ? renderBasic(place.at('basic')) : readOnly([{ text: basicText(value.basic) }]),
    html`<h4>電力量料金（税込み）</h4>`,
    editsEnergy ? renderEnergy(place.at('energy')) : nothing,
    readOnly([
      ...(editsEnergy ? [] : energyLines(value.energy)),
      ...holidayLines(value),
      ...(isPercentOff ? discountLines(value) : []),
      ...noFuelLines(value),
    ]),
    folded(page, 'プランの割引・最低月額料金・出典など', () => [
      isPercentOff ? nothing : field(place.at('planDiscount'), 'プラン自体の割引', 'amount', { unit: '円/月' }),
      field(place.at('premiumPerKwh'), '割増', 'amount', { unit: '円/kWh' }),
      field(place.at('minimumCharge'), '最低月額料金', 'amount', { unit: '円' }),
      flag(place.at('fullBasicAtNoUse'), '使用量が0の月も、基本料金を半額にしない'),
      select(place.at('fuelCapped'), '燃料費調整の上限', [
        [undefined, '表示しない'],
        [true, '上限あり'],
        [false, '上限なし'],
      ]),
      select(place.at('standing'), '単価の根拠', STANDING_CHOICES),
      wording(place.at('source'), '出典'),
      place.value.retailer ? wording(place.at('retailer'), 'この単価の会社名', { isWritten: true }) : nothing,
    ]),
  ];
}
