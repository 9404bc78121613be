import * as z from 'zod/mini';
import { AMOUNT_PATTERN } from '../basics/money.js';
import { expecting } from '../basics/validate.js';
import { amount, id, matching, month, type Shape, signedAmount, wholeNumber } from '../basics/value-schemas.js';
import { billFields } from '../format/read-input.js';
import { type ContractSize, sizeFields } from '../prices/metered-use.js';
import { LARGEST_HOUSEHOLD, SEASONS } from './household-use.js';
import { type Usage, WAYS } from './usage.js';

const maybe = z.optional;

const kwh = matching(
  AMOUNT_PATTERN,
  expecting('the month’s kWh as a decimal string, like "300"', 'その月の使用量（kWh）の文字列（例："300"）'),
);

const printed = {
  ...billFields,
  energy2: maybe(amount),
  energy3: maybe(amount),
  fuelUnitPrice: maybe(signedAmount),
  fuelIncluded: maybe(z.boolean()),
};

const sizeShape: Shape<ContractSize> = z.strictObject(sizeFields);

const fraction = expecting('a share from 0 to 1, like "0.4" for 40%', '0〜1の割合（40%なら "0.4"）');
const share = z.union([
  matching(/^(0(\.\d{1,6})?|1(\.0+)?)$/, fraction),
  z.number().check(z.gte(0, fraction), z.lte(1, fraction)),
]);

export const usageFields = {
  people: maybe(wholeNumber(1, LARGEST_HOUSEHOLD)),
  yen: maybe(z.strictObject({ amount, month: maybe(month), season: maybe(z.enum(SEASONS)) })),
  kwh: maybe(
    z.strictObject({
      oneMonth: maybe(z.strictObject({ month, kwh })),
      byMonth: maybe(z.record(month, kwh)),
    }),
  ),
  total: maybe(z.strictObject({ ...printed, month, total: amount, kwh, discount: maybe(amount) })),
  lines: maybe(z.strictObject({ ...printed, month: maybe(month) })),
  linesByMonth: maybe(z.record(month, z.strictObject(printed))),
  size: maybe(sizeShape),
  bandShares: maybe(z.record(id, amount)),
  allElectric: maybe(z.boolean()),
  nightShare: maybe(share),
  switching: maybe(z.strictObject({ from: maybe(id), to: maybe(id), isFromElsewhere: maybe(z.boolean()) })),
};

export const usageShape: Shape<Usage> = z.strictObject({ way: maybe(z.enum(WAYS)), ...usageFields });
