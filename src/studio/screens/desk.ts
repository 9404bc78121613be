import type { Company } from '../../site/company.js';
import type { Page } from '../forms/place.js';
import type { Finding } from '../project/finding.js';
import { nameOf, type Project } from '../project/project.js';
import type { Review } from '../project/review.js';

/** Where the clerk is. A number is a campaign. */
export type Screen = number | 'start' | 'company' | 'prices' | 'fuel' | 'look' | 'approval' | 'publish';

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
  open: (files: File[]) => void;
  notePublished: (project: Project) => void;
}

const LOOK_KEYS: (keyof Company)[] = [
  'startsWith',
  'logo',
  'picture',
  'colour',
  'savingColour',
  'heading',
  'applyUrl',
  'applyLabel',
];

export function screenOf({ path }: Finding): Screen {
  const [root, index] = path.split('.');
  if (root === 'campaigns') return index ? Number(index) : 'start';
  if (/^prices\.data\.(fuel|surcharge|areas\.\d+\.fuel\.0\.)/.test(path)) return 'fuel';
  if (root === 'company' && LOOK_KEYS.includes(index as keyof Company)) return 'look';
  return path === 'company.siteUrl' ? 'publish' : root === 'company' ? root : 'prices';
}

export const SCREEN_NAMES = { company: '会社', prices: 'プランと単価', fuel: '燃料費調整' };

export const nameOfScreen = (screen: Screen, { campaigns }: Project): string =>
  typeof screen === 'number'
    ? nameOf(campaigns[screen]!)
    : { ...SCREEN_NAMES, start: 'キャンペーン', look: '見た目と文言', approval: '確認書', publish: '公開' }[screen];

export const OPENABLE = '.zip,.json';

/** The screens that show a difference between two projects, the likeliest cause first. */
export function screensChanged(before: Project, after: Project): Screen[] {
  const [was, now] = [before.prices.data, after.prices.data];
  const differs = (keys: (keyof Company)[]): boolean => keys.some((key) => before.company[key] !== after.company[key]);
  const changes: [Screen, unknown][] = [
    ['look', differs(LOOK_KEYS)],
    ['company', differs(['name', 'area', 'registration', 'contact'])],
    ['publish', differs(['siteUrl', 'sources'])],
    [
      'prices',
      before.plans !== after.plans ||
        was.tariffs !== now.tariffs ||
        was.plans !== now.plans ||
        was.riders !== now.riders,
    ],
    ['fuel', was.fuel !== now.fuel || was.surcharge !== now.surcharge],
    ...after.campaigns.map((draft, index): [Screen, boolean] => [index, draft !== before.campaigns[index]]),
  ];
  return changes.flatMap(([screen, isChanged]) => (isChanged ? screen : []));
}

/** Whether a screen has the findings and the preview with it. */
export const hasAside = (screen: Screen): boolean => screen !== 'start' && screen !== 'approval';
