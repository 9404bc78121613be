import { addMonths, isDay, type Month, twoDigits } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { type Amount, exact, round, SIGNED_AMOUNT_PATTERN, toAmount } from '../../basics/money.js';
import { firstNumbers } from '../../basics/records.js';
import { halfWidth } from '../../basics/typing/normalize.js';
import type { SeasonPrices } from '../../prices/tariff.js';
import { AMPERES } from '../editing/presets.js';
import type { Figure } from './grid.js';
import { typedMonth } from './months.js';
import type { Answers, Role, RoleKind } from './pastes.js';
import { mayBeSeasonal, ROLES } from './roles.js';

export type Season = Pick<SeasonPrices, 'months' | 'from' | 'to'>;

/** One price, in yen with tax, and its place in a tariff or a fuel table. */
export interface Price {
  kind: RoleKind;
  amount: Amount;
  size?: number;
  name?: string;
  season?: Season;
  /** A bill month. */
  month?: Month;
}

const WITH_TAX = '1.1';

/** A name without what only its typing decides. */
export const folded = (name = ''): string => halfWidth(name).replace(/\s/g, '').replaceAll('〜', '~');

/** Two prices with the same slot cannot both be taken. */
export const slotOf = ({ kind, size, name, season, month }: Price): string =>
  JSON.stringify([kind, kind.endsWith('Block') ? 0 : size, folded(name), season, month]);

/** Before any rounding. */
export function yenOf({ amount, text, hasUnit }: Figure, { tax, unit }: Answers): ReturnType<typeof exact> {
  const isSen = hasUnit ? /^[^円]*銭/.test(text) : unit === 'sen';
  return exact(amount)
    .div(isSen ? 100 : 1)
    .times(tax === 'excluded' ? WITH_TAX : 1);
}

/** Bill months, as in 7〜9・12〜2, or days, as in 7/1〜9/30. */
function seasonOf(typed: string): Season | undefined {
  const text = folded(typed)
    .replace(/月(?=\d+日)/g, '/')
    .replace(/[月日分]/g, '');
  const spans = text.split(/[・、,]/).map((span) => span.split(/[~-]/));
  if (/^\d+\/\d+[~-]\d+\/\d+$/.test(text)) {
    const [from, to] = spans[0]!.map((day) => day.split('/').map(Number).map(twoDigits).join('-'));
    return isDay(`2000-${from}`) && isDay(`2000-${to}`) ? { from, to } : undefined;
  }
  if (!spans.every((span) => span.length < 3 && span.every((month) => /^(0?[1-9]|1[0-2])$/.test(month))))
    return undefined;
  const months = spans.flatMap(([first, last = first]) =>
    firstNumbers(((Number(last) - Number(first) + 12) % 12) + 1).map((step) => ((Number(first) + step - 1) % 12) + 1),
  );
  return { months: [...new Set(months)].sort((a, b) => a - b) };
}

function sizesOf({ kind, size }: Role): number[] | undefined {
  const text = folded(size).replace(/kVA|kWh?|A|まで/gi, '');
  const sizes = kind === 'amperes' ? text.split(/[・、,]/) : [text.replace(/,(?=\d{3}$)/, '')];
  return sizes.every((one) => /^[1-9]\d{0,5}$/.test(one)) ? sizes.map(Number) : undefined;
}

/** The prices that a figure gives in its role, or what the clerk has still to mend. */
export function pricesOf(figure: Figure, role: Role, answers: Answers): Price[] | string {
  const { kind } = role;
  const { fields = {}, part } = ROLES[kind];
  if (kind === 'out') return [];
  if (!figure.amount) return '数として読めません。上の欄で直してください。';
  const given = (key: keyof typeof fields): string | undefined => (fields[key] && role[key]?.trim()) || undefined;
  const blank = Object.entries(fields).find(([key, [, meaning]]) => !meaning && !given(key as keyof typeof fields));
  if (blank) return `「${blank[1][0]}」を入れてください。`;
  const sizes = given('size') ? sizesOf(role) : [undefined];
  if (!sizes) return `「${fields.size![0]}」は、整数で入れてください。`;
  const written = typedMonth(given('month'));
  if (given('month') && !written) return '「年月」は、2027/1 のように入れてください。';
  const isSeasonal = mayBeSeasonal(kind) && role.season !== undefined;
  const season = isSeasonal ? seasonOf(role.season!) : undefined;
  if (isSeasonal && !season) return '「季節」は、請求月なら 7〜9、日付なら 7/1〜9/30 のように入れてください。';

  let yen = yenOf(figure, answers);
  if (kind === 'discount') yen = yen.abs();
  if (part === 'fuel' && role.isMinus) yen = yen.abs().neg();
  if (part !== 'fuel' && yen.lt(0)) return 'マイナスの値は、この役割には使えません。';
  const mode = (['nearest', 'down', 'up'] as const).find((one) => one === answers.rounding);
  if (answers.tax === 'excluded' && mode) yen = round(yen, { mode, to: 'sen' });
  if (!SIGNED_AMOUNT_PATTERN.test(yen.toFixed())) return '桁数が多すぎます。';
  if (kind === 'per10A')
    return AMPERES.map((size) => ({ kind: 'amperes', size, amount: yen.times(size).div(10).toFixed() }));
  const month = written && addMonths(written, answers.months === 'used' ? 1 : 0);
  return sizes.map((size) => ({ kind, amount: yen.toFixed(), size, name: given('name'), season, month }));
}

/** A price in a clerk's words, such as 「基本料金 30 A：935.00円」. */
export function said({ kind, amount, size, name, season, month }: Price, isDaily = false): string {
  const { label, part, isPerKwh } = ROLES[kind];
  const bound = size && (kind === 'amperes' ? `${size} A` : `${size} ${kind === 'step' ? 'kVA・kW' : 'kWh'}まで`);
  const words = [
    month && `${formatMonth(month, 'ja')}分`,
    name ?? (size || kind === 'tier' ? label.replace(/（.*/, '') : label),
    bound ?? (kind === 'tier' && '上限なし'),
    season &&
      `（${season.months ? `${season.months.join('・')}月分` : `${season.from}〜${season.to}`.replaceAll('-', '/')}）`,
  ];
  const yen = SIGNED_AMOUNT_PATTERN.test(amount) ? toAmount(exact(amount)).replace('-', '−') : amount;
  return `${words.filter(Boolean).join(' ')}：${yen}円${isPerKwh ? '/kWh' : isDaily && part === 'basic' ? '/日' : ''}`;
}
