import { html, nothing } from 'lit';
import type { DatedTariff } from '../../prices/price-file.js';
import type { Tariff } from '../../prices/tariff.js';
import type { Markup } from '../../widget/view.js';
import { isAuto } from '../project/marks.js';
import { renderBasic } from './basic-charge.js';
import { renderEnergy } from './energy-charge.js';
import { checkbox, type Choices, field, flag, select, ticks, wording } from './fields.js';
import { folded } from './layout.js';
import { tariffPaste } from './paste-box.js';
import type { Place } from './place.js';
import { renderHolidays } from './time-bands.js';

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

function renderPlanDiscount(place: Place<Tariff['planDiscount']>): unknown {
  const isPercent = typeof place.value === 'object';
  return [
    isPercent
      ? [
          field(place.at('percent'), 'プラン自体の割引率', 'amount', { unit: '%', required: true }),
          field(place.at('max'), '1か月の割引の上限（あれば）', 'amount', { unit: '円' }),
          ticks(place.at('of'), '割引の対象', [
            ['basic', '基本料金（最低料金）'],
            ['energy', '電力量料金'],
            ['fuelAdjustment', '燃料費調整額'],
          ]),
        ]
      : field(place, 'プラン自体の割引', 'amount', { unit: '円/月' }),
    checkbox(`${place.id}:percent`, 'プラン自体の割引は、割合（%）で決まる', isPercent, (isOn) =>
      place.set(isOn ? { percent: '', of: [] } : undefined),
    ),
  ];
}

/** One plan's prices for some months. */
export function renderTariff(place: Place<DatedTariff>): unknown {
  const { page, value } = place;
  const goesByDays = value.energy?.bands?.some(({ hours }) => hours?.some(({ on }) => on));
  const isForComparing = page.project.plans.some((plan) => plan.id === value.plan && plan.isForComparing);
  return [
    monthsFields(place),
    html`<p class="hint">
      「最初の請求月」は、この単価で請求を始めた月です。それより前の月は、お客さまが明細を入れても正確には比べられず、目安になります。
    </p>`,
    tariffPaste(place),
    html`<h4>基本料金（税込み）</h4>`,
    renderBasic(place.at('basic')),
    html`<h4>電力量料金（税込み）</h4>`,
    renderEnergy(place.at('energy')),
    goesByDays || value.holidays ? renderHolidays(place.at('holidays')) : nothing,
    folded(page, 'プランの割引・最低月額料金・出典など', () => [
      renderPlanDiscount(place.at('planDiscount')),
      field(place.at('premiumPerKwh'), '割増', 'amount', { unit: '円/kWh' }),
      field(place.at('minimumCharge'), '最低月額料金', 'amount', { unit: '円' }),
      flag(place.at('fullBasicAtNoUse'), '使用量が0の月も、基本料金を半額にしない'),
      flag(
        place.at('noFuelAdjustment'),
        'このプランには、燃料費調整がない',
        '「燃料費調整」の画面の表からも、このプランを外してください。国の支援がある月は、その分を差し引きます。',
      ),
      select(place.at('fuelCapped'), '燃料費調整の上限', [
        [undefined, '表示しない'],
        [true, '上限あり'],
        [false, '上限なし'],
      ]),
      select(place.at('standing'), '単価の根拠', STANDING_CHOICES),
      wording(place.at('source'), '出典'),
      value.retailer || isForComparing
        ? wording(place.at('retailer'), 'この単価の会社名', { isWritten: isAuto(value.retailer) || !isForComparing })
        : nothing,
    ]),
  ];
}
