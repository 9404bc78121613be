import { html } from 'lit';
import type { BillSpot } from '../../format/program.js';
import type { Markup, View } from '../view.js';

// In Japanese whatever the language, as on the paper. No figure is shown, so none can be taken for a price.
const ROWS: [BillSpot, string, string][] = [
  ['plan', 'ご契約種別', '○○プラン'],
  ['contract', 'ご契約容量', '○○ A・kVA'],
  ['reading', '検針日', '○月○日'],
  ['kwh', 'ご使用量', '○○○ kWh'],
  ['total', 'ご請求額', '○,○○○円'],
  ['lines', '内訳　基本料金', '○○○円'],
  ['lines', '　　　電力量料金', '○,○○○円'],
];

/** A small 検針票 with the wanted line ringed. */
export const renderBillDrawing = ({ t }: View, spot: BillSpot): Markup =>
  html`<figure>
    <div class="slip" lang="ja" role="img" aria-label=${ROWS.find(([at]) => at === spot)![1]}>
      <b>電気ご使用量のお知らせ</b>
      ${ROWS.map(([at, name, value]) => html`<p class=${at === spot ? 'here' : ''}><span>${name}</span><span>${value}</span></p>`)}
    </div>
    <figcaption class="muted">${t.onBill}</figcaption>
  </figure>`;
