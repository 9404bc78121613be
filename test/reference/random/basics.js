import fc from 'fast-check';
import { dayOf, dayText, monthOf, monthText } from '../model/calendar.js';

export const pick = fc.constantFrom;
export const whole = (min, max) => fc.integer({ min, max });
export const listOf = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
export const someOf = (values) => fc.subarray(values, { minLength: 1 });
export const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Present in about `percent` of cases. It shrinks to absent, so that a failure keeps only the keys that matter. */
export const maybe = (percent, arbitrary) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: 100 - percent, arbitrary: fc.constant(undefined) },
    { weight: percent, arbitrary },
  );
export const flag = (percent) => maybe(percent, fc.constant(true));

/** As JSON would hold it: with no undefined keys. */
export const plain = (value) => JSON.parse(JSON.stringify(value));

/** An object from a mix of arbitraries and constants. */
export function shape(fields) {
  const entries = Object.entries(fields).map(([key, field]) => [
    key,
    field instanceof fc.Arbitrary ? field : fc.constant(field),
  ]);
  return fc.record(Object.fromEntries(entries));
}

export const tableOf = (key, value, most) => listOf(fc.tuple(key, value), 1, most).map(Object.fromEntries);

export const decimal = (min, max, places = 2) =>
  fc.oneof(
    whole(min, max).map(String),
    whole(min * 10 ** places, max * 10 ** places).map((units) => (units / 10 ** places).toFixed(places)),
  );

/** The days on which meters are most often read here, so that dates often fall on a bill's edge. */
export const EDGE_DAYS = [10, 1, 15, 31];

export const month = (first, last) => whole(monthOf(first), monthOf(last)).map(monthText);

export function day(first, last) {
  const days = [];
  for (let each = dayOf(first); each <= dayOf(last); each += 1) days.push(dayText(each));
  const edges = days.filter((text) => [...EDGE_DAYS, 9, 11].includes(Number(text.slice(8))));
  return fc.oneof(pick(...edges), pick(...days));
}

/** One or both ends of a range, in order. */
export function bounds(lowKey, highKey, value) {
  return fc.tuple(value, value, pick('low', 'high', 'both')).map(([a, b, ends]) => {
    const [low, high] = a <= b ? [a, b] : [b, a];
    return { [lowKey]: ends === 'high' ? undefined : low, [highKey]: ends === 'low' ? undefined : high };
  });
}

export const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));
