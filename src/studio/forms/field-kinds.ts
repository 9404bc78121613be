import { isDay, todayInJapan } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { attempt, InputError, refuse } from '../../basics/input-error.js';
import { type Amount, SIGNED_AMOUNT_PATTERN } from '../../basics/money.js';
import { parseAmount } from '../../basics/typing/amount.js';
import { parseDate, parseMonth } from '../../basics/typing/date.js';
import { halfWidth, isBlank } from '../../basics/typing/normalize.js';
import { ID_PATTERN } from '../../basics/value-schemas.js';
import { WEB_ADDRESS } from '../../site/company.js';

/** How one kind of value is typed and shown. `read` throws an InputError with the cause. */
interface FieldKind {
  read: (text: string) => unknown;
  show?: (value: string) => string;
  placeholder?: string;
}

const withSlashes = (date: string): string => (/^\d{4}-\d\d(-\d\d)?$/.test(date) ? date.replace(/-0?/g, '/') : date);

function readFigure(text: string): Amount {
  return parseAmount(halfWidth(text).replace(/ ?(%|パーセント|ポイント|pt|歳|才|人|日|回|[かヶカ]月|kVA|A)$/i, ''));
}

function atLeastZero(text: string): Amount {
  const figure = readFigure(text);
  if (figure.startsWith('-')) refuse('', 'This cannot be negative', 'マイナスを付けずに入力してください');
  return figure;
}

function whole(figure: Amount): number {
  if (figure.includes('.')) refuse('', 'Enter a whole number', '整数で入力してください');
  return Number(figure);
}

const matchingOr =
  (pattern: RegExp, messageJa: string) =>
  (text: string): string =>
    pattern.test(halfWidth(text).trim()) ? halfWidth(text).trim() : refuse('', 'Not valid', messageJa);

function readDayOfYear(text: string): string {
  const [, month = '', day = ''] = /^(\d\d?) ?[-/.月] ?(\d\d?) ?日?$/.exec(halfWidth(text).trim()) ?? [];
  const date = `${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDay(`2000-${date}`) ? date : refuse('', 'Enter a month and a day', '7/1 のように、月と日を入力してください');
}

const figures = (value: string): string => (SIGNED_AMOUNT_PATTERN.test(value) ? withCommas(value) : value);

export const FIELD_KINDS = {
  text: { read: (text) => text },
  day: { read: (text) => parseDate(text, { example: todayInJapan() }), show: withSlashes, placeholder: '年/月/日' },
  month: { read: parseMonth, show: withSlashes, placeholder: '年/月' },
  dayOfYear: {
    read: readDayOfYear,
    show: (date) => date.replace(/^0?(\d\d?)-0?(\d\d?)$/, '$1/$2'),
    placeholder: '月/日',
  },
  amount: { read: atLeastZero, show: figures },
  signed: { read: readFigure, show: figures },
  whole: { read: (text) => whole(atLeastZero(text)) },
  signedWhole: { read: (text) => whole(readFigure(text)) },
  url: { read: matchingOr(WEB_ADDRESS, 'https:// で始まるURLを入力してください'), placeholder: 'https://' },
  id: { read: matchingOr(ID_PATTERN, '半角の英数字とハイフンで入力してください') },
} satisfies Record<string, FieldKind> as Record<
  'text' | 'day' | 'month' | 'dayOfYear' | 'amount' | 'signed' | 'whole' | 'signedWhole' | 'url' | 'id',
  FieldKind
>;

export type FieldKindName = keyof typeof FIELD_KINDS;

/** What to keep for a text: its value, or where it has none the text itself, so that nothing typed is lost. */
export function valueOfText(kind: FieldKindName, text: string, isRequired?: boolean): unknown {
  if (isBlank(text)) return isRequired ? '' : undefined;
  const value = attempt(() => FIELD_KINDS[kind].read(text));
  return value instanceof InputError ? text : value;
}

/** Why what is kept is not a value of its kind. */
export function causeOf(kind: FieldKindName, value: unknown): string | undefined {
  if (value === '') return '入力してください';
  const read = value === undefined ? undefined : attempt(() => FIELD_KINDS[kind].read(`${value}`));
  return read instanceof InputError ? read.issues[0]!.messageJa : undefined;
}
