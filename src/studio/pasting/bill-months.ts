import { addMonths, type Month, monthOfYear, twoDigits, yearOf } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { monthIn, type MonthLabel, type Year, yearIn } from './month-label.js';
import type { Ask } from './questions.js';
import type { Causes } from './reading.js';
import { SUBSIDY } from './subsidy.js';
import { type Entry, type Label, sentencesIn } from './table.js';

interface Dated extends MonthLabel {
  entry: Entry;
  /** A year from a merged cell or a title, which the months below may run past. */
  sharedYear?: Year;
  /** The words by which the month may be the one before the bill's. */
  doubt?: string;
}

const BILLED = /請求|検針|料金月/;
const USED = /(使用|利用)(分|月|年月|期間)|月ご?(使用|利用)/;
const FROM_READING = /検針日(から|より|以[降後]|[~〜-])/;
const FROM_OWN_READING = new RegExp(`(その|[当各同])月の?${FROM_READING.source}`);
/** A spreadsheet writes a month as its 1st. Any other day is no month's name. */
const DAY = /(\d月|\d[/.-]\d\d?[/.-])0?([2-9]|[1-3]\d)(日|$)/;
const SEVERAL = /\d月?分?[~〜・、,-](\d+年)?\d+月|月分?から.*\d月|\d[~〜]20\d\d/;

/** Which of a row's dates names the bill. A day of announcement or a period of fuel prices may stand beside it. */
function billWord(dates: Label[], ask: Ask): Label {
  const preferences: ((word: Label) => boolean)[] = [
    ({ text }) => !SEVERAL.test(text) && !FROM_READING.test(text),
    ({ text, heading }) => BILLED.test(text + heading),
    ({ text, heading }) => !USED.test(text + heading),
    ({ isRemark }) => !isRemark,
    ({ text, heading }) => /適用|月分/.test(text + heading),
  ];
  const best = preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), dates);
  if (new Set(best.map(({ text }) => monthIn(text)!.number)).size === 1) return best[0]!;
  const names = best.map(({ heading }, at) => `${at + 1}つ目${heading && `（${heading}）`}`);
  return best[ask('1つの単価に、年月が2つ以上あります。請求の月はどれですか？', names) ?? 0]!;
}

function datedOf(entry: Entry, ask: Ask): Dated | string {
  const { labels, headings, group, notes } = entry;
  const plain = (text: string): Label => ({ text, heading: '' });
  const own = [...labels, ...headings.map(plain)];
  // 「12月使用分(1月請求分)」 names the bill's month second.
  const found = [own, group.map(plain)]
    .map((words) => words.flatMap((word) => word.text.split(/\((?=[^)]*月)/).map((text) => ({ ...word, text }))))
    .map((words) => words.filter(({ text }) => text && monthIn(text)))
    .find((words) => words.length > 0);
  if (!found) return '何月分か読めません';
  const word = billWord(found, ask);
  if (SEVERAL.test(word.text) && !/^\d{4}-\d+月/.test(word.text)) return '期間ではなく、1か月ずつ書いてください';
  if (DAY.test(word.text) && !BILLED.test(word.text + word.heading)) return '日付ではなく、何月分かを書いてください';
  const label = monthIn(word.text)!;
  const yearAmong = (words: string[]): Year | undefined =>
    words.flatMap((one) => (monthIn(one) ? [] : (yearIn(one) ?? []))).at(0);
  // A note on the subsidy can raise a doubt, unless it gives months of its own. It never settles one.
  const ofTable = sentencesIn(notes).filter(
    (note) => !SUBSIDY.test(note) || (!/\d月/.test(note) && (!BILLED.test(note) || FROM_OWN_READING.test(note))),
  );
  const others = found.length > 1 ? [] : [...own.map(({ text }) => text), ...group, ...ofTable];
  const timing = [word.text, word.heading, ...others].find((one) => BILLED.test(one) || USED.test(one)) ?? '';
  const beside = found.map(({ text }) => monthIn(text)!).find(({ year }) => year);
  const ownYear = label.year ?? yearAmong(labels.map(({ text }) => text));
  const year =
    ownYear ??
    (beside && { year: yearOf(nearest(placed(beside.year!, beside.number), label.number)), isFiscal: false });
  const sharedYear = yearAmong([...headings, ...group, ...notes]);
  const isOfUse = USED.test(timing) && !BILLED.test(timing);
  const isFromReading = FROM_READING.test(word.text) || FROM_OWN_READING.test(timing);
  const doubt = isFromReading ? 'の検針日から' : isOfUse ? 'ご使用分' : undefined;
  return { entry, number: label.number, year, sharedYear, doubt };
}

