import { html, nothing } from 'lit';
import { canonical, firstNumbers, patched } from '../../basics/records.js';
import type { EnergyPrices, SeasonPrices, Tariff } from '../../prices/tariff.js';
import type { Markup } from '../../widget/view.js';
import { usualTiers } from '../editing/plans.js';
import { BLANK } from '../editing/presets.js';
import { checkbox, type Choices, chooser, field, ticks } from './fields.js';
import { adding, button, folded, list } from './layout.js';
import type { Place } from './place.js';
import { renderTiers } from './tiers.js';
import { renderBands, renderSeasonBands, usualBands } from './time-bands.js';

type Energy = NonNullable<Tariff['energy']>;

const KINDS: Choices = [
  ['tiers', '使用量の段階ごと'],
  ['bands', '時間帯ごと'],
  [undefined, '登録しない（基本料金だけ）'],
];

const MONTHS: Choices = firstNumbers(12).map((index) => [index + 1, `${index + 1}月分`]);

const blockFields = (place: Place<EnergyPrices>): unknown =>
  place.value.block
    ? [
        field(place.at('block', 'price'), '定額料金', 'amount', { unit: '円', required: true }),
        field(place.at('block', 'upToKwh'), '定額料金に含まれる使用量', 'whole', { unit: 'kWhまで', required: true }),
      ]
    : nothing;

const blockTick = (place: Place<EnergyPrices>, label: string): Markup =>
  checkbox(`${place.id}:block`, label, Boolean(place.value.block), (isOn) =>
    place.at('block').set(isOn ? { upToKwh: BLANK, price: '' } : undefined),
  );

/** The usual tiers or bands, with the prices that the season already has for them. */
const shapedLike = ({ tiers, bands }: Energy, season: SeasonPrices): SeasonPrices =>
  patched(season, {
    tiers: tiers && (season.tiers ?? tiers),
    bands: bands?.map((band) => patched(season.bands?.find(({ id }) => id === band.id) ?? band, { hours: undefined })),
  });

const blankDates = (isByDays: boolean): SeasonPrices => (isByDays ? { from: '', to: '' } : { months: [] });

function renderSeason(place: Place<SeasonPrices>, usual: Energy): unknown {
  const { value: season } = place;
  const ways: Choices = [
    [false, '請求月で決める'],
    [true, '使った日で決める（日数で按分）'],
  ];
  const setWay = (isByDays: boolean): void =>
    place.set(patched(season, { months: undefined, from: undefined, to: undefined, ...blankDates(isByDays) }));
  const reshaped = shapedLike(usual, season);
  return [
    chooser(`${place.id}:way`, '季節の決め方', ways, !season.months, setWay),
    season.months
      ? ticks(place.at('months'), 'この単価になる請求月', MONTHS)
      : [
          field(place.at('from'), '季節の初日', 'dayOfYear', { required: true }),
          field(place.at('to'), '季節の最終日', 'dayOfYear', { required: true }),
        ],
    blockFields(place),
    season.tiers ? renderTiers(place.at('tiers')) : renderSeasonBands(place.at('bands')),
    season.tiers && (usual.block || season.block) ? blockTick(place, 'この季節は、定額料金も変わる') : nothing,
    canonical(reshaped) === canonical(season)
      ? nothing
      : html`<p>${button('時間帯を通常の単価にそろえる', () => place.set(reshaped))}</p>`,
  ];
}

export function renderEnergy(place: Place<Energy | undefined>): unknown {
  const { page, value: energy } = place;
  const change = (kind?: string): void =>
    place.set(kind && (kind === 'tiers' ? usualTiers() : { bands: usualBands() }));
  const kind = chooser(
    `${place.id}:kind`,
    '電力量料金の決め方',
    KINDS,
    energy && (energy.tiers ? 'tiers' : 'bands'),
    change,
  );
  if (!energy) return [kind];
  const prices = place as Place<Energy>;
  return [
    kind,
    blockFields(prices),
    energy.tiers ? renderTiers(place.at('tiers')) : renderBands(place.at('bands')),
    energy.tiers || energy.block
      ? folded(page, '使いはじめの分が定額', () =>
          blockTick(prices, '基本料金とは別に、決まった使用量までが定額になる'),
        )
      : nothing,
    folded(page, '季節で単価が変わる', () =>
      list<SeasonPrices>(place.at('seasons'), {
        name: '季節の単価',
        title: (_, index) => `季節の単価${index + 1}`,
        item: (season) => renderSeason(season, energy),
        add: adding(() => shapedLike(energy, blankDates(energy.seasons?.[0]?.from !== undefined))),
      }),
    ),
  ];
}
