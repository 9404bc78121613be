import type { Plugin } from 'vite';
import { arrowFunctions } from './arrow-functions.ts';
import { fewChunks, partsInPlace } from './chunks.ts';
import { compactTemplates } from './compact-templates.ts';
import { orderModules } from './order-modules.ts';
import { packMonths } from './pack-months.ts';
import { shortNames } from './short-names.ts';
import { trimDecimal } from './trim-decimal.ts';
import { trimPrograms } from './trim-programs.ts';
import { trimZod } from './trim-zod.ts';

/** That these steps take up most of a build's few seconds is no cause for a warning. */
const noTimingWarning: Plugin = {
  name: 'no-timing-warning',
  config: () => ({ build: { rolldownOptions: { checks: { bundlerTimings: false } } } }),
};

/** What every build that goes straight to a browser has taken out of it. */
export const shrink = (): Plugin[] => [
  compactTemplates(),
  trimDecimal(),
  trimZod(),
  trimPrograms(),
  packMonths(),
  shortNames(),
  arrowFunctions(),
  partsInPlace(),
  fewChunks(),
  orderModules(),
  noTimingWarning,
];
