import { twoDigits, yearOf } from '../../basics/calendar.js';
import { englishMonth, type Text, textIn } from '../../basics/language.js';
import { exact } from '../../basics/money.js';
import { firstNumbers } from '../../basics/records.js';
import { halfWidth } from '../../basics/typing/normalize.js';
import type { Program } from '../../format/program.js';
import { textsIn } from '../../format/texts.js';
import { bundledPrograms } from '../../programs/index.js';
import { boastsIn } from './boasts.js';
import { readDeadlines } from './deadlines.js';
import { withoutFees } from './fees.js';
import { readMaximums } from './maximums.js';
import { FIGURE, plainFigure, type RuleFacts, ruleFactsOf } from './rule-facts.js';
import { type DatedIssue, since } from './since.js';
import { warningIf } from './warning.js';

type Topic = 'date' | 'amount' | 'count' | 'company';

/** Something that wording can state, and the test of whether the rules agree. */
interface Claim {
  topic: Topic;
  pattern: RegExp;
  agrees: (parts: string[], facts: RuleFacts, path: string) => boolean;
}

const TOPICS: Record<Topic, [en: string, ja: string]> = {
  date: ['no date in the rules', '設定した日付'],
  amount: ['no amount or rate in the rules', '設定した金額・割引率'],
  count: ['no number in the rules', '設定した回数・年齢・人数'],
  company: ['the retailer’s name', '会社名'],
};

const MONTH_NAME = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*';
const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ENGLISH_COUNT = `\\b(\\d+|${NUMBER_WORDS.join('|')})`;

const monthNumber = (name: string): string =>
  twoDigits(/\d/.test(name) ? name : firstNumbers(12).findIndex((index) => englishMonth(index + 1) === name) + 1);
const countOf = (word: string): number => Number(word) || NUMBER_WORDS.indexOf(word.toLowerCase()) + 1;
const hasDay = ({ days }: RuleFacts, year: string | undefined, month: string, date: string): boolean =>
  [...days].some((day) => day.endsWith(`${year ?? ''}-${monthNumber(month)}-${twoDigits(date)}`));

/** A question or a condition may look back to last year's campaign. */
const hasYear = ([year]: string[], { months }: RuleFacts, path: string): boolean =>
  [...months].some(
    (month) =>
      yearOf(month) === Number(year) || (/^(questions|conditions)/.test(path) && yearOf(month) === Number(year) + 1),
  );

/** An assumption often names what is left out of the rules. */
const hasAmount = (amount: string, facts: RuleFacts, path: string): boolean =>
  path.startsWith('assumptions') || facts.amounts.has(plainFigure(amount));

// The fullest form of each comes first, since what a claim has matched is not read again.
const CLAIMS: Claim[] = [
  {
    topic: 'date',
    pattern: /(?:(\d{4})年)?(\d{1,2})月(\d{1,2})日/g,
    agrees: ([year, month, date], facts) => hasDay(facts, year, month!, date!),
  },
  {
    topic: 'date',
    pattern: /(\d{4})[/-](\d{1,2})[/-](\d{1,2})/g,
    agrees: ([year, month, date], facts) => hasDay(facts, year, month!, date!),
  },
  {
    topic: 'date',
    pattern: new RegExp(`\\b(\\d{1,2}) ${MONTH_NAME}(?: (\\d{4}))?`, 'g'),
    agrees: ([date, month, year], facts) => hasDay(facts, year, month!, date!),
  },
  {
    topic: 'date',
    pattern: /(\d{4})年(\d{1,2})月/g,
    agrees: ([year, month], { months }) => months.has(`${year}-${twoDigits(month!)}`),
  },
  {
    topic: 'date',
    pattern: new RegExp(`${MONTH_NAME} (\\d{4})`, 'g'),
    agrees: ([month, year], { months }) => months.has(`${year}-${monthNumber(month!)}`),
  },
  {
    topic: 'date',
    pattern: /(\d{1,2})月分/g,
    agrees: ([month], { billMonths }) => billMonths?.has(Number(month)) ?? true,
  },
  {
    topic: 'amount',
    pattern: new RegExp(`${FIGURE} ?(?:%|パーセント)`, 'g'),
    agrees: ([rate], { rates }) => rates.has(plainFigure(rate!)),
  },
  {
    topic: 'amount',
    pattern: new RegExp(`${FIGURE}万円`, 'g'),
    agrees: ([amount], facts, path) => hasAmount(exact(plainFigure(amount!)).times(10_000).toFixed(), facts, path),
  },
  {
    topic: 'amount',
    pattern: new RegExp(`${FIGURE} ?(?:円|ポイント|yen|points)|¥${FIGURE}`, 'g'),
    agrees: ([before, after], facts, path) => hasAmount(before ?? after!, facts, path),
  },
  { topic: 'date', pattern: /((?:19|20)\d\d)(?:年|\b)/g, agrees: hasYear },
  {
    topic: 'date',
    pattern: /令和(\d{1,2})年/g,
    agrees: ([year], facts, path) => hasYear([`${2018 + Number(year)}`], facts, path),
  },
  {
    topic: 'count',
    pattern: /(\d+)(?:[かヶカケヵ箇]月|回)/g,
    agrees: ([count], { lengths }) => lengths.has(Number(count)),
  },
  {
    topic: 'count',
    pattern: new RegExp(`${ENGLISH_COUNT} (?:\\w+ )?(?:months|bills)`, 'gi'),
    agrees: ([count], { lengths }) => lengths.has(countOf(count!)),
  },
  {
    topic: 'count',
    pattern: new RegExp(`(\\d+)年間|${ENGLISH_COUNT} years\\b(?! o)`, 'gi'),
    agrees: ([ja, en], { lengths }) => lengths.has(countOf(ja ?? en!) * 12),
  },
  {
    topic: 'count',
    pattern: /(\d+)(?:歳|人以上|人以下|日以内)/g,
    agrees: ([count], { counts }) => counts.has(Number(count)),
  },
];

