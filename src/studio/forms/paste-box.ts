import { html } from 'lit';
import type { Markup } from '../../widget/view.js';
import type { Pasted } from '../editing/pasted-prices.js';
import { Place } from './place.js';

/** A box for a table copied from a spreadsheet. Lines that were not understood stay in it. */
export function pasteBox<T>(place: Place<T>, example: string, read: (text: string, value: T) => Pasted<T>): Markup {
  const id = `${place.id}:paste`;
  const take = (event: Event): void => {
    const box = (event.target as Element).closest('details')!.querySelector('textarea')!;
    const { value, count, unread } = read(box.value, place.value);
    if (count > 0) {
      place.set(value);
      box.value = unread.join('\n');
    }
    const left = unread.length > 0 ? `読めなかった${unread.length}行は、欄に残してあります。` : '';
    place.page.say(
      count > 0
        ? `${count}件の単価を読み取りました。値をお確かめください。${left}`
        : '単価を読み取れませんでした。1行に、見出しと単価を1つずつ入れてください。',
    );
  };
  return html`<details>
    <summary>表計算ソフトから貼り付ける</summary>
    <div class="field text">
      <label for=${id}>見出しと単価の表</label><textarea id=${id} rows="5" placeholder=${example}></textarea>
    </div>
    <p><button type="button" @click=${take}>読み取る</button></p>
  </details>`;
}
