import { type Day, dayIn, daysBetween, isDay, twoDigits, yearOf } from '../../basics/calendar.js';
import { formatDay } from '../../basics/language.js';
import { firstNumbers } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { conditionsIn } from '../../format/walk.js';
import { type Doubt, warningIf } from './warning.js';

const WEEKDAYS = '日月火水木金土';
const ENGLISH_WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const A_SUNDAY = '1799-12-29';

const DATE = new RegExp(
  '(?<![\\d/])(?:(\\d{4})[年/]|令和(\\d{1,2})年)?(\\d{1,2})(?:月(\\d{1,2})日|月末日?|/(\\d{1,2})(?![\\d/]))' +
    `(?: ?\\(([${WEEKDAYS}])(?:曜日?)?(?:[・,、]?祝日?)?\\)| ?([${WEEKDAYS}])曜日?)?`,
  'g',
);
const HOUR = '^ ?(?:の?(?:午[前後])?\\d{1,2}(?:時(?:\\d{1,2}分)?|:\\d\\d)|正午)? ?\\(?';
const CLOSES_AFTER = new RegExp(`${HOUR}(?:までに?|[がをにでの]|当日)?(?:必着|消印|到着分|締め?切|〆)`);
const CLOSES_BEFORE = /(?:締め?切り?|〆切|(?:申し?込み?|応募|受付|提出)の?期限)日?[はが:】 、]*$/;
const UNTIL = new RegExp(`${HOUR}(?:まで|迄)`);
const APPLYING = /申し?込|応募|受付|受け付|提出|返送|郵送|手続|エントリー|キャンペーン期間/;
const OTHER_MATTER = /割引|値引|適用|入居|引っ?越|開始|使い始|使用|利用|生まれ|契約|有効|進呈|付与|お届け|発送/;

const weekdayOf = (day: Day): number => daysBetween(A_SUNDAY, day) % 7;

/** The days that a deadline may name, and no day merely near them. Undefined if the words make it no deadline. */
function closingDays(before: string, after: string, path: string, program: Program): Day[] | undefined {
  const { to, lateUntil, automatic } = program.window;
  const endsOf = (kind: string): (Day | undefined)[] =>
    conditionsIn(program).map(([, test]) => (test.test === kind && 'to' in test ? test.to : undefined));
  const closing = [to, lateUntil, ...endsOf('applied-on')];
  if (CLOSES_AFTER.test(after) || CLOSES_BEFORE.test(before)) return closing.flatMap((day) => day ?? []);
  const endsRange = /[〜~-] ?$/.test(before);
  if (automatic || !(endsRange || UNTIL.test(after))) return undefined;
  const clause = before.split(/[。\n]|[^は]、/).at(-1)! + after.split(/[。、\n]/)[0]!;
  const isAboutApplying = APPLYING.test(clause) || (/^(notes|papers)/.test(path) && !OTHER_MATTER.test(clause));
  // 「3月31日までに入居してお申込み」 may be about either.
  return isAboutApplying
    ? [...closing, ...(OTHER_MATTER.test(clause) ? endsOf('date') : [])].flatMap((day) => day ?? [])
    : undefined;
}

/** A date with no year is in the window, or else as near to it as can be. */
function likeliest(days: Day[], { window: { from, to = from } }: Program): Day[] {
  const distance = (day: Day): number => Math.max(0, daysBetween(day, from), daysBetween(to, day));
  const least = Math.min(...days.map(distance));
  return days.filter((day) => distance(day) === least);
}

function yearsAround({ window: { from, to = from } }: Program): number[] {
  return firstNumbers(yearOf(to) - yearOf(from) + 3).map((index) => yearOf(from) - 1 + index);
}

function wrongWeekday(said: string, weekday: string | undefined, days: Day[], path: string): Doubt[] {
  const day = days.at(-1);
  if (!weekday || !day) return [];
  return warningIf(
    days.every((one) => WEEKDAYS[weekdayOf(one)] !== weekday),
    ['wrong-weekday', said, day],
    path,
    `Says "${said}", but ${day} is a ${ENGLISH_WEEKDAYS[weekdayOf(day)]}. Correct the date or the weekday`,
    `「${said}」とありますが、${formatDay(day, 'ja')}は${WEEKDAYS[weekdayOf(day)]}曜日です。日付か曜日を直してください`,
  );
}

/** Warns of stale deadlines and wrong weekdays. `rest` is the text without its deadlines. */
export function readDeadlines(text: string, path: string, program: Program): { rest: string; warnings: Doubt[] } {
  const warnings: Doubt[] = [];
  const { to } = program.window;
  const rest = text.replace(DATE, (said: string, ...parts: (string | undefined)[]) => {
    const [year, reiwa, month, kanjiDate, slashDate, bracketed, spelt, offset] = parts;
    const date = kanjiDate ?? slashDate;
    const days = (year ? [year] : reiwa ? [2018 + Number(reiwa)] : yearsAround(program))
      .map((one) => `${one}-${twoDigits(month!)}`)
      .map((one) => (date ? `${one}-${twoDigits(date)}` : dayIn(one, 31)))
      .filter(isDay);
    const at = Number(offset);
    const closing = days[0] ? closingDays(text.slice(0, at), text.slice(at + said.length), path, program) : undefined;
    const meant = days.filter((day) => closing?.includes(day));
    warnings.push(
      ...warningIf(
        closing && meant.length === 0,
        ['wrong-deadline', said, to],
        path,
        `Says "${said}" as a deadline, but applications ${to ? `close on ${to}` : 'never close'}. Correct the wording or the window`,
        `文中の期限「${said}」が、受付の最終日（${to ? formatDay(to, 'ja') : '設定なし'}）と合いません。文か設定のどちらかを直してください`,
      ),
      ...wrongWeekday(said, bracketed ?? spelt, meant.length > 0 ? meant : likeliest(days, program), path),
    );
    return closing ? ' ' : said;
  });
  return { rest, warnings };
}
