import type { QuoteDetail } from '../interview/home/hand-off.js';
import type { ResultDetail } from '../interview/reports.js';

/** `source` is there where the host has set one. */
type Told<Detail> = CustomEvent<Detail & { source?: string }>;

/** All bubble and are composed. None carries an answer. */
export interface DenkiEvents {
  'denki-started': Told<{ program: string }>;
  /** `step` counts from 1. It names no question, since the questions asked would give answers away. */
  'denki-step': Told<{ program: string; step: number }>;
  'denki-result': Told<ResultDetail>;
  'denki-quote': Told<QuoteDetail>;
  /** From a quote, `program` is its first campaign, or empty. From a campaign, `saving` is null. */
  'denki-apply': Told<{ program: string; plan: string | null; programs: string[]; saving: string | null }>;
  'denki-reset': CustomEvent<null>;
}

export type Emit = <Name extends keyof DenkiEvents>(name: Name, detail: DenkiEvents[Name]['detail']) => void;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends DenkiEvents {}
}
