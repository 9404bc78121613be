import { html, nothing } from 'lit';
import { firstNumbers } from '../../basics/records.js';
import { PREFECTURES } from '../../basics/prefectures.js';
import { japan, WHOLE_COUNTRY } from '../../prices/price-book.js';
import type { Area, FuelTable, MonthlyPrices, PriceFile, StandIn } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { usualTiers } from '../editing/plans.js';
import { isAuto } from '../project/marks.js';
import { inJapanese, type Project } from '../project/project.js';
import { checkbox, type Choices, field, select, ticks, wording } from './fields.js';
import { comingMonths, monthFields, otherMonths } from './fuel-months.js';
import { adding, button, card, folded, list } from './layout.js';
import type { Place } from './place.js';
import { renderTariff, STANDING_CHOICES } from './tariff.js';

type Example = NonNullable<PriceFile['examples']>[0];

const planChoices = ({ plans }: Project): Choices => plans.map(({ id, name }) => [id, inJapanese(name)]);

const standing = (place: Place): Markup => select(place.at('standing'), '値の根拠', STANDING_CHOICES);

const blankTable = (): MonthlyPrices => ({ standing: 'official', byMonth: {} });

const everyMonth = (table: Place<FuelTable>): unknown => [
  monthFields(table, [...otherMonths(table.value), ...comingMonths()].sort(), table.value.blockByMonth),
  standing(table),
];

export function renderSubsidy(prices: Place<PriceFile>): Markup {
  const place = prices.at<PriceFile['subsidy']>('subsidy');
  const { value } = place;
  const tables = !value ? [] : Array.isArray(value) ? value.map((_, index) => place.at(index)) : [place];
  const remove = (table: Place): void => (tables.length > 1 ? table : place).set(undefined);
  return folded(prices.page, '国の支援の単価（はじめから入っていない月の分）', () => [
    html`<p class="hint">値引きの単価を、マイナスを付けずに入れます。</p>`,
    tables.map((table) =>
      card(
        table,
        '国の支援',
        everyMonth(table as Place<FuelTable>),
        button('この支援を削除', () => remove(table), 'quiet'),
      ),
    ),
    value ? nothing : html`<p>${button('＋ 国の支援を追加', () => place.set(blankTable()))}</p>`,
  ]);
}

function renderArea(place: Place<Area>): unknown {
  const { page, value } = place;
  const bundled: Choices = japan.areas!.flatMap(({ id, name }): Choices =>
    id === WHOLE_COUNTRY ? [] : [[id, inJapanese(name)]],
  );
  const isOwnArea = value.id && !bundled.some(([id]) => id === value.id);
  const optional = (key: keyof Area, label: string, blank: object, fields: (part: Place) => unknown): unknown => [
    checkbox(`${place.id}:${key}`, label, Boolean(value[key]), (isOn) => place.at(key).set(isOn ? blank : undefined)),
    value[key] ? [fields(place.at(key)), standing(place.at(key))] : nothing,
  ];
  return [
    isOwnArea ? wording(place.at('name'), 'エリアの名前') : select(place.at('id'), 'エリア', bundled),
    ticks(place.at('plans'), 'このエリアのプラン', planChoices(page.project)),
    select(place.at('regulatedPlan'), '比べる基準のプラン', [
      [undefined, 'エリアの従量電灯'],
      ...planChoices(page.project),
    ]),
    folded(page, 'このエリアに含める都道府県', () => [
      ticks(
        place.at('prefectures'),
        '含める都道府県',
        PREFECTURES.map(({ ja }) => [ja, ja]),
      ),
      standing(place),
    ]),
    optional('usageFactor', '世帯の使用量を、自社の値にする', { standing: 'official', value: '' }, (part) =>
      field(part.at('value'), '全国平均に対して', 'amount', { unit: '倍', required: true }),
    ),
    optional(
      'seasons',
      '月ごとの使用量の増減を、自社の値にする',
      { standing: 'official', index: Array(12).fill('') },
      (part) =>
        firstNumbers(12).map((month) =>
          field(part.at('index', month), `${month + 1}月分（平均の月に対して）`, 'amount', {
            unit: '倍',
            required: true,
          }),
        ),
    ),
    list<FuelTable>(place.at('fuel'), {
      name: 'エリアの燃料費調整',
      title: () => 'エリアの燃料費調整',
      item: everyMonth,
      add: adding(blankTable),
    }),
    list<StandIn>(place.at('standIns'), {
      name: '単価のないプランに代用する単価',
      title: ({ name }) => inJapanese(name) || '代用する単価',
      item: (standIn) => [
        wording(standIn.at('name'), '代用する単価の名前', { required: true }),
        renderTariff(standIn as Place<never>),
      ],
      add: adding(() => ({
        name: '',
        months: { first: '' },
        standing: 'official',
        basic: { byAmperes: {} },
        energy: usualTiers(),
      })),
    }),
  ];
}

