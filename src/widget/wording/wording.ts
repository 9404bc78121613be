import type { Day, Month } from '../../basics/calendar.js';
import type { Issue } from '../../basics/input-error.js';
import { formatDay, formatMonth, type Language, type Text, textIn } from '../../basics/language.js';
import type { Strings } from './ja.js';

export interface Wording {
  language: Language;
  /** The widget's own strings. */
  t: Strings;
  /** A program's or the engine's text. */
  say: (text: Text) => string;
  explain: (issue: Issue) => string;
  day: (day: Day) => string;
  billMonth: (month: Month) => string;
}

export const wordingIn = (language: Language, t: Strings): Wording => ({
  language,
  t,
  say: (text) => textIn(text, language),
  explain: ({ message, messageJa }) => (language === 'ja' ? messageJa : message),
  day: (day) => formatDay(day, language),
  billMonth: (month) => t.billMonth(formatMonth(month, language)),
});
