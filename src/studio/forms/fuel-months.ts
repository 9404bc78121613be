import { html } from 'lit';
import { addMonths, type Month, monthOf, monthsFrom, todayInJapan } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import type { FuelTable } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { field } from './fields.js';
import type { Place } from './place.js';

const MONTHS_BACK = 5;

export const thisMonth = (): Month => monthOf(todayInJapan());

/** A retailer announces a month's price one or two months ahead. */
export const comingMonths = (): Month[] => [1, 2].map((ahead) => addMonths(thisMonth(), ahead));

/** The last few months, and any other that the table has, but for the coming ones. */
export const otherMonths = ({ byMonth, blockByMonth }: Partial<FuelTable>): Month[] =>
  [
    ...new Set([
      ...monthsFrom(addMonths(thisMonth(), -MONTHS_BACK), thisMonth()),
      ...Object.keys({ ...byMonth, ...blockByMonth }),
    ]),
  ]
    .filter((month) => !comingMonths().includes(month))
    .sort();

/** A price per kWh for each month, and with `hasBlock` the amount on a 最低料金 beside it. */
export function monthFields(table: Place, months: Month[], hasBlock?: unknown): Markup {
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
