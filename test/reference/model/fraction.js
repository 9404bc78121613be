/** An exact number of yen, kWh or points. Nothing is lost until `rounded` is called. */
class Fraction {
  constructor(top, bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  plus(other) {
    const { top, bottom } = exact(other);
    return new Fraction(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }

  minus(other) {
    return this.plus(exact(other).times(-1));
  }

  times(other) {
    const { top, bottom } = exact(other);
    return new Fraction(this.top * top, this.bottom * bottom);
  }

  /** Only for a positive divisor, so that the sign stays on top. */
  over(other) {
    const { top, bottom } = exact(other);
    return new Fraction(this.top * bottom, this.bottom * top);
  }

  equals(other) {
    return this.minus(other).top === 0n;
  }

  atLeast(other) {
    return this.minus(other).top < 0n ? exact(other) : this;
  }

  /** To a multiple of `step`. `down` is towards minus infinity, and `nearest` takes a half up. */
  rounded(mode, step) {
    if (mode === 'up') return this.times(-1).rounded('down', step).times(-1);
    const { top, bottom } = this.over(step).plus(mode === 'nearest' ? '0.5' : 0);
    const wholeSteps = top / bottom - (top % bottom < 0n ? 1n : 0n);
    return exact(step).times(wholeSteps);
  }

  /** As a plain whole number, to compare with a bound. */
  whole(mode) {
    const { top, bottom } = this.rounded(mode, 1);
    return Number(top / bottom);
  }
}

export const SEN = '0.01';

/** From a decimal string or a whole number. */
export function exact(value) {
  if (value instanceof Fraction) return value;
  const [units, decimals = ''] = String(value).split('.');
  return new Fraction(BigInt(units + decimals), 10n ** BigInt(decimals.length));
}

/** Whole sen as a BigInt, with any fraction of a sen dropped. */
export const toSen = (yen) => BigInt(exact(yen).times(100).whole('down'));

export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);
export const least = (...values) => values.reduce((a, b) => (b < a ? b : a));
export const most = (...values) => values.reduce((a, b) => (b > a ? b : a));
