import { Decimal } from 'decimal.js';

/** Yen or kWh as a decimal string, `'264.09'`. */
export type Amount = string;
export type Exact = Decimal;

// A clone with its own defaults, so that a host's Decimal.set() cannot reach it. Sixty digits hold every product of
// accepted amounts exactly, so only a division is ever cut, and far below the sen.
const Private = Decimal.clone({ defaults: true, precision: 60, rounding: Decimal.ROUND_DOWN });

export const AMOUNT_PATTERN = /^\d{1,10}(\.\d{1,6})?$/;
export const SIGNED_AMOUNT_PATTERN = /^-?\d{1,10}(\.\d{1,6})?$/;

const MOST_PARSED = 2000;
const parsed = new Map<Amount | number, Exact>();

/** An absent amount is zero. Numbers are for whole counts, such as days. */
export function exact(value: Amount | number | undefined = 0): Exact {
  // Parsing costs more than the arithmetic, and a bill's lines and a rule's rates are read many times over.
  let known = parsed.get(value);
  if (!known) {
    if (parsed.size >= MOST_PARSED) parsed.clear();
    parsed.set(value, (known = new Private(value ?? 0)));
  }
  return known;
}

export const ZERO: Exact = exact(0);

export const sum = (values: readonly (Exact | Amount)[]): Exact =>
  values.reduce<Exact>((total, value) => total.plus(typeof value === 'string' ? exact(value) : value), ZERO);
export const smaller = (a: Exact, b: Exact): Exact => (a.lt(b) ? a : b);
export const larger = (a: Exact, b: Exact): Exact => (a.gt(b) ? a : b);

/** Two decimals, or more where the value has them: this never rounds. */
export function toAmount(value: Exact): Amount {
  const digits = value.toFixed();
  const point = digits.indexOf('.');
  return point < 0 ? `${digits}.00` : point === digits.length - 2 ? `${digits}0` : digits;
}

export interface Rounding {
  mode: 'down' | 'up' | 'nearest';
  to: 'sen' | 'yen';
}

export const DOWN_TO_SEN: Rounding = { mode: 'down', to: 'sen' };

const MODES = { down: Decimal.ROUND_DOWN, up: Decimal.ROUND_UP, nearest: Decimal.ROUND_HALF_UP };

export function round(value: Exact, { mode, to }: Rounding): Exact {
  const places = to === 'sen' ? 2 : 0;
  return value.decimalPlaces() > places ? value.toDecimalPlaces(places, MODES[mode]) : value;
}

export const toSen = (value: Exact): Amount => toAmount(round(value, DOWN_TO_SEN));
