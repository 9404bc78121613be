import { refuse } from '../input-error.js';
import { exact } from '../money.js';
import { parseAmount, type Unit } from './amount.js';
import { parseDate } from './date.js';
import type { FieldType } from './field.js';
import { normalize, withoutHedges } from './normalize.js';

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
  const bare = withoutHedges(normalize(text)).replace(/^毎月|(日|人|名|つ|件|個|%|kva|kwh?|a|st|nd|rd|th)$/gi, '');
  if (/[円¥銭]/.test(bare))
    refuse('', 'That is an amount in yen. Enter just a number', '金額ではなく、数を入力してください');
  return atLeastZero(parseQuantity(bare || text, undefined, decimals));
}

/** The value of what was typed in a field, or an InputError that names the cause. */
export function parseField({ type, bounds: [min, max] = [0, 0], near, example }: FieldType, text: string): unknown {
  switch (type) {
    case 'date':
      return parseDate(text, { near, example });
    case 'number':
      return parsePlain(text, 3);
    case 'count': {
      const count = Number(parsePlain(text, 0));
      if (count < min || count > max)
        refuse('', `Enter a number from ${min} to ${max}`, `${min}から${max}までの数を入力してください`);
      return count;
    }
    case 'kwh': {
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
