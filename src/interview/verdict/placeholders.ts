import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';

// A browser escapes braces in a path, and leaves them in a query.
export const PLACEHOLDER = /(?:\{|%7B)([\w-]+)(?:\}|%7D)/gi;
export const ORIGIN = /^[^/]+\/\/[^/]*/;

/** Whether a link would carry anything that the customer says. */
export const handsOff = (template: string | undefined, program: Program): boolean =>
  [...(template ?? '').replace(ORIGIN, '').matchAll(PLACEHOLDER)].some(([, name]) => questionOf(program, name!));
