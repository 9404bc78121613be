import { toJSONSchema } from 'zod/mini';
import { DAY_PATTERN } from '../basics/calendar.js';
import { ID_PATTERN } from '../basics/value-schemas.js';
import { priceFileSchema } from '../prices/price-file.js';
import { programSchema } from '../format/schema.js';

const SCHEMAS = { program: programSchema, prices: priceFileSchema };

type Json = Record<string, unknown>;

export const isSchemaName = (name: string | undefined): name is keyof typeof SCHEMAS =>
  Object.hasOwn(SCHEMAS, name ?? '');

const having = (properties: Json): Json => ({ type: 'object', properties, required: Object.keys(properties) });
const lacking = (key: string): Json => ({ type: 'object', not: having({ [key]: true }) });
const each = (items: Json): Json => ({ type: 'array', items });
const ref = (name: string): Json => ({ $ref: `#/definitions/${name}` });
const where = (properties: Json): Json => ({ type: 'object', properties });
const inGroups = (name: string): Json => ({
  if: having({ test: { enum: ['all', 'any'] } }),
  then: where({ of: each(ref(name)) }),
});

const LEAP_YEAR = '(\\d\\d(0[48]|[2468][048]|[13579][26])|2000)';
const NO_SUCH_DAY = `^(\\d{4}-(02-3.|(0[469]|11)-31)|(?!${LEAP_YEAR})\\d{4}-02-29)$`;

/** What lint.ts refuses, as far as a JSON Schema can say it. */
const PROGRAM_DEFINITIONS: Json = {
  shown: {
    allOf: [
      having({ label: true }),
      where({ test: { not: { enum: ['bill-amount', 'bill-kwh'] } } }),
      inGroups('inner'),
    ],
  },
  inner: { allOf: [ref('shown'), where({ ongoing: { const: false } })] },
  applies: {
    anyOf: [having({ test: { const: 'applied' } }), having({ of: { type: 'array', contains: ref('applies') } })],
  },
  percentage: {
    anyOf: [
      { type: 'string', pattern: '^0*(\\d{1,2}(\\.\\d+)?|100(\\.0+)?)$' },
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
    questions: each({
      allOf: [
        where({ id: { not: { const: 'appliedOn' } } }),
        { if: having({ id: { const: 'plan' } }), then: where({ type: { const: 'choice' } }) },
        { if: having({ newSupplyWhen: true }), then: having({ starts: { const: 'plan' } }) },
      ],
    }),
    periods: { type: 'array', contains: lacking('when') },
    discount: where({
      rules: each({ if: having({ kind: { const: 'percent' } }), then: where({ value: ref('percentage') }) }),
    }),
    examples: each(where({ expect: { type: 'object', minProperties: 1 } })),
  }),
  { if: having({ window: having({ automatic: { const: true } }) }), then: { not: APPLIED }, else: APPLIED },
  { if: having({ endsOn: true }), then: where({ window: having({ to: true }) }) },
];

/** Adds to each part what its checks refuse beyond its shape. */
function tighten(part: Json): void {
  for (const child of Object.values(part)) if (child && typeof child === 'object') tighten(child as Json);
  const keys = Object.keys(part.properties ?? {});
  const items = part.items as Json | undefined;
  if (part.pattern === DAY_PATTERN.source) part.not = { pattern: NO_SUCH_DAY };
  if (part.pattern === ID_PATTERN.source) part.not = { enum: Object.getOwnPropertyNames(Object.prototype) };
  if ((items?.enum as string[] | undefined)?.includes('basic')) part.uniqueItems = true;
  if (keys.includes('byAmperes')) Object.assign(part, { minProperties: 1, maxProperties: 1 });
  if (keys.includes('tiers')) part.oneOf = [having({ tiers: true }), having({ bands: true })];
  if (keys.includes('monthsAfterStart')) part.maxProperties = 3;
}

/** Draft 7 is the one that editors support best. */
export function jsonSchemaOf(name: keyof typeof SCHEMAS): object {
  const schema = JSON.parse(JSON.stringify(toJSONSchema(SCHEMAS[name], { target: 'draft-7' }))) as Json;
  tighten(schema);
  const rules = name === 'program' && {
    allOf: PROGRAM_RULES,
    definitions: { ...(schema.definitions as Json), ...PROGRAM_DEFINITIONS },
  };
  return { title: `denki-savings ${name} file`, ...schema, ...rules };
}
