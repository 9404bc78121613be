import { strToU8, zipSync } from 'fflate';
import { scripts } from 'virtual:site-scripts';
import { todayInJapan } from '../../basics/calendar.js';
import type { Program } from '../../format/program.js';
import { siteFiles } from '../../site/files.js';
import { editionOf } from '../project/built.js';
import type { Project } from '../project/project.js';
import { review } from '../project/review.js';
import { sourceFiles } from '../project/site-file.js';
import { iconFor } from './images.js';

const ICON_SIDES = [192, 512];

/** The site, with the files that the studio reads back. The project has no errors. */
export function publish(project: Project): Uint8Array {
  const { company } = project;
  const { programs, prices } = review(project);
  const site = {
    company,
    programs: programs as Program[],
    prices: prices!,
    edition: editionOf(project),
    today: todayInJapan(),
  };
  const icons = Object.fromEntries(ICON_SIDES.map((side) => [side, iconFor(company, side)]));
  const files = Object.entries({ ...siteFiles(site, scripts, icons), ...sourceFiles(project) });
  return zipSync(
    Object.fromEntries(
      files.map(([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content]),
    ),
  );
}
