import { strToU8, zipSync } from 'fflate';
import { code as tablet } from 'virtual:script/tablet';
import { code as widget, licences } from 'virtual:script/widget';
import { code as worker } from 'virtual:script/worker';
import { checksum } from '../../basics/checksum.js';
import { editionOf } from '../project/built.js';
import type { Project } from '../project/project.js';
import { sourceFiles } from '../project/site-file.js';
import { bytesOfPng, iconFor } from './images.js';
import { appManifest, customerPage, ICON_SIDES, instructions, offersScript, tabletPage } from '../../site/pages.js';
import { qrFiles } from '../../site/qr-files.js';

/** Everything that a retailer uploads. The project has no errors. */
export function publish(project: Project): Uint8Array {
  const { company } = project;
  const offers = offersScript(project);
  const edition = checksum(offers + widget + tablet + JSON.stringify(company));
  const offline: Record<string, string | Uint8Array> = {
    'denki-savings.min.js': widget,
    'offers.js': offers,
    ...(company.logo && { 'logo.png': bytesOfPng(company.logo) }),
    'tablet/index.html': tabletPage(company, edition),
    'tablet/tablet.js': tablet,
    'tablet/manifest.json': appManifest(company),
    ...Object.fromEntries(ICON_SIDES.map((side) => [`tablet/icon-${side}.png`, bytesOfPng(iconFor(company, side))])),
  };
  const kept = Object.keys(offline).map((path) => ({ url: `../${path}`, revision: edition }));
  const files = {
    'README.txt': instructions(company, editionOf(project)),
    'index.html': customerPage(company, edition),
    ...sourceFiles(project),
    ...qrFiles(company),
    ...offline,
    // In the tablet's own folder, so that it never stands between a browser and the customers' page.
    'tablet/sw.js': `self.KEPT = ${JSON.stringify(kept)};\n${worker}`,
    'THIRD-PARTY.md': licences,
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content]),
    ),
  );
}
