import { html, render } from 'lit';
import type { Markup } from '../../widget/view.js';
import { button } from '../forms/layout.js';
import type { Replaced } from '../project/draft-storage.js';

/** The first button has the focus, so Enter and Escape both mean no. */
function ask(parent: HTMLElement, title: string, text: string, yes: string): Promise<boolean> {
  const dialog = parent.appendChild(document.createElement('dialog'));
  dialog.setAttribute('aria-labelledby', 'question:title');
  render(
    html`<form method="dialog">
      <h2 id="question:title">${title}</h2>
      <p>${text}</p>
      <div class="row"><button>やめる</button><button class="primary" value="yes">${yes}</button></div>
    </form>`,
    dialog,
  );
  dialog.showModal();
  return new Promise((answer) =>
    dialog.addEventListener('close', () => {
      dialog.remove();
      answer(dialog.returnValue === 'yes');
    }),
  );
}

export const askToReplace = (parent: HTMLElement, what: string): Promise<boolean> =>
  ask(
    parent,
    'まだ公開していない変更があります',
    `今の下書きを、${what}の内容に置き換えますか？　今の下書きはこのブラウザーに残り、画面の上の「この下書きに戻す」で戻せます。残せないときは、ファイルに保存します。`,
    '置き換える',
  );

export const askToDiscard = (parent: HTMLElement): Promise<boolean> =>
  ask(parent, '前の下書きを削除しますか？', 'まだ公開していない内容です。削除すると、戻せません。', '削除する');

const timeOf = (at: number): string =>
  new Date(at).toLocaleString('ja-JP', { dateStyle: 'long', timeStyle: 'short', timeZone: 'Asia/Tokyo' });

export const renderReplaced = (
  drafts: Replaced[],
  restore: (draft: Replaced) => void,
  discard: (draft: Replaced) => void,
): Markup =>
  html`${drafts.map(
    (draft) =>
      html`<p class="replaced row">
        <span>${timeOf(draft.at)}に置き換えた、未公開の下書きがあります${draft.name && `（${draft.name}）`}。</span>
        ${button('この下書きに戻す', () => restore(draft), 'quiet')}
        ${button('この下書きを削除', () => discard(draft), 'quiet')}
      </p>`,
  )}`;
