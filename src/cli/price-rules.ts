import { each, having, inGroups, type Json, lacking, oneKeyOf, ref, some, UP_TO_100, where } from './schema-parts.js';

const YES = { const: true };
const DAY_OF_YEAR = { type: 'string', not: { pattern: '^(02-3.|(0[469]|11)-31)$' } };
const SIZED = { not: having({ first: true, steps: true }) };

/** A rule for a tariff's usual prices, and for each season's. */
const allYear = (rule: Json): Json => ({ allOf: [rule, where({ seasons: each(rule) })] });

const ENERGY = [
  allYear({ ...oneKeyOf('tiers', 'bands'), ...where({ bands: each(oneKeyOf('price', 'tiers')) }) }),
  allYear({ not: having({ block: true, bands: true }) }),
  { if: having({ bands: true }), then: allYear(lacking('tiers')), else: allYear(lacking('bands')) },
  where({
    seasons: {
      anyOf: [
        each({ ...having({ months: true }), ...lacking('from', 'to') }),
        each({ ...having({ from: DAY_OF_YEAR, to: DAY_OF_YEAR }), ...lacking('months') }),
      ],
    },
  }),
];

/** What parsePrices refuses, as far as a JSON Schema can say it. */
export const PRICE_DEFINITIONS: Json = {
  tariff: {
    allOf: [
      where({
        basic: {
          ...oneKeyOf('byAmperes', 'perKva', 'perKw', 'flat', 'block'),
          ...where({ byAmperes: { type: 'object', minProperties: 1 }, perKva: SIZED, perKw: SIZED }),
        },
        energy: { allOf: ENERGY },
        holidays: each(DAY_OF_YEAR),
        planDiscount: { anyOf: [{ type: 'string' }, where({ percent: UP_TO_100 })] },
      }),
      { if: having({ basic: having({ block: true }) }), then: where({ energy: allYear(lacking('block', 'bands')) }) },
      {
        if: having({ energy: having({ bands: some(having({ hours: some(having({ on: true })) })) }) }),
        then: having({ holidays: true }),
      },
      { not: having({ noFuelAdjustment: YES, fuelCapped: YES }) },
    ],
  },
  fuelEntry: {
    if: having({ adds: YES }),
    then: {
      allOf: [having({ name: true, standing: true }), oneKeyOf('byMonth', 'price'), lacking('follows', 'blockByMonth')],
    },
    else: {
      ...lacking('name', 'price'),
      anyOf: [
        having({ standing: true, byMonth: true }),
        { ...having({ follows: true }), ...lacking('byMonth', 'blockByMonth') },
      ],
    },
  },
  undated: { allOf: [where({ test: { not: { enum: ['applied', 'by-period-start'] } } }), inGroups('undated')] },
};

export const PRICE_RULES: Json[] = [
  where({
    plans: each(
      where({ conditions: each({ allOf: [ref('shown'), ref('undated')] }), questions: each(ref('question')) }),
    ),
    tariffs: each(ref('tariff')),
    fuel: each(ref('fuelEntry')),
    areas: each(where({ standIns: each({ allOf: [ref('tariff'), having({ energy: true })] }) })),
  }),
];
