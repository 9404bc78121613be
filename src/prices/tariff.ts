import * as z from 'zod/mini';
import { isDay } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import type { Amount } from '../basics/money.js';
import { expecting } from '../basics/validate.js';
import {
  amount,
  id,
  listOf,
  matching,
  month,
  monthsInOrder,
  type Shape,
  text,
  wholeNumber,
} from '../basics/value-schemas.js';
import { DISCOUNTED_LINES } from '../format/bill.js';
import type { Months } from './months.js';

/** `official` is the retailer's own figure, `secondary` a third party's, `inferred` worked out from bills. */
export type Standing = 'official' | 'secondary' | 'inferred';

export interface SizeStep {
  upTo: number;
  price: Amount;
}

export interface SizedCharge {
  /** One price for everything up to a size: the same as one step. */
  first?: SizeStep;
  /** One price for a contract up to each size. */
  steps?: SizeStep[];
  /** For each unit above the last step. */
  price: Amount;
}

export interface Tier {
  upToKwh?: number;
  price: Amount;
}

/** Clock times on the half hour. They may pass midnight, and each half hour goes by its own date. */
export interface BandHours {
  from: string;
  to: string;
  on?: 'workdays' | 'holidays';
}

export interface TimeBand {
  id: string;
  label: Text;
  /** Exactly one of `price` and `tiers`. */
  price?: Amount;
  tiers?: Tier[];
  /** Where any band has them, the one with none takes the rest. */
  hours?: BandHours[];
  /** Gives the split where the bands have no `hours`. */
  hoursPerWeek?: number;
}

/** One price for the first kWh. The first tier starts above them. */
export interface Block {
  upToKwh: number;
  price: Amount;
}

/** Exactly one of `tiers` and `bands`. */
export interface EnergyPrices {
  /** 定額料金, which is charged beside a basic charge. */
  block?: Block;
  tiers?: Tier[];
  bands?: TimeBand[];
}

/** Prices for some bill `months` (1 to 12), or for the calendar days `from` and `to`, such as `07-01`. */
export interface SeasonPrices extends EnergyPrices {
  months?: number[];
  from?: string;
  to?: string;
}

export interface PercentOff {
  percent: Amount;
  of: (typeof DISCOUNTED_LINES)[number][];
  max?: Amount;
}

export interface Tariff {
  plan?: string;
  name?: Text;
  /** Whose plan it is, where a file holds the plans of several. */
  retailer?: Text;
  months?: Months;
  standing?: Standing;
  source?: Text;
  /** Exactly one of the five prices. */
  basic: {
    byAmperes?: Record<string, Amount>;
    perKva?: SizedCharge;
    perKw?: SizedCharge;
    flat?: Amount;
    /** 最低料金, which is charged in place of a basic charge. */
    block?: Block;
    /** The price is for each billed day. */
    perDay?: boolean;
  };
  /** Without it the tariff gives the basic charge alone. */
  energy?: EnergyPrices & { seasons?: SeasonPrices[] };
  /** `saturday`, `sunday`, `national`, and days such as `12-31`. */
  holidays?: string[];
  fullBasicAtNoUse?: boolean;
  planDiscount?: Amount | PercentOff;
  premiumPerKwh?: Amount;
  /** 最低月額料金: the least that a month's charge can be. */
  minimumCharge?: Amount;
  /** Whether its fuel adjustment has an upper limit. Left out, that is not known. */
  fuelCapped?: boolean;
  noFuelAdjustment?: boolean;
}

const maybe = z.optional;
export const standing: Shape<Standing> = z.enum(['official', 'secondary', 'inferred']);

export const months: Shape<Months> = z.strictObject({ first: month, last: maybe(month) }).check(monthsInOrder);

const sizeStep = z.strictObject({ upTo: wholeNumber(1, 1000), price: amount });
const sizedCharge = z.strictObject({ first: maybe(sizeStep), steps: maybe(listOf(sizeStep, 20)), price: amount });
const block = maybe(z.strictObject({ upToKwh: wholeNumber(1, 1000), price: amount }));
const tiers = maybe(listOf(z.strictObject({ upToKwh: maybe(wholeNumber(1, 1_000_000)), price: amount }), 20));

const clockTime = matching(
  /^(([01]\d|2[0-3]):[03]0|24:00)$/,
  expecting('a time on the half hour, like "07:00" or "23:30"', '30分単位の時刻（例："07:00"、"23:30"）'),
);

const DAY_OF_YEAR = '(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])';
const isInSomeYear = (text: string): boolean => !/^\d/.test(text) || isDay(`2000-${text}`);
const dayOfYearOr = (names: string, error: string): Shape<string> =>
  matching(new RegExp(`^(${names}${DAY_OF_YEAR})$`), error).check(z.refine(isInSomeYear, error));
const dayOfYear = dayOfYearOr('', expecting('a day of the year, like "07-01"', '月日（例："07-01"）'));
const holiday = dayOfYearOr(
  'saturday|sunday|national|',
  expecting(
    '"saturday", "sunday", "national" or a day of the year, like "12-31"',
    '"saturday"、"sunday"、"national"（祝日）か、月日（例："12-31"）',
  ),
);

const band = z.strictObject({
  id,
  label: text,
  price: maybe(amount),
  tiers,
  hours: maybe(
    listOf(z.strictObject({ from: clockTime, to: clockTime, on: maybe(z.enum(['workdays', 'holidays'])) }), 20),
  ),
  hoursPerWeek: maybe(wholeNumber(1, 168)),
});

const energyPrices = { block, tiers, bands: maybe(listOf(band, 20)) };

const season = z.strictObject({
  months: maybe(listOf(wholeNumber(1, 12), 12)),
  from: maybe(dayOfYear),
  to: maybe(dayOfYear),
  ...energyPrices,
});

const percentOff = z.strictObject({ percent: amount, of: listOf(z.enum(DISCOUNTED_LINES), 3), max: maybe(amount) });

export const tariffFields = {
  source: maybe(text),
  basic: z.strictObject({
    byAmperes: maybe(z.record(matching(/^[1-9]\d{0,2}$/, expecting('whole amperes', '整数のアンペア数')), amount)),
    perKva: maybe(sizedCharge),
    perKw: maybe(sizedCharge),
    flat: maybe(amount),
    block,
    perDay: maybe(z.boolean()),
  }),
  energy: maybe(z.strictObject({ ...energyPrices, seasons: maybe(listOf(season, 12)) })),
  holidays: maybe(listOf(holiday, 50)),
  fullBasicAtNoUse: maybe(z.boolean()),
  planDiscount: maybe(z.union([amount, percentOff])),
  premiumPerKwh: maybe(amount),
  minimumCharge: maybe(amount),
  fuelCapped: maybe(z.boolean()),
  noFuelAdjustment: maybe(z.boolean()),
};

export const tariffShape: Shape<Tariff> = z.strictObject({
  plan: maybe(id),
  name: maybe(text),
  retailer: maybe(text),
  months: maybe(months),
  standing: maybe(standing),
  ...tariffFields,
});
