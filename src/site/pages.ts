import { hasEnglish } from '../format/texts.js';
import type { Context } from '../interview/state/state.js';
import { ja } from '../widget/wording/ja.js';
import { CANNOT_LOAD, NOTE, type Opening } from './browser/shared.js';
import { type Company, folderOf } from './company.js';
import { firstQuestion } from './first-question.js';
import { descriptionOf, firstScreen } from './first-screen.js';
import { escaped } from './markup.js';
import type { Site } from './site.js';

/** Paths from the site's folder. */
interface Links {
  loader: string;
  parts: string[];
  logo?: string;
}

const STYLE = `@page { size: A4; margin: 12mm; }
body { margin: 0; color: #1b2528; font-family: 'Hiragino Sans', 'Noto Sans JP', 'Noto Sans CJK JP', 'Yu Gothic UI', Meiryo, system-ui, sans-serif; line-height: 1.65; }
header, main, footer { max-width: var(--width); margin: auto; }
header, footer { box-sizing: border-box; padding: 0.5rem clamp(0.875rem, 3vw, 2rem); }
header { display: flex; align-items: center; justify-content: space-between; }
header button { min-height: 44px; border: 0; background: none; color: var(--denki-accent); font: inherit; text-decoration: underline; }
output { display: block; padding: 0.5rem 0.875rem; }
main { min-height: 100vh; }
h1 { display: flex; align-items: center; gap: 0.6rem; margin: 0; font-size: 1.1rem; }
h1 img { width: min(55vw, 13rem); height: 2.2rem; object-fit: contain; object-position: left; }
footer { padding-block: 1.5rem; font-size: 0.9rem; white-space: pre-line; }
@media print { header, footer { display: none; } main { min-height: 0; } }`;

/**
 * Fetches the loader again until it has run, since an upload may have left it missing or half written. A host may also
 * redirect /w/index.html to /w, from which every relative URL would miss, so such an address is tried as a folder too.
 */
const keepTrying = (up: string): string => String.raw`{
const path = location.pathname;
const togglePath = () => /\/$|\.html?$/.test(path) || history.replaceState(history.state, '', (location.pathname === path ? path + '/' : path) + location.search + location.hash);
const retry = (tries) => {
  if (window.denkiSite) return;
  if (tries === 2) document.querySelector('denki-savings').appendChild(document.createElement('${NOTE}')).append('${CANNOT_LOAD}');
  togglePath();
  const later = () => setTimeout(retry, Math.min(30000, 500 * 2 ** tries), tries + 1);
  document.head.append(Object.assign(document.createElement('script'), { src: '${up}offers.js?' + Date.now(), onload: later, onerror: later }));
};
togglePath();
addEventListener('load', () => retry(0));
}`;

/** Remembers a tap on the first screen, for the widget to act on when it comes. A card's button says so, and any other is marked. */
const KEEP_TAP = `addEventListener('click',e=>{const b=e.composedPath().find(n=>n.dataset?.tap);if(!b)return;const r=b.getRootNode();r.host.dataset.tapped=b.dataset.tap;if(b.closest('.card'))b.textContent='${ja.loading}';else for(const o of r.querySelectorAll('[data-tap]'))o.style.outline=o===b?'3px solid var(--accent)':''})`;

const LANGUAGE_SWITCH = `<button onclick="const w=document.querySelector('denki-savings'),en=w.lang!=='en';w.lang=en?'en':'ja';this.textContent=en?'日本語':'English'">English</button>`;

interface Page {
  title: string;
  /** The way from the page to the site's folder. */
  up: string;
  width: string;
  head: string;
  /** Beside the company's name. */
  tools?: string;
  body: string;
}

/** The byte-order mark outranks a host that declares every page to be Shift_JIS. */
const pageOf = (
  { name, colour, savingColour }: Company,
  { loader, parts, logo }: Links,
  { title, up, width, head, tools = '', body }: Page,
): string =>
  `\ufeff<!doctype html>
<html lang="ja">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}｜${escaped(name)}</title>
<script>${keepTrying(up)}</script>
${head}
<link rel="icon" href="${up}tablet/icon-192.png">
<style>
:root { --width: ${width}; --denki-accent: ${escaped(colour)};${savingColour ? ` --denki-saving: ${escaped(savingColour)};` : ''} }
${STYLE}
</style>
</head>
<body>
<header><h1>${logo ? `<img src="${up}${logo}" alt="${escaped(name)}">` : escaped(name)}</h1>${tools}</header>
${body}
<script async src="${up}${loader}"></script>
${parts.map((part) => `<link rel="preload" as="script" href="${up}parts/${part}">`).join('\n')}
</body>
</html>
`;

export function customerPage(site: Site, context: Context, links: Links, opening: Opening): string {
  const { company } = site;
  const title = context.startsWithHome ? '電気料金の試算' : ja.title;
  const description = descriptionOf(context, opening.example);
  const folder = folderOf(company);
  const preview = {
    type: 'website',
    locale: 'ja_JP',
    title: `${title}｜${company.name}`,
    description,
    ...(folder && { url: `${folder}index.html`, image: folder + (opening.picture ?? 'tablet/icon-512.png') }),
  };
  return pageOf(company, links, {
    title,
    up: '',
    width: '64rem',
    head: `<meta name="description" content="${escaped(description)}">
${Object.entries(preview)
  .map(([key, text]) => `<meta property="og:${key}" content="${escaped(text)}">`)
  .join('\n')}
<script>${KEEP_TAP}</script>`,
    tools: site.programs.some(hasEnglish) ? LANGUAGE_SWITCH : '',
    body: `<main><denki-savings data-offers data-own-page history>${context.startsWithHome ? firstQuestion(company, context, opening) : firstScreen(context)}</denki-savings>
<noscript>試算には JavaScript が必要です。</noscript></main>
${company.contact ? `<footer><b>お問い合わせ</b>\n${escaped(company.contact)}</footer>` : ''}`,
  });
}

export const tabletPage = ({ company }: Site, links: Links): string =>
  pageOf(company, links, {
    title: '店頭用 割引試算',
    up: '../',
    width: '90rem',
    // Without `use-credentials`, a manifest is asked for with no password, even from the page's own site.
    head: `<meta name="robots" content="noindex">
<link rel="manifest" href="manifest.json" crossorigin="use-credentials">
<link rel="apple-touch-icon" href="icon-192.png">`,
    tools: '<small hidden>圏外ではまだ使えません</small>',
    body: `<main><denki-savings data-offers data-own-page mode="staff" idle-timeout="300"></denki-savings></main>
<script defer src="tablet.js"></script>`,
  });

export const appManifest = ({ name, colour }: Company, sides: string[]): string =>
  JSON.stringify({
    name: `${name} 割引試算`,
    short_name: '割引試算',
    lang: 'ja',
    start_url: 'index.html',
    display: 'standalone',
    theme_color: colour,
    background_color: '#ffffff',
    icons: sides.map((side) => ({ src: `icon-${side}.png`, sizes: `${side}x${side}`, type: 'image/png' })),
  });
