import { html, nothing } from 'lit';
import { patched } from '../../basics/records.js';
import type { SizedCharge, SizeStep, Tariff } from '../../prices/tariff.js';
import { AMPERES, BLANK } from '../editing/presets.js';
import { type Choices, chooser, field, flag, renderFindings } from './fields.js';
import { adding, button, folded, list } from './layout.js';
import type { Place } from './place.js';

const BLANK_BASICS = {
  byAmperes: {},
  perKva: { price: '' },
  perKw: { price: '' },
  flat: '',
  block: { upToKwh: 15, price: '' },
};

const KINDS: Choices = [
  ['byAmperes', 'アンペアごと'],
  ['perKva', '1 kVAあたり'],
  ['perKw', '1 kWあたり'],
  ['block', '最低料金（関西・中国・四国・沖縄など）'],
  ['flat', '一律（なしは0円）'],
];

const blankStep = (): SizeStep => ({ upTo: BLANK, price: '' });

function renderSized(place: Place<SizedCharge>, size: string, unit: string): unknown {
  const { first, steps, price } = place.value;
  const stepFields = (step: Place, required: boolean): unknown => [
    field(step.at('upTo'), required ? '定額になる範囲' : '定額になる範囲（あれば）', 'whole', {
      unit: `${size}まで`,
      required,
    }),
    field(step.at('price'), 'その範囲の料金', 'amount', { unit, required }),
  ];
  const addStep = (): void => place.set({ price, steps: [first, blankStep()] }, { focus: place.at('steps', 1).id });
  return [
    field(place.at('price'), `1 ${size}あたり`, 'amount', {
      unit,
      required: true,
      hint: first || steps ? '定額になる範囲を超える分の単価です。' : undefined,
    }),
    steps
      ? list(place.at('steps'), { name: '定額の範囲', item: (step) => stepFields(step, true), add: adding(blankStep) })
      : stepFields(place.at('first'), false),
    first && !steps ? html`<p>${button('＋ 定額の範囲を追加', addStep)}</p>` : nothing,
  ];
}

export function renderBasic(place: Place<Tariff['basic']>): unknown {
  const { perDay, byAmperes = {} } = place.value;
  const kind = Object.keys(place.value).find((key) => key in BLANK_BASICS);
  const sizes = [...new Set([...AMPERES, ...Object.keys(byAmperes).map(Number)])];
  const column = sizes.map((size) => place.at('byAmperes', `${size}`));
  const unit = perDay ? '円/日' : '円';
  return [
    chooser(`${place.id}:kind`, '基本料金の決め方', KINDS, kind, (next: keyof typeof BLANK_BASICS) =>
      place.set(patched({ [next]: BLANK_BASICS[next] }, { perDay })),
    ),
    kind === 'byAmperes'
      ? html`<div class="fields narrow">
          ${sizes.map((size, index) => field(column[index]!, `${size} A`, 'amount', { unit, column }))}
        </div>`
      : nothing,
    kind === 'flat' ? field(place.at(kind), '基本料金', 'amount', { unit, required: true }) : nothing,
    kind === 'block'
      ? [
          field(place.at(kind, 'price'), '最低料金', 'amount', { unit, required: true }),
          field(place.at(kind, 'upToKwh'), '最低料金に含まれる使用量', 'whole', { unit: 'kWhまで', required: true }),
        ]
      : nothing,
    kind === 'perKva' || kind === 'perKw'
      ? renderSized(place.at(kind), kind === 'perKva' ? 'kVA' : 'kW', unit)
      : nothing,
    folded(place.page, '日ごとの基本料金', () =>
      flag(place.at('perDay'), '上の金額は、1日あたりの料金である', '請求の日数を掛けて計算します。'),
    ),
    renderFindings(place.takeFindings('基本料金'), place.id),
  ];
}