const placed = ({ year, isFiscal }: Year, number: number): Month =>
  `${year + (isFiscal && number < 4 ? 1 : 0)}-${twoDigits(number)}`;
const ahead = (from: number, to: number): number => (to - from + 12) % 12;
const nearest = (to: Month, number: number): Month => addMonths(to, ((ahead(monthOfYear(to), number) + 5) % 12) - 5);
const said = (month: Month): string => `${formatMonth(month, 'ja')}分`;

/** A month with no year takes it from its neighbour, whether the table runs forwards or backwards. */
function fromNeighbour(neighbour: Month, number: number, ask: Ask): Month {
  const gap = ahead(monthOfYear(neighbour), number);
  const isSameYear = yearOf(nearest(neighbour, number)) === yearOf(neighbour);
  if (gap <= 3 || gap === 11 || (gap <= 6 && isSameYear)) return nearest(neighbour, number);
  const options = [addMonths(neighbour, gap), addMonths(neighbour, gap - 12)];
  return options[ask(`${said(neighbour)}の隣の「${number}月」は、いつですか？`, options.map(said)) ?? 0]!;
}

/** A month under a shared year. A merged 2026年 often covers the January after its December too, which is in 2027. */
function underYear(year: Year, number: number, last: Month | undefined, ask: Ask): Month {
  const written = placed(year, number);
  const next = last ? nearest(last, number) : written;
  if (!last || next === written || next === addMonths(last, 1)) return next;
  if (yearOf(last) === year.year && number > monthOfYear(last) && next !== addMonths(last, -1)) return written;
  const options = [written, next];
  return options[ask(`${said(last)}の次の「${number}月」は、いつですか？`, options.map(said)) ?? 0]!;
}

function withYears(all: Dated[], thisYear: number, ask: Ask): Month[] {
  const runs = new Map<string, Month[]>();
  const known = all.map(({ number, year, sharedYear }): Month | undefined => {
    if (year) {
      runs.set(`${year.year}`, [placed(year, number)]);
      return placed(year, number);
    }
    if (!sharedYear || sharedYear.isFiscal) return sharedYear && placed(sharedYear, number);
    const run = runs.get(`${sharedYear.year}`) ?? [];
    const month = run.find((one) => monthOfYear(one) === number) ?? underYear(sharedYear, number, run.at(-1), ask);
    runs.set(`${sharedYear.year}`, [...run, month]);
    return month;
  });
  if (all.length > 0 && !known.some(Boolean)) {
    const options = [-1, 0, 1].map((years) => placed({ year: thisYear + years, isFiscal: false }, all[0]!.number));
    known[0] =
      options[ask(`年が書かれていません。最初の「${all[0]!.number}月」は、いつですか？`, options.map(said)) ?? 1];
  }
  const first = known.findIndex(Boolean);
  for (let at = first - 1; at >= 0; at--) known[at] = fromNeighbour(known[at + 1]!, all[at]!.number, ask);
  for (let at = first + 1; at < all.length; at++) known[at] ??= fromNeighbour(known[at - 1]!, all[at]!.number, ask);
  return known as Month[];
}

/** The bill month of each entry. One with no month goes into `causes`. */
export function billMonths(entries: Entry[], thisYear: number, causes: Causes, ask: Ask): [Entry, Month][] {
  const all = entries.flatMap((entry) => {
    const dated = datedOf(entry, ask);
    if (typeof dated === 'string') causes.set(entry, dated);
    return typeof dated === 'string' ? [] : [dated];
  });
  const delay = ({ doubt }: Dated): number =>
    (doubt &&
      ask(`「○月${doubt}」は、どの月の請求になりますか？`, [
        `同じ月の請求（2月${doubt}は、2月分）`,
        `翌月の請求（2月${doubt}は、3月分）`,
      ])) ||
    0;
  return withYears(all, thisYear, ask).map((month, at) => [all[at]!.entry, addMonths(month, delay(all[at]!))]);
}
