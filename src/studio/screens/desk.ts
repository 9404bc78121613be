import type { Page } from '../forms/place.js';
import type { Finding } from '../project/finding.js';
import type { Review } from '../project/review.js';

/** Where the clerk is. A number is a campaign. */
export type Screen = number | 'start' | 'prices' | 'company' | 'publish';

/** What a screen is given. */
export interface Desk {
  page: Page;
  review: Review;
  screen: Screen;
  showsJson: boolean;
  /** Once it is drawn, focus goes to the first field under `focus`. */
  go: (screen: Screen, focus?: string) => void;
  setJson: (isOn: boolean) => void;
  setEnglish: (isOn: boolean) => void;
  open: (file: File) => void;
}

export function screenOf({ path }: Finding): Screen {
  const [root, index] = path.split('.');
  if (root === 'campaigns') return index ? Number(index) : 'start';
  return path === 'company.siteUrl' ? 'publish' : (root as Screen);
}

export function countsText(findings: Finding[]): string {
  const warnings = findings.filter(({ isWarning }) => isWarning).length;
  const errors = findings.length - warnings;
  return [errors > 0 && `要修正 ${errors}件`, warnings > 0 && `注意 ${warnings}件`].filter(Boolean).join('・');
}

export const toneOf = (findings: Finding[]): string =>
  findings.some(({ isWarning }) => !isWarning) ? 'error' : findings.length > 0 ? 'warning' : 'fine';

export const OPENABLE = '.zip,.json';
