import * as z from 'zod/mini';
import type { Shape } from '../../basics/value-schemas.js';

export const ROLE_KINDS = [
  'out',
  'amperes',
  'per10A',
  'perKva',
  'perKw',
  'step',
  'flat',
  'minimumBlock',
  'fixedBlock',
  'tier',
  'band',
  'minimumCharge',
  'discount',
  'onTop',
  'fuel',
  'fuelBlock',
] as const;
export type RoleKind = (typeof ROLE_KINDS)[number];

/** What a figure is. Its texts are kept as the clerk typed them. */
export interface Role {
  kind: RoleKind;
  /** Amperes, or an upper bound in kWh, kVA or kW. */
  size?: string;
  name?: string;
  season?: string;
  month?: string;
  isMinus?: boolean;
}

/** The chosen option of each question about the whole table. */
export type Answers = Partial<Record<'tax' | 'rounding' | 'unit' | 'basicPer' | 'months' | 'others', string>>;

/** The part of a sheet that is this plan's, counted from 0. */
export interface Block {
  first?: number;
  last?: number;
  column?: number;
}

/** A table that is not yet taken, with what the clerk has chosen so far. */
export interface Paste {
  text: string;
  block?: Block;
  /** By the figure's place among the paste's figures. */
  roles?: Record<string, Role>;
  answers?: Answers;
}

export interface RememberedRole extends Role {
  /** Which of the months written near the figure is its own. */
  monthAt?: number;
  /** A figure that served as a bound or a size. If it changes, the layout is another. */
  amount?: string;
}

/** A table that was confirmed, without its prices and dates. */
export interface Layout {
  /** The plan or the fuel table that it was taken into. */
  owner: string;
  rows: { shape: string; roles: RememberedRole[] }[];
  answers: Answers;
}

export interface Pastes {
  /** By the box that each is in. */
  waiting?: Record<string, Paste>;
  /** The newest first. */
  layouts?: Layout[];
}

const maybe = z.optional;
const [words, count] = [maybe(z.string()), maybe(z.int())];
const role = {
  kind: z.enum(ROLE_KINDS),
  size: words,
  name: words,
  season: words,
  month: words,
  isMinus: maybe(z.boolean()),
};
const answers = z.object({ tax: words, rounding: words, unit: words, basicPer: words, months: words, others: words });
const paste = z.object({
  text: z.string(),
  block: maybe(z.object({ first: count, last: count, column: count })),
  roles: maybe(z.record(z.string(), z.object(role))),
  answers: maybe(answers),
});
const row = z.object({ shape: z.string(), roles: z.array(z.object({ ...role, monthAt: count, amount: words })) });

export const pastesShape: Shape<Pastes> = z.object({
  waiting: maybe(z.record(z.string(), paste)),
  layouts: maybe(z.array(z.object({ owner: z.string(), rows: z.array(row), answers }))),
});

/** The zip goes on a public server, so it holds no table that is still waiting. */
export const publishedPastes = ({ layouts }: Pastes = {}): Pastes | undefined => layouts && { layouts };