/** The clerk's own entries. The one that the studio writes for the company's area comes last, and has no form. */
export function renderAreas(prices: Place<PriceFile>): Markup {
  const own = (prices.value.areas ?? []).filter((area) => !isAuto(area));
  const add = (): void => prices.at('areas').set([...own, { id: '' }]);
  return folded(prices.page, 'エリアごとの設定（ほかのエリアのプランなど）', () => [
    own.map((_, index) => {
      const area = prices.at<Area>('areas', index);
      return card(
        area,
        `エリア${index + 1}`,
        renderArea(area),
        button('このエリアを削除', () => area.set(undefined), 'quiet'),
      );
    }),
    html`<p>${button('＋ エリアを追加', add)}</p>`,
  ]);
}

function renderBillExample(place: Place<Example>): unknown {
  const { page, value } = place;
  const usage = place.at('usage');
  const tariff = page.project.prices.data.tariffs?.findLast(({ plan }) => plan === value.plan);
  const rate = { unit: '円/kWh' };
  return [
    wording(place.at('name'), '請求例の名前', { required: true }),
    select(place.at('plan'), '請求例のプラン', planChoices(page.project)),
    field(usage.at('month'), '請求例の請求月', 'month', { unit: '分', required: true }),
    field(usage.at('kwh'), '請求例の使用量', 'amount', { unit: 'kWh', required: true }),
    tariff?.basic.byAmperes ? field(usage.at('amperes'), '契約アンペア', 'whole', { unit: 'A' }) : nothing,
    tariff?.basic.perKva ? field(usage.at('kva'), '契約容量', 'amount', { unit: 'kVA' }) : nothing,
    tariff?.basic.perKw ? field(usage.at('kw'), '契約電力', 'amount', { unit: 'kW' }) : nothing,
    tariff?.energy?.bands?.map(({ id, label }) =>
      field(usage.at('kwhByBand', id), `うち、${inJapanese(label)}`, 'amount', { unit: 'kWh' }),
    ),
    field(place.at('payable'), '請求例の請求額', 'amount', { unit: '円', required: true }),
    folded(page, '使用期間と、その月の単価', () => [
      field(usage.at('period', 'from'), '使用期間の初日', 'day'),
      field(usage.at('period', 'to'), '使用期間の最終日', 'day'),
      field(usage.at('fuelUnitPrice'), 'その月の燃料費調整単価', 'signed', rate),
      field(usage.at('fuelBlockAmount'), '最低料金の分の燃料費調整額', 'signed', { unit: '円' }),
      field(usage.at('addedUnitPrice'), 'その月の上乗せの単価', 'signed', rate),
      field(usage.at('surchargeUnitPrice'), 'その月の再エネ賦課金', 'amount', rate),
      field(usage.at('debitDiscount'), 'その月の口座振替割引', 'amount', { unit: '円' }),
    ]),
  ];
}

export const renderBillExamples = (prices: Place<PriceFile>): Markup =>
  folded(prices.page, '実際の請求額と照らし合わせる', () => [
    html`<p class="hint">入れた単価で計算し、1円でも違えばお知らせします。</p>`,
    list<Example>(prices.at('examples'), {
      name: '請求例',
      title: (_, index) => `請求例${index + 1}`,
      item: renderBillExample,
      add: adding(() => ({ name: '', plan: '', usage: { month: '', kwh: '' }, payable: '' })),
    }),
  ]);
