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
   電波のある場所で一度開き、ホーム画面に追加してください。「圏外ではまだ使えません」が消えれば、圏外でも使えます。
4. 今あるページに載せるには、次の3行を貼り付けます。

${linesToPaste(company)}

内容を変えるときは、このzipをキャンペーン作成ツールの「開く」で開き、作り直したものを同じ場所に上書きします。
前のファイルは、消さずに残してかまいません。
このフォルダーでは、サーバーやCDNの「JavaScriptの縮小・最適化」を切ってください。ファイルが書き換わると、タブレットが更新されません。
`.replaceAll('\n', '\r\n');
