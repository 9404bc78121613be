import { html, nothing } from 'lit';
import { todayInJapan } from '../../basics/calendar.js';
import type { Company } from '../../site/company.js';
import { folderText, linesToPaste } from '../../site/instructions.js';
import { qrLinks } from '../../site/qr-files.js';
import { qrCode } from '../../widget/result/qr-code.js';
import type { Markup } from '../../widget/view.js';
import { download } from '../download.js';
import { field } from '../forms/fields.js';
import { adding, button, list, section } from '../forms/layout.js';
import { Place } from '../forms/place.js';
import { editionOf } from '../project/built.js';
import { blocksPublishing, countsText, toneOf } from '../project/finding.js';
import { type Desk, nameOfScreen, type Screen, screenOf } from './desk.js';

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

export function renderChecklist({ page: { project }, review, go }: Desk): Markup {
  const screens: Screen[] = [
    'company',
    'prices',
    'fuel',
    ...(project.campaigns.length > 0 ? project.campaigns.keys() : ['start' as const]),
  ];
  return html`<ul class="checklist">
    ${screens.map((screen) => {
      const findings = review.findings.filter((finding) => screenOf(finding) === screen);
      return html`<li>
        <b>${nameOfScreen(screen, project)}</b>
        <span class="status ${toneOf(findings)}">${countsText(findings) || '問題はありません'}</span>
        ${findings.length > 0 ? button('見る', () => go(screen), 'quiet') : nothing}
      </li>`;
    })}
  </ul>`;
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
