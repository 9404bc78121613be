import { type Day, type Month, todayInJapan, yearOf } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { type Amount, exact } from '../../basics/money.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import type { FuelTable } from '../../prices/price-file.js';
import { billMonths } from './bill-months.js';
import { monthIn } from './month-label.js';
import { type Answers, type Ask, asking } from './questions.js';
import { type Causes, type Reading, readingOf, settled } from './reading.js';
import { mayLackSubsidy, SUBSIDY } from './subsidy.js';
import { allWords, type Entry, namingWords, ownWords, tableOf } from './table.js';
import { isHighVoltage } from './voltage.js';

const OTHER_FIGURES = /燃料価格|原油|LNG|石炭|\/(kl|t)\b|基準|前月|前年|増減|差額|^差$|賦課金/i;
/** Beside such a word, a price is before the subsidy, or after it. Alone, it heads the subsidy itself. */
const OF_PRICE = /[前後込含]|なし|あり|反映|適用|調整/;

function causeToLeave(entry: Entry): string | undefined {
  if (isHighVoltage(entry)) return '高圧の単価です（使うのは低圧の単価です）';
  const other = [...namingWords(entry), ...entry.headings].find(
    (word) => !monthIn(word) && (OTHER_FIGURES.test(word) || (SUBSIDY.test(word) && !OF_PRICE.test(word))),
  );
  return other && `「${other}」は、燃料費調整単価ではありません`;
}

function isForBlock(entry: Entry): boolean {
  const above = /[こ超]え|超過|kWh超|以外|以降|1kWh(?!まで)|\/kWh/i;
  const block = /最低料金|最初の|kWhまで|1契約|\/契約/i;
  const words = [...ownWords(entry), ...entry.group].filter((word) => above.test(word) || block.test(word));
  const word = words.find((one) => !/^\(?円\/kWh\)?$/i.test(one)) ?? '';
  return block.test(word) && !/[こ超]え|超過|kWh超|以外|以降/i.test(word);
}

function signed(entry: Entry, hasMinuses: boolean, ask: Ask): Entry {
  // A title or a note gives the sign only where no figure has one of its own.
  const words = hasMinuses ? ownWords(entry) : allWords(entry);
  const word = words.find(
    (one) => /マイナス|減算|減額/.test(one) && !/プラス|加算|[▲△]|場合|表し|支援.*減額[さしと]/.test(one),
  );
  const isMinus = entry.followsDash
    ? ask('単価の左にある「-」は、何を表しますか？', ['マイナスの符号', '空欄の印']) === 0
    : word !== undefined &&
      exact(entry.amount).gt(0) &&
      ask(`「${word}」とある単価は、どちらですか？`, ['マイナス（料金から引く）', 'プラス（料金に足す）']) === 0;
  return isMinus ? { ...entry, amount: exact(entry.amount).abs().neg().toFixed() } : entry;
}

/** Reads a table of 燃料費調整単価 into `current`. Months that it does not name stay as they are. */
export function readFuel<T extends Partial<FuelTable>>(
  text: string,
  current: T,
  answers: Answers = {},
  today: Day = todayInJapan(),
): Reading<T> {
  const { ask, asked } = asking(answers);
  const pasted = tableOf(text, (cell) => /^20\d\d$/.test(cell) || (cell !== '' && monthIn(cell) !== undefined));
  const hasMinuses = pasted.entries.some(({ amount }) => exact(amount).lt(0));
  const table = { ...pasted, entries: pasted.entries.map((entry) => signed(entry, hasMinuses, ask)) };
  const causes: Causes = new Map(
    table.entries.flatMap((entry): [Entry, string][] => {
      const cause = causeToLeave(entry);
      return cause ? [[entry, cause]] : [];
    }),
  );
  // Every entry is dated, since a row that is left may be the one that gives the year.
  const claims = billMonths(table.entries, yearOf(today), causes, ask)
    .filter(([entry]) => !causes.has(entry))
    .map(([entry, month]) => {
      const isBlock = isForBlock(entry);
      const name = `${formatMonth(month, 'ja')}分${isBlock ? '（最低料金の分）' : ''}`;
      return { entry, month, isBlock, name, slot: name, per: isBlock ? '' : '/kWh' };
    });
  const taken = settled(claims, causes, ask);
  const prices = (isBlock: boolean): Record<Month, Amount> =>
    Object.fromEntries(taken.filter((one) => one.isBlock === isBlock).map(({ month, price }) => [month, price.amount]));
  const byMonth = { ...current.byMonth, ...prices(false) };
  const blockByMonth = unlessEmpty({ ...current.blockByMonth, ...prices(true) });
  const warnings = [
    taken.some(({ isBlock, price }) => !isBlock && exact(price.amount).abs().gt(30)) &&
      '1 kWhあたり30円を超える単価があります。単位が銭でないか、お確かめください。',
    taken.some(({ entry }) => mayLackSubsidy(entry, table.entries)) &&
      '国の支援を差し引く前の単価かもしれません。ここには、差し引いた後の単価を入れます。',
  ].filter((warning) => warning !== false);
  const value = patched(current, { byMonth, blockByMonth });
  return readingOf(table, taken, causes, { value, questions: asked(), warnings });
}
