import { html, nothing } from 'lit';
import { addMonths, type Month, monthOf, monthsFrom, todayInJapan } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { japan } from '../../prices/price-book.js';
import type { FuelEntry, PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { bundledPlanName, fuelEntryLines } from '../approval/fuel-wording.js';
import { isMonthlyTable } from '../editing/fuel.js';
import { inJapanese, ownPlans } from '../project/project.js';
import { field, renderFindings, select, ticks } from './fields.js';
import { adding, list, section } from './layout.js';
import { fuelPaste } from './paste-box.js';
import type { Place } from './place.js';
import { readOnly } from './read-only.js';
import { monthsFields, STANDING_CHOICES } from './tariff.js';

const MONTHS_BACK = 5;

/** A retailer announces a month's price one or two months ahead. */
const comingMonths = (): Month[] => [1, 2].map((ahead) => addMonths(monthOf(todayInJapan()), ahead));

function monthFields(table: Place<FuelEntry>, months: Month[]): Markup {
  const { tariffs = [] } = table.page.project.prices.data;
  const hasBlock =
    table.value.blockByMonth ?? tariffs.some(({ plan, basic }) => basic.block && table.value.plans.includes(plan));
  const box = (month: Month, key: string, aside: string, unit: string): Markup =>
    field(table.at(key, month), `${formatMonth(month, 'ja')}分${aside}`, 'signed', {
      unit,
      column: months.map((one) => table.at(key, one)),
    });
  const boxes = months.map((month) => {
    const rate = box(month, 'byMonth', '', '円/kWh');
    return hasBlock
      ? html`<div class="pair">${rate}${box(month, 'blockByMonth', '（最低料金の分）', '円')}</div>`
      : rate;
  });
  return html`<div class="fields">${boxes}</div>`;
}

function renderTable(table: Place<FuelEntry>): unknown {
  const now = monthOf(todayInJapan());
  const held = Object.keys({ ...table.value.byMonth, ...table.value.blockByMonth });
  const months = [...new Set([...monthsFrom(addMonths(now, -MONTHS_BACK), now), ...held])]
    .filter((month) => !comingMonths().includes(month))
    .sort();
  return [
    ticks(
      table.at('plans'),
      'この単価を使うプラン',
      table.page.project.plans.map(({ id, name }) => [id, inJapanese(name)]),
    ),
    fuelPaste(table),
    monthFields(table, months),
    select(table.at('standing'), '単価の根拠', STANDING_CHOICES),
  ];
}

/** The id of the first field that the monthly update would fill. */
export function nextFuelField({ fuel = [] }: PriceFile): string {
  const [months, at] = [comingMonths(), fuel.findIndex(isMonthlyTable)];
  return `prices.data.fuel.${at}.byMonth.${months.find((month) => !fuel[at]?.byMonth?.[month]) ?? months[0]}`;
}

/** The monthly update comes first, with `publishButton` beside it. */
export function renderFuel(prices: Place<PriceFile>, publishButton: Markup): Markup {
  const { project } = prices.page;
  const { fuel: tables = [], tariffs = [] } = prices.value;
  const planName = (id: string): string =>
    inJapanese(project.plans.find((plan) => plan.id === id)?.name) || (bundledPlanName(id) ?? id);
  const needsTable = (id: string): boolean =>
    !tables.some(({ adds, plans }) => !adds && plans.includes(id)) &&
    !tariffs.findLast(({ plan }) => plan === id)?.noFuelAdjustment;
  const namesOf = ({ plans }: FuelEntry): string =>
    project.plans.flatMap(({ id, name }) => (plans.includes(id) ? inJapanese(name) : [])).join('・');
  const gaps = renderFindings(prices.at('fuel', 'gaps').takeFindings('単価のない月'), 'prices.data.fuel.gaps');
  const coming = section(
    'coming',
    '来月の燃料費調整単価',
    '国の支援を差し引いた後の、税込みの単価です。マイナスは「-」か「▲」を付けます。まだ決まっていない月は空欄にします。',
    [
      tables.map((table, index) =>
        isMonthlyTable(table)
          ? html`<h4>${namesOf(table)}</h4>
              ${monthFields(prices.at('fuel', index), comingMonths())}`
          : nothing,
      ),
      tables.some(({ adds, byMonth }) => adds && byMonth)
        ? html`<p class="hint">
            月ごとに変わる上乗せの料金は、ここには入れません。「プランと単価」の「JSON」で更新します。
          </p>`
        : nothing,
      publishButton,
    ],
  );
  const all = section(
    'fuel',
    'これまでの単価',
    '',
    list<FuelEntry>(prices.at('fuel'), {
      name: '燃料費調整の表',
      title: ({ adds, name }, index) => (adds ? inJapanese(name) || '上乗せの料金' : `燃料費調整の表${index + 1}`),
      item: (entry) =>
        isMonthlyTable(entry.value) ? renderTable(entry) : readOnly(fuelEntryLines(entry.value, planName)),
      add: adding((): FuelEntry => ({
        plans: ownPlans(project)
          .map(({ id }) => id)
          .filter(needsTable),
        standing: 'official',
        byMonth: {},
      })),
    }),
  );
  const surcharge = section(
    'surcharge',
    '再エネ賦課金',
    `${formatMonth(japan.surcharge!.at(-1)!.months.last!, 'ja')}分までは、はじめから入っています。`,
    list(prices.at('surcharge'), {
      name: '再エネ賦課金',
      item: (row) => [monthsFields(row), field(row.at('price'), '単価', 'amount', { unit: '円/kWh', required: true })],
      add: adding(() => ({ standing: 'official', months: { first: '', last: '' }, price: '' })),
    }),
  );
  return html`${tables.some(isMonthlyTable) ? coming : nothing} ${gaps} ${all} ${surcharge}`;
}
