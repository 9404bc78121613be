export type Json = Record<string, unknown>;

export const having = (properties: Json): Json => ({ type: 'object', properties, required: Object.keys(properties) });
export const lacking = (...keys: string[]): Json => ({
  type: 'object',
  not: { anyOf: keys.map((key) => having({ [key]: true })) },
});
export const each = (items: Json): Json => ({ type: 'array', items });
export const some = (contains: Json): Json => ({ type: 'array', contains });
export const ref = (name: string): Json => ({ $ref: `#/definitions/${name}` });
export const where = (properties: Json): Json => ({ type: 'object', properties });
export const oneKeyOf = (...keys: string[]): Json => ({ oneOf: keys.map((key) => having({ [key]: true })) });

export const inGroups = (name: string): Json => ({
  if: having({ test: { enum: ['all', 'any'] } }),
  then: where({ of: each(ref(name)) }),
});

export const UP_TO_100: Json = { type: 'string', pattern: '^0*(\\d{1,2}(\\.\\d+)?|100(\\.0+)?)$' };
