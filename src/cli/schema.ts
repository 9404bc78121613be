import { toJSONSchema } from 'zod/mini';
import { DAY_PATTERN } from '../basics/calendar.js';
import { ID_PATTERN } from '../basics/value-schemas.js';
import { priceFileSchema } from '../prices/price-file.js';
import { programSchema } from '../format/schema.js';
import { PRICE_DEFINITIONS, PRICE_RULES } from './price-rules.js';
import { each, having, inGroups, type Json, lacking, ref, UP_TO_100, where } from './schema-parts.js';

const SCHEMAS = { program: programSchema, prices: priceFileSchema };

export const isSchemaName = (name: string | undefined): name is keyof typeof SCHEMAS =>
  Object.hasOwn(SCHEMAS, name ?? '');

const LEAP_YEAR = '(\\d\\d(0[48]|[2468][048]|[13579][26])|2000)';
const NO_SUCH_DAY = `^(\\d{4}-(02-3.|(0[469]|11)-31)|(?!${LEAP_YEAR})\\d{4}-02-29)$`;

/** What lint.ts refuses, as far as a JSON Schema can say it. */
const CONDITION_DEFINITIONS: Json = {
  shown: {
    allOf: [
      having({ label: true }),
      where({ test: { not: { enum: ['bill-amount', 'bill-kwh'] } } }),
      inGroups('inner'),
    ],
  },
  inner: { allOf: [ref('shown'), where({ ongoing: { const: false } })] },
  question: {
    allOf: [
      where({ id: { not: { const: 'appliedOn' } } }),
      { if: having({ id: { const: 'plan' } }), then: where({ type: { const: 'choice' } }) },
      { if: having({ newSupplyWhen: true }), then: having({ starts: { const: 'plan' } }) },
    ],
  },
};

const PROGRAM_DEFINITIONS: Json = {
  applies: {
    anyOf: [having({ test: { const: 'applied' } }), having({ of: { type: 'array', contains: ref('applies') } })],
  },
  percentage: {
    anyOf: [
      UP_TO_100,
      where({
        table: { type: 'object', additionalProperties: ref('percentage') },
        otherwise: ref('percentage'),
        bands: each(where({ value: ref('percentage') })),
      }),
    ],
  },
};

const APPLIED = where({ conditions: { type: 'array', contains: ref('applies') } });

const PROGRAM_RULES: Json[] = [
  where({
    conditions: each(ref('shown')),
    questions: each(ref('question')),
    periods: { type: 'array', contains: lacking('when') },
    discount: where({
      rules: each({ if: having({ kind: { const: 'percent' } }), then: where({ value: ref('percentage') }) }),
    }),
    examples: each(where({ expect: { type: 'object', minProperties: 1 } })),
  }),
  { if: having({ window: having({ automatic: { const: true } }) }), then: { not: APPLIED }, else: APPLIED },
  { if: having({ endsOn: true }), then: where({ window: having({ to: true }) }) },
];

const RULES = {
  program: { allOf: PROGRAM_RULES, definitions: PROGRAM_DEFINITIONS },
  prices: { allOf: PRICE_RULES, definitions: PRICE_DEFINITIONS },
};

/** Adds to each part what its checks refuse beyond its shape. */
function tighten(part: Json): void {
  for (const child of Object.values(part)) if (child && typeof child === 'object') tighten(child as Json);
  const keys = Object.keys(part.properties ?? {});
  const items = part.items as Json | undefined;
  if (part.pattern === DAY_PATTERN.source) part.not = { pattern: NO_SUCH_DAY };
  if (part.pattern === ID_PATTERN.source) part.not = { enum: Object.getOwnPropertyNames(Object.prototype) };
  if ((items?.enum as string[] | undefined)?.includes('basic')) part.uniqueItems = true;
  if (keys.includes('monthsAfterStart')) part.maxProperties = 3;
}

/** Draft 7 is the one that editors support best. */
export function jsonSchemaOf(name: keyof typeof SCHEMAS): object {
  const schema = JSON.parse(JSON.stringify(toJSONSchema(SCHEMAS[name], { target: 'draft-7' }))) as Json;
  tighten(schema);
  const { allOf, definitions } = RULES[name];
  return {
    title: `denki-savings ${name} file`,
    ...schema,
    allOf,
    definitions: { ...(schema.definitions as Json), ...CONDITION_DEFINITIONS, ...definitions },
  };
}
