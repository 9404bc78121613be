import { strToU8, zipSync } from 'fflate';
import { scripts } from 'virtual:site-scripts';
import { todayInJapan } from '../../basics/calendar.js';
import { refuse } from '../../basics/input-error.js';
import type { Program } from '../../format/program.js';
import { siteFiles } from '../../site/files.js';
import { editionOf } from '../project/built.js';
import { LARGEST_FILE, openFile } from '../project/open-file.js';
import type { Project } from '../project/project.js';
import { review } from '../project/review.js';
import { sourceFiles } from '../project/site-file.js';
import { iconFor } from './images.js';

const ICON_SIDES = [192, 512];

/** The site, with the files that the studio reads back. The project has no errors. A zip that would not open again throws InputError. */
export function publish(project: Project): Uint8Array {
  const { company } = project;
  const { programs, prices } = review(project);
  const site = {
    company,
    programs: programs as Program[],
    prices: prices!,
    plans: project.plans,
    edition: editionOf(project),
    today: todayInJapan(),
  };
  const icons = Object.fromEntries(ICON_SIDES.map((side) => [side, iconFor(company, side)]));
  const files = Object.entries({ ...siteFiles(site, scripts, icons), ...sourceFiles(project) });
  const zip = zipSync(
    Object.fromEntries(
      files.map(([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content]),
    ),
  );
  if (zip.length > LARGEST_FILE)
    refuse('', 'The zip is too large', `zipが${LARGEST_FILE / 1e6} MBを超えます。お店・チラシの数を減らしてください`);
  openFile(zip);
  return zip;
}
