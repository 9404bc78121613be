import { html, nothing } from 'lit';
import { todayInJapan } from '../../basics/calendar.js';
import type { Markup } from '../../widget/view.js';
import { download } from '../download.js';
import { field } from '../forms/fields.js';
import { button, section } from '../forms/layout.js';
import { Place } from '../forms/place.js';
import { nameOf } from '../project/project.js';
import { folderOf, linesToPaste } from '../publishing/pages.js';
import { countsText, type Desk, type Screen, screenOf, toneOf } from './desk.js';

async function makeZip({ page }: Desk): Promise<void> {
  try {
    const { publish } = await import('../publishing/publish.js');
    download(`denki-savings-${todayInJapan()}.zip`, publish(page.project) as Uint8Array<ArrayBuffer>);
    page.say(
      '公開用ファイルを作りました。ダウンロードのフォルダーに入っています。次回もこのzipを開いて使うので、保管してください。',
    );
  } catch (error) {
    page.say(
      `公開用ファイルを作れませんでした。通信状況を確かめて、ページを再読み込みしてください。入力内容は残っています。（${error}）`,
    );
  }
}

function renderChecklist({ page: { project }, review, go }: Desk): Markup {
  const screens: [Screen, string][] = [
    ...(project.campaigns.length > 0
      ? project.campaigns.map((draft, index): [Screen, string] => [index, nameOf(draft)])
      : [['start', 'キャンペーン'] as [Screen, string]]),
    ['prices', '料金単価'],
    ['company', '会社'],
  ];
  return html`<ul class="checklist">
    ${screens.map(([screen, name]) => {
      const findings = review.findings.filter((finding) => screenOf(finding) === screen);
      return html`<li>
        <b>${name}</b>
        <span class="status ${toneOf(findings)}">${countsText(findings) || '問題はありません'}</span>
        ${findings.length > 0 ? button('見る', () => go(screen), 'quiet') : nothing}
      </li>`;
    })}
  </ul>`;
}

export function renderPublishing(desk: Desk): Markup {
  const { page, review } = desk;
  const { company } = page.project;
  const tone = toneOf(review.findings);
  const press = (): void =>
    tone === 'error'
      ? page.say('「要修正」が残っているため、公開用ファイルは作れません。下書きは、いつでも保存できます。')
      : void makeZip(desk);
  const folder = folderOf(company);
  return html`${section('publish', '公開する', '', [
    renderChecklist(desk),
    field(new Place(page, ['company', 'siteUrl']), 'アップロード先のURL（決まっていれば）', 'url', {
      hint: '例：https://www.example.co.jp/waribiki/　貼り付け用の3行に入ります。',
    }),
    html`<div class="row">
      <button type="button" class="primary" aria-disabled=${tone === 'error'} @click=${press}>
        公開用ファイルを作る
      </button>
      <span class="hint"
        >${{ error: '「要修正」を直すと作れます。', warning: '「注意」は残っていても作れます。内容をお確かめください。', fine: '' }[tone]}</span
      >
    </div>`,
  ])}
  ${section(
    'upload',
    '作った後は',
    '',
    html`<ol class="steps">
      <li>
        zipを展開し、中身をすべて、https
        で見られるフォルダーにアップロードします。サイトのご担当者にzipを渡すだけでもかまいません。手順はzipの中の
        README.txt にもあります。
      </li>
      <li>お客さま向けページは <code>${folder}index.html</code> です。</li>
      <li>
        店頭タブレットでは
        <code>${folder}tablet/index.html</code> を一度開き、ホーム画面に追加します。その後は圏外でも使えます。
      </li>
      <li>
        今あるページに載せるには、次の3行を貼り付けます。<textarea
          class="json"
          rows="4"
          readonly
          aria-label="貼り付け用の3行"
          .value=${linesToPaste(company)}
        ></textarea>
      </li>
      <li>内容を変えたら、同じ場所に上書きします。タブレットは、お客さまの合間に新しい内容へ切り替わります。</li>
    </ol>`,
  )}`;
}
