import { html } from 'lit';
import { todayInJapan } from '../../basics/calendar.js';
import { InputError } from '../../basics/input-error.js';
import type { Markup } from '../../widget/view.js';
import { download } from '../download.js';
import { editionOf } from '../project/built.js';
import { inClerksWords } from '../project/clerks-words.js';
import { blocksPublishing, countsText } from '../project/finding.js';
import type { Desk } from './desk.js';

const EDITION_NOTE =
  '版は、燃料費調整単価を入れただけでも変わり、確認書も新しい版になります。署名をもらい直すかどうかは、社内の決まりに従ってください。';

async function makeZip({ page, notePublished }: Desk): Promise<void> {
  try {
    const { publish } = await import('../publishing/publish.js');
    download(`denki-savings-${todayInJapan()}.zip`, publish(page.project) as Uint8Array<ArrayBuffer>);
    notePublished(page.project);
    page.say(
      `公開用ファイル（版 ${editionOf(page.project)}）を作りました。ダウンロードのフォルダーに入っています。次回もこのzipを開いて使うので、保管してください。${EDITION_NOTE}`,
    );
  } catch (error) {
    if (error instanceof InputError)
      return page.say(`後で開けないファイルになるため、作りませんでした。${inClerksWords(error.issues[0]!)}。`);
    page.say(
      `公開用ファイルを作れませんでした。通信状況を確かめて、ページを再読み込みしてください。入力内容は残っています。（${error}）`,
    );
  }
}

export function renderPublishButton(desk: Desk): Markup {
  const { findings } = desk.review;
  const isBlocked = blocksPublishing(findings);
  const press = (): void =>
    isBlocked
      ? desk.page.say(
          '「要修正」か「未入力」が残っているため、公開用ファイルは作れません。下書きは、いつでも保存できます。',
        )
      : void makeZip(desk);
  return html`<div class="row">
    <button type="button" class="primary" aria-disabled=${isBlocked} @click=${press}>公開用ファイルを作る</button>
    <span class="hint"
      >${isBlocked ? '「要修正」と「未入力」がなくなると作れます。' : `${findings.length > 0 ? `${countsText(findings)}は、残っていても作れます。` : ''}版 ${editionOf(desk.page.project)}`}</span
    >
  </div>`;
}
