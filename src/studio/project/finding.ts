import type { Key } from '../editing/paths.js';

/** A problem, or with `isWarning` something that may be one. */
export interface Finding {
  /** From the project's root. */
  path: string;
  message: string;
  isWarning?: boolean;
  /** A problem only in that nothing has been entered yet. */
  isBlank?: boolean;
  /** A warning is accepted by adding `id` to the list at `path`. */
  acceptance?: { path: Key[]; id: string };
}

export const isUnder = (path: string, root: string): boolean => path === root || path.startsWith(`${root}.`);

export type Tone = 'error' | 'blank' | 'warning' | 'fine';

export const TONE_NAMES: Record<Tone, string> = { error: '要修正', blank: '未入力', warning: '注意', fine: '' };

const TONES: Tone[] = ['error', 'blank', 'warning'];
const toneOfOne = ({ isWarning, isBlank }: Finding): Tone => (isWarning ? 'warning' : isBlank ? 'blank' : 'error');

/** The gravest among them. */
export const toneOf = (findings: Finding[]): Tone =>
  TONES.find((tone) => findings.some((one) => toneOfOne(one) === tone)) ?? 'fine';

export const countsText = (findings: Finding[]): string =>
  TONES.map((tone) => [TONE_NAMES[tone], findings.filter((one) => toneOfOne(one) === tone).length] as const)
    .flatMap(([name, count]) => (count > 0 ? `${name} ${count}件` : []))
    .join('・');

export const blocksPublishing = (findings: Finding[]): boolean => findings.some(({ isWarning }) => !isWarning);
