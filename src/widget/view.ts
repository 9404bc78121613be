import type { nothing, TemplateResult } from 'lit';
import type { PriceFile } from '../billing/price-file.js';
import type { Day } from '../engine/calendar.js';
import type { Program } from '../engine/program/types.js';
import type { Result } from '../engine/result.js';
import type { Emit } from './events.js';
import type { PartLoader } from './parts.js';
import type { Session } from './session.js';
import type { Wording } from './strings/wording.js';

export type Markup = TemplateResult | typeof nothing;

/** What every view is given. Views hold no state of their own. */
export interface View extends Wording {
  session: Session;
  /** Those on offer, open ones first. */
  programs: Program[];
  /** Every known program, offered or not. */
  peers: readonly Program[];
  /** The host's, which outrank the bundled ones. */
  priceFiles: readonly PriceFile[];
  asOf: Day;
  today: Day;
  isStaff: boolean;
  shareUrl?: string;
  applyUrlOf: (program: Program) => string | undefined;
  parts: PartLoader;
  /** Repaints after a change to the session, then moves focus to `focus`, a selector, if it is given. */
  refresh: (focus?: string) => void;
  emit: Emit;
  /** Called by whatever puts a result on screen. */
  report: (program: Program, result: Result) => void;
  reset: () => void;
}

/** The heading of whichever screen is showing. */
export const HEADING = '[data-heading]';

export function markStarted(view: View, { id }: Program): void {
  const visit = view.session.visits.get(id);
  if (!visit || visit.started) return;
  visit.started = true;
  view.emit('denki-started', { program: id });
}
