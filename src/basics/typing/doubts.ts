import { withCommas } from '../commas.js';
import { type Issue, issue } from '../input-error.js';
import { type Amount, type Exact, exact, SIGNED_AMOUNT_PATTERN, sum } from '../money.js';
import type { FieldType } from './field.js';
import { halfWidth } from './normalize.js';

interface TypedField {
  name: string;
  type: FieldType['type'];
  text: string;
  value: unknown;
  /** It answers a question about the full basic charge, whatever its name. */
  isBasicCharge?: boolean;
  /** That question is put only to contracts too large to have amperes. */
  isByKva?: boolean;
}

interface Figure extends TypedField {
  value: Exact;
}

type Words = [en: string, ja: string];

const FIGURE_TYPES: FieldType['type'][] = ['yen', 'deduction', 'signed', 'unit-price', 'kwh'];

// The limits are wide, so that a real bill passes: an all-electric house in a northern winter, or an empty flat.
const MOST_KWH = 3000;
const MOST_YEN = 150_000;
/** About 15 kVA in the dearest area. */
const MOST_BASIC = 7000;
const LEAST_BASIC = 200;
/** Such a contract is 6 kVA or more. */
const LEAST_BASIC_BY_KVA = 1000;
const MOST_FUEL_UNIT_PRICE = 25;
const LEAST_YEN: Record<string, number> = { amount: 500, total: 100 };
/** A minimum charge covers up to this much, whatever was used. */
const KWH_SLACK = 15;

/** Lines whose sum follows the kWh: its range of yen per kWh, and the most that it holds besides. */
const PER_KWH: [lines: RegExp, least: number, most: number, fixed: number][] = [
  [/^total$/, 10, 60, 6000],
  [/^energy\d?$/, 10, 60, 0],
  [/^surcharge$/, 1, 6, 0],
  [/^fuelAdjustment$/, 0, MOST_FUEL_UNIT_PRICE, 0],
];

const CHECK_DIGITS: Words = ['Is the number of digits right?', '桁は合っていますか？'];
const IS_UNIT_PRICE: Words = [
  'Is that the price per kWh, rather than the amount for the month?',
  '1か月分の金額ではなく、1kWhあたりの単価ではありませんか？',
];

function shown({ type }: Figure, value: Exact | string): Words {
  const digits = withCommas(typeof value === 'string' ? value : value.toFixed()).replace('-', '−');
  return type === 'kwh' ? [`${digits} kWh`, `${digits}kWh`] : [`${digits} yen`, `${digits}円`];
}

function didYouMean(figure: Figure, likely: Exact): Words {
  const [en, ja] = shown(figure, likely);
  return [`Did you mean ${en}?`, `${ja}ではありませんか？`];
}

function query(figure: Figure, [question, questionJa]: Words, [en, ja] = shown(figure, figure.value)): Issue {
  return issue(figure.name, `This reads as ${en}. ${question}`, `${ja}になっています。${questionJa}`);
}

function fullStopForComma(figure: Figure): Issue | undefined {
  const { type, text, value } = figure;
  const [, digits] = /^[^\d.]*([1-9]\d{0,2}\.\d{3})[^\d万]*$/.exec(halfWidth(text).replace('。', '.')) ?? [];
  // A unit price may have three decimals, and so may a meter's 300.125 kWh.
  if (!digits || type === 'unit-price' || (type === 'kwh' && value.gte(100))) return;
  return query(figure, didYouMean(figure, value.times(1000)), shown(figure, value.toFixed(3)));
}

function beyondAnyHousehold(figure: Figure): Issue | undefined {
  const { name, type, value, isBasicCharge, isByKva } = figure;
  const size = value.abs();
  if (type === 'kwh' && size.gt(MOST_KWH))
    return query(figure, [
      'That is a lot for one month. Could it be the yen, or a meter reading?',
      '1か月分としては多いようです。金額やメーターの指示数ではありませんか？',
    ]);
  if (type === 'unit-price' && size.gt(MOST_FUEL_UNIT_PRICE))
    return query(figure, [
      'Is that the amount for the month, rather than the price per kWh?',
      '1kWhあたりの単価ではなく、1か月分の金額ではありませんか？',
    ]);
  if ((isBasicCharge || name === 'basic') && size.gt(MOST_BASIC))
    return query(figure, [
      'That is a lot for a basic charge. Is it the whole bill, or is there a digit too many?',
      '基本料金としては高いようです。請求額の合計や、桁の誤りではありませんか？',
    ]);
  // A bill may show none, but a discount that goes by the basic charge would then be nothing.
  if (isBasicCharge && size.lt(isByKva ? LEAST_BASIC_BY_KVA : LEAST_BASIC))
    return query(figure, [
      'That is low for a basic charge, which the discount is worked out from. Is it the figure on your bill?',
      '基本料金としては安いようです。割引額はこの金額から計算します。明細の「基本料金」と合っていますか？',
    ]);
  if (size.gt(MOST_YEN))
    return query(figure, [
      `That is a lot for one month. ${CHECK_DIGITS[0]}`,
      `1か月分としては高いようです。${CHECK_DIGITS[1]}`,
    ]);
  if (Object.hasOwn(LEAST_YEN, name) && size.lt(LEAST_YEN[name]!))
    return query(figure, [
      'That is low for a monthly bill. Is a digit missing, or is it the kWh?',
      '1か月の料金としては安いようです。桁の不足や、使用量（kWh）ではありませんか？',
    ]);
}

