import * as z from 'zod/mini';
import type { Day } from '../../basics/calendar.js';
import { checksum } from '../../basics/checksum.js';
import { refuse } from '../../basics/input-error.js';
import { jsonOf } from '../../basics/records.js';
import { validate } from '../../basics/validate.js';
import { amount, day, id, month, type Shape, wholeNumber } from '../../basics/value-schemas.js';
import type { Household } from '../../estimate/household.js';
import type { Input } from '../../format/input.js';
import { usageShape } from '../../home/usage-schema.js';
import { LINK_PREFIX } from './link-prefix.js';

export interface SharedEstimate extends Household {
  program: string;
  asOf: Day;
  skipped?: string[];
  /** It is a sample household's. */
  sample?: boolean;
  /** It is a quote's: the plan on screen, the campaigns preferred, and what each campaign was told. */
  quote?: { plan?: string; prefer?: string[]; inputs?: Record<string, Input> };
}

/** Each version only adds keys, so an older link is read in the same way. */
const VERSION = 4;

/** The oldest version that holds it, so that a page which has not been updated refuses no more than it must. */
const versionOf = ({ sample, quote }: SharedEstimate): number => ((sample ?? quote) ? 4 : 3);

export const LONGEST_LINK = 16_000;

const maybe = z.optional;
// The engine checks these against the program, once that is known.
const unchecked = z.record(z.string(), z.unknown());
const size = maybe(z.strictObject({ amperes: maybe(wholeNumber(1, 999)), kva: maybe(amount), kw: maybe(amount) }));

const sharedShape = z.strictObject({
  program: id,
  asOf: day,
  input: unchecked as Shape<Input>,
  applied: maybe(z.boolean()),
  skipped: maybe(z.array(z.string())),
  sample: maybe(z.boolean()),
  quote: maybe(z.strictObject({ plan: maybe(id), prefer: maybe(z.array(id)), inputs: maybe(z.record(id, unchecked)) })),
  usage: maybe(usageShape),
  whatIf: maybe(
    z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.enum(['supply-ends', 'discount-cancelled', 'revoked']), on: day }),
      z.strictObject({ kind: z.enum(['contract-change']), on: day, answers: unchecked, size }),
      z.strictObject({ kind: z.enum(['month-later']) }),
      z.strictObject({ kind: z.enum(['no-use']), month }),
    ]),
  ),
}) as Shape<SharedEstimate>;

/** `#denki=<version>.<JSON as base64url>.<checksum>`. Without the last, one wrong character could change a figure and still parse. */
export function writeLink(shared: SharedEstimate): string {
  const bytes = [...new TextEncoder().encode(jsonOf(shared))].map((byte) => String.fromCharCode(byte));
  const payload = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${LINK_PREFIX}${versionOf(shared)}.${payload}.${checksum(payload)}`;
}

export function refuseDamagedLink(): never {
  refuse('', 'The link is damaged or cut short', 'リンクが壊れているか、途中で切れています');
}

export function readLink(fragment: string): SharedEstimate {
  if (fragment.length > LONGEST_LINK) refuse('', 'The link is too long', 'リンクが長すぎます');
  const [version, payload = '', end = ''] = fragment.slice(LINK_PREFIX.length).split('.');
  if (Number(version) > VERSION)
    refuse('', 'The link was made by a newer version', '新しいバージョンで作られたリンクです');
  // Mail and chat apps add to a link's end.
  if (!/^[1-9]$/.test(version!) || !end.startsWith(checksum(payload))) refuseDamagedLink();
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    const shared = validate(sharedShape, JSON.parse(new TextDecoder().decode(bytes)));
    // In version 1, saying nothing of an application meant that there had been none.
    return version === '1' ? { applied: false, ...shared } : shared;
  } catch {
    refuseDamagedLink();
  }
}

export function refuseUnofferedLink(): never {
  refuse('', 'The link is for a discount that this page does not offer', 'このページでは扱っていない割引のリンクです');
}
