import type { Day, Month } from '../../basics/calendar.js';
import type { Issue } from '../../basics/input-error.js';
import { formatDay, formatMonth, type Language, type Text, textIn } from '../../basics/language.js';
import type { BasisWords } from '../../estimate/basis.js';
import type { Reward } from '../../format/program.js';
import type { Strings } from './ja.js';

export interface Wording {
  language: Language;
  /** The widget's own strings. */
  t: Strings;
  /** The same, before any was changed to speak of a reward. */
  plain: Strings;
  /** The English for what an estimate rests on. The Japanese comes with the result. */
  basisWords?: BasisWords;
  /** Puts the unit on a figure: yen, unless a reward is being shown. */
  amount: (digits: string) => string;
  /** A program's or the engine's text. */
  say: (text: Text) => string;
  explain: (issue: Issue) => string;
  day: (day: Day) => string;
  billMonth: (month: Month) => string;
}

export const wordingIn = (language: Language, t: Strings, basisWords?: BasisWords): Wording => ({
  basisWords,
  language,
  t,
  plain: t,
  amount: t.yen,
  say: (text) => textIn(text, language),
  explain: ({ message, messageJa }) => (language === 'ja' ? messageJa : message),
  day: (day) => formatDay(day, language),
  billMonth: (month) => t.billMonth(formatMonth(month, language)),
});

/** The wording for figures in this reward's unit, or with none in yen off the bill. */
export function inUnitOf<W extends Wording>(wording: W, reward: Reward | undefined): W {
  const { plain } = wording;
  if (!reward) return { ...wording, t: plain, amount: plain.yen };
  const { verdict, ...others } = plain.ofReward;
  const t = {
    ...plain,
    ...others,
    verdict: { ...plain.verdict, ...verdict },
  };
  return { ...wording, t, amount: plain.reward.unit[reward.kind] };
}

/** Those of the remarks that apply, in one bracket. Empty where none does. */
export function asideOf({ t }: Wording, ...remarks: unknown[]): string {
  const said = remarks.filter(Boolean).join(t.comma);
  return said && t.aside(said);
}
