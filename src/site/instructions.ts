import { type Company, folderOf } from './company.js';
import { escaped } from './markup.js';
import type { Site } from './site.js';

export const folderText = (company: Company): string => folderOf(company) ?? '（アップロード先のURL）/';

/** They stay the same from season to season. */
export const linesToPaste = (company: Company): string =>
  `<denki-savings data-offers></denki-savings>
<script src="${escaped(folderText(company))}offers.js"></script>
<script src="${escaped(folderText(company))}denki-savings.min.js"></script>`;

/** With a byte-order mark and Windows line ends, for Notepad. */
export const instructions = ({ company, edition }: Site): string =>
  `\ufeff${company.name} 割引試算の公開用ファイル（版 ${edition}）

1. このフォルダーの中身をすべて、https で見られる場所にアップロードします。順番は問いません。
2. お客さま向けページ：${folderText(company)}index.html
3. 店頭タブレット：${folderText(company)}tablet/index.html
   (1) 電波のある場所で開き、ホーム画面に追加します（iPadでは、Safariの共有ボタンから）。
   (2) 電波のある場所で、ホーム画面のアイコンから一度開きます。iPadでは、アイコンから開くアプリの保存場所がSafariとは別のためです。
   (3) その画面の右上に「圏外ではまだ使えません」と出ていなければ、圏外でも使えます。また出たときは、電波のある場所で開き直してください。
4. 今あるページに載せるには、次の3行を貼り付けます。

${linesToPaste(company)}

内容を変えるときは、このzipをキャンペーン作成ツールの「開く」で開き、作り直したものを同じ場所に上書きします。
前のファイルは、消さずに残してかまいません。
このフォルダーでは、サーバーやCDNの「JavaScriptの縮小・最適化」と「画像の圧縮・最適化」を切ってください。ファイルが書き換わると、タブレットが更新されず、圏外で使う準備もできません。
`.replaceAll('\n', '\r\n');
