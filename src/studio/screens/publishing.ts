import { html } from 'lit';
import type { Company } from '../../site/company.js';
import { folderText, linesToPaste } from '../../site/instructions.js';
import { qrLinks } from '../../site/qr-files.js';
import { qrCode } from '../../widget/result/qr-code.js';
import type { Markup } from '../../widget/view.js';
import { field } from '../forms/fields.js';
import { adding, list, section } from '../forms/layout.js';
import { Place } from '../forms/place.js';
import type { Desk } from './desk.js';
import { renderChecklist } from './findings.js';
import { renderPublishButton } from './publish-button.js';

function renderQrCodes(company: Place<Company>): Markup {
  const codes = qrLinks(company.value).map(
    ({ name, link }) =>
      html`<figure>
        ${qrCode(link, `${name}のQRコード`)}
        <figcaption>${name}</figcaption>
      </figure>`,
  );
  return section(
    'qr',
    'お店やチラシのQRコード',
    'アップロード先のURLを入れると、QRコードの画像がzipの qr フォルダーに入ります。名前ごとに作ると、どこから来たお申込みかを見分けられます。',
    [
      list<string>(company.at('sources'), {
        name: 'お店・チラシ',
        item: (source, index) => field(source, `お店・チラシの名前${index + 1}`, 'text', { required: true }),
        add: adding(() => ''),
      }),
      html`<div class="row">${codes}</div>`,
    ],
  );
}

export function renderPublishing(desk: Desk): Markup {
  const { page } = desk;
  const { company } = page.project;
  const folder = folderText(company);
  return html`${section('publish', '公開する', '', [
    renderChecklist(desk),
    field(new Place(page, ['company', 'siteUrl']), 'アップロード先のURL（決まっていれば）', 'url', {
      hint: '例：https://www.example.co.jp/waribiki/　貼り付け用の3行に入ります。',
    }),
    renderPublishButton(desk),
  ])}
  ${renderQrCodes(new Place(page, ['company']))}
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
        <code>${folder}tablet/index.html</code>
        を開いてホーム画面に追加し、電波のある場所でアイコンから一度開きます。その後は圏外でも使えます。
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
