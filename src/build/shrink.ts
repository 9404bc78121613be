import type { Plugin } from 'vite';
import { compactTemplates } from './compact-templates.ts';
import { trimDecimal } from './trim-decimal.ts';

/** What every build that goes straight to a browser has taken out of it. */
export const shrink = (): Plugin[] => [compactTemplates(), trimDecimal()];
