import type { Amount } from '../../basics/money.js';
import { questionOf } from '../../format/questions.js';
import type { Finding, Offer } from '../../quote/result.js';
import { ORIGIN, PLACEHOLDER } from '../verdict/placeholders.js';
import type { HomeRecord } from './record.js';

/** What the host is told of the offer on screen. The figures are the likely ones. */
export interface QuoteDetail {
  plan: string;
  programs: string[];
  year: Amount;
  saving: Amount;
  finding: Finding;
}

export const detailOf = ({ plan, programs, year, saving, finding }: Offer): QuoteDetail => ({
  plan,
  programs: [...programs],
  year: year.likely,
  saving: saving.likely,
  finding,
});

/** What a question's placeholder stands for. Birth dates are never carried, and neither is an answer that only stands in. */
function answerFor(id: string, { request, terms, programs, household }: HomeRecord): string | undefined {
  if (id === 'amperes') return `${request.usage.size?.amperes ?? ''}`;
  const asker = [terms, ...programs].find((program) => questionOf(program, id));
  if (!asker) return undefined;
  const { type } = questionOf(asker, id)!;
  const answer =
    household.input.answers?.[id] ??
    (/boolean|choice|yen/.test(type) ? request.answersTo?.[asker.id]?.[id] : undefined);
  return type === 'birth-dates' || (typeof answer === 'object' && !Array.isArray(answer)) ? '' : `${answer ?? ''}`;
}

/**
 * The apply link for an offer. `visit` has the names that come from the page: `source` and its UTM tags. Nothing before
 * the path is filled in, so the origin cannot change.
 */
export function applyLinkFor(template: string, offer: Offer, home: HomeRecord, visit: Record<string, string>): string {
  const [origin] = ORIGIN.exec(template)!;
  const { code, programs } = offer;
  const own: Record<string, string> = { ...visit, plan: code, programs: programs.join(), program: programs[0] ?? '' };
  const filled = template.slice(origin.length).replace(PLACEHOLDER, (whole, name: string) => {
    const value = Object.hasOwn(own, name) ? own[name] : answerFor(name, home);
    return value === undefined ? whole : encodeURIComponent(value.replace(/\p{Cs}/gu, '')).replaceAll('%2C', ',');
  });
  return origin + filled;
}
