import { type Company, WEB_ADDRESS } from '../../site/company.js';
import { COLOUR_PATTERN, contrastWithWhite, LEAST_CONTRAST } from './contrast.js';
import type { Finding } from './finding.js';

function colourProblem(colour: string, what: string): string | undefined {
  if (!COLOUR_PATTERN.test(colour)) return '色を選んでください';
  const ratio = contrastWithWhite(colour);
  // Rounded down, so that a refused colour never shows the least ratio itself.
  const shown = (Math.floor(ratio * 10) / 10).toFixed(1);
  return ratio < LEAST_CONTRAST
    ? `この色は薄く、${what}が読みにくいため使えません。白との明るさの比が${shown}で、${LEAST_CONTRAST}以上が必要です。「読める濃さにする」を押すと、同じ色合いのまま濃くなります`
    : undefined;
}

export function lookFindings({ colour, savingColour, applyUrl }: Company): Finding[] {
  const problems = {
    colour: colourProblem(colour, 'ボタンの白い文字やリンク'),
    savingColour: savingColour !== undefined && colourProblem(savingColour, '白地の上の金額'),
    applyUrl: applyUrl && !WEB_ADDRESS.test(applyUrl) && 'https:// で始まるURLを入力してください',
  };
  return Object.entries(problems).flatMap(([key, message]) => (message ? { path: `company.${key}`, message } : []));
}