const COMPANY =
  /[一-龥ァ-ヶー]{1,8}(?<!契約|使用|消費|低圧|高圧|小売|待機|最大)(?:電力(?!量|会社|契約|プラン)(?:ミライズ)?)|[一-龥ァ-ヶー]{1,8}エナジー|(?:東京|大阪|東邦|西部)ガス|\b[A-Z]\w+ (?:Electric|Energy|Gas)\b/g;

/** Companies that the text names, other than the retailer. The bundled programs are the usual templates. */
function otherCompanies(text: string, retailer: Text): string[] {
  const [ja, en] = [textIn(retailer, 'ja'), textIn(retailer, 'en')];
  const templates = bundledPrograms
    .map((program) => [textIn(program.retailer, 'ja'), textIn(program.retailer, 'en')] as const)
    .filter(([name]) => !ja.includes(name) && !name.includes(ja));
  const leftOver = templates.flat().filter((name) => text.includes(name));
  const isOwn = (name: string): boolean => [ja, en].some((own) => own.includes(name) || name.endsWith(own));
  return leftOver.length > 0 ? leftOver : (text.match(COMPANY) ?? []).filter((name) => !isOwn(name));
}

/** Wording that boasts, or that disagrees with the rules. The latter is usually left over from last season, or from a template. */
export function wordingWarnings(program: Program): DatedIssue[] {
  const facts = ruleFactsOf(program);
  return textsIn({ ...program, examples: undefined }).flatMap(([path, written]) => {
    const whole = halfWidth(written);
    const stale: [Topic, string][] = otherCompanies(whole, program.retailer).map((name) => ['company', name]);
    // An option may be about anything, such as another company's plan.
    if (path.includes('.options.')) return [];
    const deadlines = readDeadlines(whole, path, program);
    const isNote = /^(notes|papers)/.test(path);
    const maximums = readMaximums(isNote ? withoutFees(deadlines.rest) : deadlines.rest, path, program);
    let text = maximums.rest;
    for (const { topic, pattern, agrees } of CLAIMS) {
      text = text.replace(pattern, (said: string, ...parts: string[]) => {
        if (!agrees(parts, facts, path)) stale.push([topic, said]);
        return ' ';
      });
    }
    const mismatches = stale.flatMap(([topic, said]) =>
      warningIf(
        true,
        [`stale-${topic}`, said],
        path,
        `Says "${said}", which ${topic === 'company' ? 'is not' : 'matches'} ${TOPICS[topic][0]}. Correct the wording or the rules`,
        `文中の「${said}」が、${TOPICS[topic][1]}と合いません。文か設定のどちらかを直してください`,
      ),
    );
    return [
      ...since(3, [...boastsIn(whole, path), ...deadlines.warnings, ...maximums.warnings]),
      ...since(1, mismatches),
    ];
  });
}
