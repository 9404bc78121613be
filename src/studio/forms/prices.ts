import { html, nothing } from 'lit';
import { addMonths, type Month, todayInJapan } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import type { Amount } from '../../basics/money.js';
import type { Program } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import { japan } from '../../prices/price-book.js';
import type { DatedTariff, PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { monthsReached } from '../project/price-gaps.js';
import { freshId, inJapanese, plansIn, type Project } from '../project/project.js';
import { type Choices, chooser, field, renderFindings, select, ticks } from './fields.js';
import { adding, list, section } from './layout.js';
import { fuelPaste } from './paste-box.js';
import { Place } from './place.js';
import { monthsFields, renderTariff, STANDING_CHOICES, usualTiers } from './tariff.js';

const AREAS: Choices = [
  [undefined, '指定しない'],
  ...japan.areas!.flatMap(({ id, name }): Choices => (name ? [[id, inJapanese(name)]] : [])),
];
const MOST_MONTHS_OFFERED = 24;

/** The bill months that the campaigns reach, and the one after, when the full price is back. */
function monthsInUse(programs: (Program | undefined)[]): Month[] {
  const months = programs.flatMap((program) => (program ? monthsReached(program, todayInJapan()) : []));
  return [...new Set(months.flatMap((month) => [month, addMonths(month, 1)]))].sort();
}

function renderFuel(place: Place<NonNullable<PriceFile['fuel']>[0]>, months: Month[]): unknown {
  const byMonth = place.at<Record<Month, Amount>>('byMonth');
  const keys = [...new Set([...months.slice(0, MOST_MONTHS_OFFERED), ...Object.keys(byMonth.value)])].sort();
  const column = keys.map((month) => byMonth.at(month));
  const blocks = keys.map((month) => place.at('blockByMonth', month));
  const hasBlock = place.page.project.prices.data.tariffs?.some(
    ({ plan, basic }) => basic.block && place.value.plans.includes(plan),
  );
  return [
    ticks(
      place.at('plans'),
      'この単価を使うプラン',
      plansIn(place.page.project).map(({ id, name }) => [id, name]),
    ),
    fuelPaste(place),
    html`<div class="fields narrow">
      ${keys.map((month, index) => field(column[index]!, `${formatMonth(month, 'ja')}分`, 'signed', { unit: '円', column }))}
    </div>`,
    hasBlock
      ? html`<h4>最低料金の分の燃料費調整額</h4>
          <div class="fields narrow">
            ${keys.map((month, index) => field(blocks[index]!, `${formatMonth(month, 'ja')}分（最低料金の分）`, 'signed', { unit: '円', column: blocks }))}
          </div>`
      : nothing,
    select(place.at('standing'), '単価の根拠', STANDING_CHOICES),
  ];
}

function renderRider(place: Place, { campaigns }: Project): unknown {
  const options = campaigns.flatMap(({ data }) => questionOf(data, 'riders') ?? []).flatMap(optionsOf);
  return [
    select(place.at('rider'), 'オプション', [
      ...new Map(options.map(({ value, label }) => [value, inJapanese(label)])),
    ]),
    monthsFields(place),
    field(place.at('premiumPerKwh'), '割増', 'amount', { unit: '円/kWh' }),
    field(place.at('planDiscount'), 'セット割引', 'amount', { unit: '円/月' }),
    field(place.at('debitDiscount'), '口座振替割引', 'amount', { unit: '円/月' }),
  ];
}

export function renderPrices(prices: Place<PriceFile>, programs: (Program | undefined)[]): Markup {
  const { page, value } = prices;
  const { project } = page;
  const plans = plansIn(project);
  const months = monthsInUse(programs);
  const dated = { months: { first: months[0] ?? '', last: months.at(-1) ?? '' }, standing: 'official' } as const;
  const unpriced = plans.find(({ id }) => !value.tariffs?.some(({ plan }) => plan === id)) ?? {
    id: freshId('plan', project),
    name: '',
  };
  const [area, ...otherAreas] = value.areas ?? [];
  const gaps = renderFindings(new Place(page, ['prices', 'gaps']).takeFindings('単価のない月'), 'prices.gaps');
  const hasRiders = value.riders ?? project.campaigns.some(({ data }) => questionOf(data, 'riders'));

  const tariffs = section(
    'tariffs',
    'プランの単価',
    '登録すると、世帯の人数や使用量から、そのプランの単価で試算します。切り替え前のプランも登録すると、「今より安くなる？」に答えられます。',
    [
      otherAreas.length > 0 || area?.standIns
        ? nothing
        : chooser(
            'area',
            '供給エリア',
            AREAS,
            area?.id,
            (id?: string) => prices.at('areas').set(id && [{ id }]),
            html`<p class="hint">単価のない月は、このエリアの標準的な単価と使用量で目安を出します。</p>`,
          ),
      list<DatedTariff>(prices.at('tariffs'), {
        name: 'プランの単価',
        title: ({ plan }) => plans.find(({ id }) => id === plan)?.name || '新しいプラン',
        item: renderTariff,
        add: adding(() => ({
          plan: unpriced.id,
          name: unpriced.name,
          ...dated,
          basic: { byAmperes: {} },
          energy: usualTiers(),
        })),
      }),
    ],
  );
  const fuel = section(
    'fuel',
    '燃料費調整単価',
    '国の支援を差し引いた後の、1 kWhあたりの単価です。マイナスは「-」か「▲」を付けます。わからない月は空欄にします。',
    list<NonNullable<PriceFile['fuel']>[0]>(prices.at('fuel'), {
      name: '燃料費調整の表',
      title: (_, index) => `燃料費調整の表${index + 1}`,
      item: (table) => renderFuel(table, months),
      add: adding(() => ({ plans: plans.map(({ id }) => id), standing: 'official' as const, byMonth: {} })),
    }),
  );
  const surcharge = section(
    'surcharge',
    '再エネ賦課金',
    `${formatMonth(japan.surcharge!.at(-1)!.months.last!, 'ja')}分までは、はじめから入っています。`,
    list(prices.at('surcharge'), {
      name: '再エネ賦課金',
      item: (row) => [monthsFields(row), field(row.at('price'), '単価', 'amount', { unit: '円/kWh', required: true })],
      add: adding(() => ({ ...dated, months: { first: '', last: '' }, price: '' })),
    }),
  );
  const riders = hasRiders
    ? section(
        'riders',
        'オプションの料金',
        '',
        list(prices.at('riders'), {
          name: 'オプションの料金',
          title: (_, index) => `オプション${index + 1}`,
          item: (rider) => renderRider(rider, project),
          add: adding(() => ({ rider: '', ...dated })),
        }),
      )
    : nothing;
  return html`${gaps} ${renderFindings(prices.takeFindings('料金単価'), prices.id)} ${tariffs} ${fuel} ${surcharge}
  ${riders}`;
}
