import { html, nothing } from 'lit';
import { firstNumbers, patched, unlessEmpty } from '../../basics/records.js';
import { timeOf } from '../../prices/clock.js';
import type { BandHours, TimeBand } from '../../prices/tariff.js';
import type { Markup } from '../../widget/view.js';
import { BLANK } from '../editing/presets.js';
import { inJapanese } from '../project/project.js';
import { checkbox, type Choices, chooser, field, renderFindings, select, wording } from './fields.js';
import { adding, button, folded, list } from './layout.js';
import type { Place } from './place.js';
import { renderTiers } from './tiers.js';

const TIMES: Choices = firstNumbers(49).map((half) => [timeOf(half), timeOf(half).replace(/^0/, '')]);

const DAYS: Choices = [
  [undefined, '毎日'],
  ['workdays', '平日だけ'],
  ['holidays', '休日だけ'],
];

const USUAL_HOLIDAYS: Record<string, string> = { saturday: '土曜日', sunday: '日曜日', national: '祝日' };

const blankHours = (): BandHours => ({ from: '', to: '' });

/** One band by the clock, and one for the rest of the day. */
export const usualBands = (): TimeBand[] => [
  { id: 'band-1', label: '', price: '', hours: [blankHours()] },
  { id: 'band-2', label: '', price: '' },
];

function renderHours(band: Place<TimeBand>): unknown {
  const { hours } = band.value;
  const kinds: Choices = [
    [true, '時刻で決める'],
    [false, 'ほかの時間帯にあたらない時間すべて'],
  ];
  return [
    chooser(`${band.id}:clock`, 'あてはまる時間', kinds, Boolean(hours), (isTimed) =>
      band.set(patched(band.value, { hours: isTimed ? [blankHours()] : undefined, hoursPerWeek: undefined })),
    ),
    hours
      ? html`<div class="clock">
          ${list<BandHours>(band.at('hours'), {
            name: '時刻',
            item: (span) => [
              select(span.at('from'), '何時から', TIMES),
              select(span.at('to'), '何時まで', TIMES),
              select(span.at('on'), 'あてはまる日', DAYS),
            ],
            add: adding(blankHours),
            keepsOne: true,
          })}
          <p class="hint">23:00から7:00のように、日をまたげます。終日は、0:00から24:00です。</p>
        </div>`
      : nothing,
  ];
}

/** A band's name and price. `more` goes between them and the fold. */
function renderBand(band: Place<TimeBand>, more: unknown, rare: () => unknown): unknown {
  const { tiers, price = tiers?.[0]?.price ?? '' } = band.value;
  const setTiered = (isOn: boolean): void =>
    band.set(
      patched(band.value, {
        price: isOn ? undefined : price,
        tiers: isOn ? [{ upToKwh: BLANK, price }, { price: '' }] : undefined,
      }),
    );
  return [
    wording(band.at('label'), '時間帯の名前', { required: true }),
    tiers
      ? renderTiers(band.at('tiers'))
      : field(band.at('price'), '単価', 'amount', { unit: '円/kWh', required: true }),
    more,
    folded(band.page, 'この時間帯のくわしい設定', () => [
      checkbox(`${band.id}:tiered`, 'この時間帯の使用量で、単価が段階的に変わる', Boolean(tiers), setTiered),
      rare(),
    ]),
  ];
}

const titleOf = ({ label }: TimeBand, index: number): string =>
  `時間帯${index + 1}${label ? `：${inJapanese(label)}` : ''}`;

export function renderBands(place: Place<TimeBand[]>): Markup {
  const bands = place.value ?? [];
  const weekly = (band: Place<TimeBand>): Markup =>
    bands.some(({ hours }) => hours) && band.value.hoursPerWeek === undefined
      ? nothing
      : field(band.at('hoursPerWeek'), '1週間のうち', 'whole', {
          unit: '時間',
          hint: '時刻を入れないときは、この時間数で使用量を分けます。空欄が1つでもあれば、等分します。',
        });
  return list<TimeBand>(place, {
    name: '時間帯',
    title: titleOf,
    item: (band) => renderBand(band, renderHours(band), () => weekly(band)),
    add: adding(() => ({
      id: `band-${Math.max(0, ...bands.map(({ id }) => Number(id.slice(5)) || 0)) + 1}`,
      label: '',
      price: '',
      hours: [blankHours()],
    })),
    keepsOne: true,
  });
}

/** A season has the usual bands and their hours, at prices of its own. */
export const renderSeasonBands = (place: Place<TimeBand[]>): unknown =>
  (place.value ?? []).map((_, index) => renderBand(place.at(index), nothing, () => nothing));

export function renderHolidays(place: Place<string[] | undefined>): Markup {
  const days = place.value ?? [];
  const toggle = (day: string, isOn: boolean): void =>
    place.set(unlessEmpty(isOn ? [...days, day] : days.filter((one) => one !== day)));
  const dates = days.map((day, index) =>
    Object.hasOwn(USUAL_HOLIDAYS, day)
      ? nothing
      : html`<div class="line">
          <div class="fields">${field(place.at(index), '毎年の休日', 'dayOfYear', { required: true })}</div>
          ${button('この休日を削除', () => place.set(unlessEmpty(days.toSpliced(index, 1))), 'quiet')}
        </div>`,
  );
  const addDate = (): void => place.set([...days, ''], { focus: place.at(days.length).id });
  return html`<fieldset class="field text" id=${place.id}>
    <legend>休日とする日</legend>
    <div class="ticks">
      ${Object.entries(USUAL_HOLIDAYS).map(([day, name]) => checkbox(`${place.id}:${day}`, name, days.includes(day), (isOn) => toggle(day, isOn)))}
    </div>
    ${dates} ${button('＋ 休日を追加（年末年始など）', addDate, 'quiet')}
    ${renderFindings(place.takeFindings('休日とする日'))}
  </fieldset>`;
}
