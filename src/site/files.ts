import { checksum } from '../basics/checksum.js';
import { contextOf, editionScript, firstParts } from './edition.js';
import { exampleOf } from './example.js';
import { instructions } from './instructions.js';
import { appManifest, customerPage, tabletPage } from './pages.js';
import { qrFiles } from './qr-files.js';
import type { Files, Scripts, Site } from './site.js';
import { workerFor } from './tablet/kept.js';

const bytesOf = (dataUrl: string): Uint8Array =>
  Uint8Array.from(atob(dataUrl.split(',')[1]!), (byte) => byte.charCodeAt(0));

/**
 * Everything that a retailer uploads. All that changes with an edition is in edition.js, and all that it names has a hash
 * in its name, so no order of upload can mix two editions. `icons` are PNG data URLs, by their side.
 */
export function siteFiles(site: Site, scripts: Scripts, icons: Record<number, string>): Files {
  const { company } = site;
  const logo = company.logo && `logo-${checksum(company.logo)}.png`;
  const context = contextOf(site);
  const parts = firstParts(context, scripts.parts);
  const picture = context.startsWithHome && company.picture ? `picture-${checksum(company.picture)}.jpg` : undefined;
  const opening = { picture, example: context.startsWithHome ? exampleOf(context) : undefined };
  const links = { logo, parts, loader: `offers.js?${checksum(scripts.loader)}` };
  const offline: Files = {
    'offers.js': scripts.loader,
    'edition.js': editionScript(site, { parts, logo, ...opening }),
    ...Object.fromEntries(scripts.parts.map(({ name, code }) => [`parts/${name}`, code])),
    ...(logo && { [logo]: bytesOf(company.logo!) }),
    'tablet/index.html': tabletPage(site, links),
    'tablet/tablet.js': scripts.tablet,
    'tablet/manifest.json': appManifest(company, Object.keys(icons)),
    ...Object.fromEntries(Object.entries(icons).map(([side, icon]) => [`tablet/icon-${side}.png`, bytesOf(icon)])),
  };
  return {
    'README.txt': instructions(site),
    'index.html': customerPage(site, context, links, opening),
    ...(picture && { [picture]: bytesOf(company.picture!) }),
    ...offline,
    // Retailers have pasted both names, and either is enough.
    'denki-savings.min.js': scripts.loader,
    // In the tablet's own folder, so that it never stands between a browser and the customers' page.
    'tablet/sw.js': workerFor(offline, '../', scripts.worker),
    ...qrFiles(company),
    'THIRD-PARTY.md': scripts.licences,
  };
}
