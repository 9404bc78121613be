import { refuse } from '../../engine/input-error.js';
import { exact } from '../../engine/money.js';
import { parseAmount, type Unit } from '../../engine/typing/amount.js';
import { parseDate } from '../../engine/typing/date.js';
import { withCommas } from '../strings/commas.js';
import type { View } from '../view.js';

export interface Choice {
  value: string | number | boolean;
  label: string;
  hint?: string;
}

export interface Field {
  name: string;
  /** A `deduction` is yen that a bill prints with a minus, which may be typed or left off. */
  type:
    | 'choice'
    | 'choices'
    | 'select'
    | 'date'
    | 'count'
    | 'number'
    | 'kwh'
    | 'yen'
    | 'deduction'
    | 'signed'
    | 'unit-price';
  /** Without one, the form's title names the field. */
  label?: string;
  hint?: string;
  unit?: string;
  choices?: Choice[];
  /** For a count. */
  bounds?: [min: number, max: number];
  required?: boolean;
  /** Kept in the part of the form that starts folded. */
  folded?: boolean;
  /** A row or column pasted here is spread over these fields. */
  pasteInto?: string[];
}

/** Joins the picks of a `choices` field in its draft. */
export const PICK_SEPARATOR = '\n';
const MOST_KWH = 1_000_000;

function parseQuantity(text: string, unit: Unit | undefined, decimals: number): string {
  const amount = parseAmount(text, { unit });
  if (exact(amount).decimalPlaces() > decimals) {
    if (decimals === 0) refuse('', 'Enter a whole number', '整数で入力してください');
    refuse('', `Use at most ${decimals} decimal places`, `小数点以下は${decimals}桁までです`);
  }
  return amount;
}

function atLeastZero(amount: string): string {
  if (amount.startsWith('-')) refuse('', 'This cannot be negative', 'マイナスの値は入力できません');
  return amount;
}

/** A plain number, with or without a counter such as 日 or kVA after it. */
function parsePlain(text: string, decimals: number): string {
  const bare = text.normalize('NFKC').replace(/^\s*毎月|(日|人|つ|件|個|%|kva|kwh?|a|st|nd|rd|th)(ごろ|頃)?\s*$/gi, '');
  if (/[円¥銭]/.test(bare))
    refuse('', 'That is an amount in yen. Enter just a number', '金額ではなく、数を入力してください');
  return atLeastZero(parseQuantity(bare || text, undefined, decimals));
}

/** The value of a field's text, or an InputError that names the cause. */
export function parseField({ type, choices = [], bounds: [min, max] = [0, 0] }: Field, text: string): unknown {
  const picked = (part: string): unknown => choices.find(({ value }) => `${value}` === part)?.value;
  switch (type) {
    case 'choice':
    case 'select':
      return picked(text);
    case 'choices':
      return text.split(PICK_SEPARATOR).map(picked);
    case 'date':
      return parseDate(text);
    case 'number':
      return parsePlain(text, 3);
    case 'count': {
      const count = Number(parsePlain(text, 0));
      if (count < min || count > max)
        refuse('', `Enter a number from ${min} to ${max}`, `${min}から${max}までの数を入力してください`);
      return count;
    }
    case 'kwh': {
      if (text.trim().includes('\t'))
        refuse(
          '',
          'More values were pasted than there are months',
          '貼り付けた値が月の数より多いため、余りを消してください',
        );
      const kwh = atLeastZero(parseQuantity(text, 'kwh', 3));
      if (exact(kwh).gte(MOST_KWH)) refuse('', 'That is too much for one month', '1か月の使用量としては大きすぎます');
      return kwh;
    }
    case 'unit-price':
      return parseQuantity(text, 'yen-per-kwh', 3);
    default: {
      const amount = parseQuantity(text, 'yen', 4);
      return type === 'signed' ? amount : atLeastZero(type === 'deduction' ? amount.replace('-', '') : amount);
    }
  }
}

/** A stored value as its field's text. */
export function textOf({ type }: Field, value: unknown): string {
  if (type === 'date') return value === 'none' ? '' : `${value ?? ''}`.replace(/-0?/g, '/');
  return [value ?? []].flat().join(PICK_SEPARATOR);
}

export function unitOf({ type, unit }: Field, { t }: View): string | undefined {
  if (type === 'kwh') return 'kWh';
  if (type === 'unit-price') return `${t.yenUnit}/kWh`;
  return /yen|deduction|signed/.test(type) ? t.yenUnit : unit;
}

/** A stored value in words. */
export function showValue(field: Field, value: unknown, view: View): string {
  if (field.type === 'date') return view.day(value as string);
  if (!field.choices) return view.t.withUnit(withCommas(`${value}`), unitOf(field, view) ?? '');
  const picks = [value].flat();
  return field.choices
    .filter((choice) => picks.includes(choice.value))
    .map(({ label }) => label)
    .join(view.t.comma);
}

/** The cells of a pasted row or column. Where a column or row of labels comes with it, the last one holds the values. */
export function pastedCells(text: string): string[] {
  const rows = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n?|\n/)
    .map((row) => row.split('\t'));
  const isRow = rows.length === 1 || (rows.length === 2 && (rows[0]!.length > 2 || /月|[-/]/.test(rows[0]![1] ?? '')));
  return isRow ? rows.at(-1)! : rows.map((cells) => cells.at(-1)!);
}
