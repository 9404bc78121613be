import { toJSONSchema } from 'zod/mini';
import { priceFileSchema } from '../billing/prices/price-file.js';
import { programSchema } from '../format/schema.js';

const SCHEMAS = { program: programSchema, prices: priceFileSchema };

export const isSchemaName = (name: string | undefined): name is keyof typeof SCHEMAS =>
  Object.hasOwn(SCHEMAS, name ?? '');

/** Draft 7 is the one that editors support best. */
export const jsonSchemaOf = (name: keyof typeof SCHEMAS): object => ({
  title: `denki-savings ${name} file`,
  ...toJSONSchema(SCHEMAS[name], { target: 'draft-7' }),
});
