import { editionOf, fileOf } from '../studio/project/built.js';
import type { Company, Project } from '../studio/project/project.js';

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** JSON in ASCII, which a page in any encoding reads alike. */
const asciiJson = (data: unknown): string =>
  JSON.stringify(data).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Gives the widget the campaigns. As a script it needs no CORS header and works from a folder on disk, and the lines
 * pasted into a site stay the same from season to season.
 */
export function offersScript(project: Project): string {
  const { company, campaigns, prices } = project;
  const programs = campaigns.map(({ data }) => fileOf(data));
  const settings = {
    data: [...programs, fileOf(prices.data)],
    programs: programs.map(({ id }) => id),
    shopName: company.name,
    shopContact: company.contact,
    shopRegistration: company.registration,
    edition: editionOf(project),
  };
  return `// Made by the denki-savings studio. To change it, open the zip there.
for (const widget of document.querySelectorAll('denki-savings[data-offers]')) {
  const page = new URL('index.html', document.currentScript.src);
  Object.assign(widget, ${asciiJson(settings)});
  widget.source ??= new URLSearchParams(location.search).get('from');
  if (page.protocol !== 'file:') widget.shareUrl = page.href;
  widget.style.setProperty('--denki-accent', ${asciiJson(company.colour)});
}
`;
}

/** `folder` ends in a slash, or is empty. The campaigns come first, so that the bundled ones never show. */
const widgetLines = (folder: string, attributes = '', query = ''): string =>
  `<denki-savings data-offers${attributes}></denki-savings>
<script src="${folder}offers.js${query}"></script>
<script src="${folder}denki-savings.min.js${query}"></script>`;

const UNKNOWN_FOLDER = '（アップロード先のURL）/';

export const folderOf = ({ siteUrl }: Company): string =>
  siteUrl ? siteUrl.replace(/[?#].*/, '').replace(/\/(index\.html?)?$/, '') + '/' : UNKNOWN_FOLDER;

export const linesToPaste = (company: Company): string => widgetLines(escaped(folderOf(company)));

const STYLE = `@page { size: A4; margin: 12mm; }
body { margin: 0; color: #1b2528; font-family: 'Hiragino Sans', 'Noto Sans JP', 'Noto Sans CJK JP', 'Yu Gothic UI', Meiryo, system-ui, sans-serif; line-height: 1.65; }
header, main, footer { max-width: var(--width); margin: auto; }
header, footer { box-sizing: border-box; padding: 0.5rem clamp(0.875rem, 3vw, 2rem); }
h1 { display: flex; align-items: center; gap: 0.6rem; margin: 0; font-size: 1.1rem; }
h1 img { max-width: 40vw; height: 2.2rem; object-fit: contain; }
footer { padding-block: 1.5rem; font-size: 0.9rem; white-space: pre-line; }
@media print { header, footer { display: none; } }`;

function pageOf(
  { name, logo }: Company,
  title: string,
  folder: string,
  width: string,
  head: string,
  body: string,
): string {
  return `<!doctype html>
<html lang="ja">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}｜${escaped(name)}</title>
<link rel="icon" href="${folder}tablet/icon-192.png">
${head}
<style>
:root { --width: ${width}; }
${STYLE}
</style>
</head>
<body>
<header><h1>${logo ? `<img src="${folder}logo.png" alt="">` : ''}${escaped(name)}</h1></header>
${body}
</body>
</html>
`;
}

/** `edition` changes with each upload, so that no browser keeps last season's campaigns. */
export const customerPage = (company: Company, edition: string): string =>
  pageOf(
    company,
    '電気料金の割引を調べる',
    '',
    '64rem',
    '',
    `<main>\n${widgetLines('', ' history', `?${edition}`)}\n</main>\n${company.contact ? `<footer><b>お問い合わせ</b>\n${escaped(company.contact)}</footer>` : ''}`,
  );

export const tabletPage = (company: Company, edition: string): string =>
  pageOf(
    company,
    '店頭用 割引試算',
    '../',
    '90rem',
    '<meta name="robots" content="noindex">\n<link rel="manifest" href="manifest.json">\n<link rel="apple-touch-icon" href="icon-192.png">',
    `<main>\n${widgetLines('../', ' mode="staff" idle-timeout="300"', `?${edition}`)}\n</main>\n<script src="tablet.js?${edition}"></script>`,
  );

export const ICON_SIDES = [192, 512];

export const appManifest = ({ name, colour }: Company): string =>
  JSON.stringify({
    name: `${name} 割引試算`,
    short_name: '割引試算',
    lang: 'ja',
    start_url: 'index.html',
    display: 'standalone',
    theme_color: colour,
    background_color: '#ffffff',
    icons: ICON_SIDES.map((side) => ({ src: `icon-${side}.png`, sizes: `${side}x${side}`, type: 'image/png' })),
  });

/** With a byte-order mark and Windows line ends, for Notepad. */
export const instructions = (company: Company, edition: string): string =>
  `\ufeff${company.name} 割引試算の公開用ファイル（版 ${edition}）

1. このフォルダーの中身をすべて、https で見られる場所にアップロードします。
2. お客さま向けページ：${folderOf(company)}index.html
3. 店頭タブレット：${folderOf(company)}tablet/index.html
   電波のある場所で一度開き、ホーム画面に追加してください。その後は圏外でも使えます。
4. 今あるページに載せるには、次の3行を貼り付けます。

${linesToPaste(company)}

内容を変えるときは、このzipをキャンペーン作成ツールの「開く」で開き、作り直したものを同じ場所に上書きします。
`.replaceAll('\n', '\r\n');