function unusualFuel(figure: Figure, usual: Exact, kwh: Exact | undefined): Issue | undefined {
  const { name, value } = figure;
  // Within a yen of zero, the price changes sign from one month to the next.
  if (!/^fuel(UnitPrice|Adjustment)$/.test(name) || usual.abs().lt(1) || value.isZero()) return;
  if (name === 'fuelAdjustment' && kwh?.gt(KWH_SLACK) && value.abs().minus(usual.abs()).abs().lt(1))
    return query(figure, IS_UNIT_PRICE);
  if (value.isNegative() !== usual.isNegative()) return query(figure, didYouMean(figure, value.negated()));
}

function outOfLine(figures: Figure[], kwh: Exact, [names, least, most, fixed]: (typeof PER_KWH)[number]): Issue[] {
  const lines = figures.filter(({ name }) => names.test(name));
  const yen = sum(lines.map(({ value }) => value.abs()));
  const fits = (amount: Exact): boolean =>
    amount.gte(kwh.minus(KWH_SLACK).times(least)) && amount.lte(kwh.plus(KWH_SLACK).times(most).plus(fixed));
  // A zero is typed on purpose, to leave the line out.
  if (yen.isZero() || fits(yen)) return [];
  const largest = lines.reduce((a, b) => (b.value.abs().gt(a.value.abs()) ? b : a));
  const others = yen.minus(largest.value.abs());
  const likely = [largest.value.div(10), largest.value.times(10)].find((value) => fits(others.plus(value.abs())));
  const [en, ja] = shown(largest, largest.value);
  const usage = withCommas(kwh.toFixed());
  const question: Words =
    yen.lte(most) && fits(yen.times(kwh))
      ? IS_UNIT_PRICE
      : likely && lines.length === 1
        ? didYouMean(largest, likely)
        : ['Are both the yen and the kWh right?', '金額と使用量は、どちらも合っていますか？'];
  const total = withCommas(yen.toFixed());
  return [
    query(
      largest,
      question,
      lines.length > 1
        ? [`${total} yen in all for ${usage} kWh`, `${usage}kWhで合計${total}円`]
        : [`${en} for ${usage} kWh`, `${usage}kWhで${ja}`],
    ),
  ];
}

/** Questions about values that can be read but are probably a slip: at most one for each field, in their order. */
export function doubtsAbout(fields: TypedField[], usual: { fuelUnitPrice?: Amount }): Issue[] {
  const figures = fields.flatMap(({ value, ...field }): Figure[] =>
    FIGURE_TYPES.includes(field.type) && typeof value === 'string' && SIGNED_AMOUNT_PATTERN.test(value)
      ? [{ ...field, value: exact(value) }]
      : [],
  );
  const usage = figures.find(({ name }) => name === 'kwh');
  // One slip raises one question, so nothing is measured against a figure that is itself in doubt.
  const kwh = usage && !fullStopForComma(usage) && !beyondAnyHousehold(usage) ? usage.value : undefined;
  const slips = figures.flatMap(
    (figure) =>
      fullStopForComma(figure) ??
      beyondAnyHousehold(figure) ??
      unusualFuel(figure, exact(usual.fuelUnitPrice), kwh) ??
      [],
  );
  const mismatches = PER_KWH.flatMap((rule) =>
    kwh && !slips.some(({ path }) => rule[0].test(path)) ? outOfLine(figures, kwh, rule) : [],
  );
  return figures.flatMap(({ name }) => [...slips, ...mismatches].find(({ path }) => path === name) ?? []);
}
