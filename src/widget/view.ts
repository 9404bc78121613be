import type { nothing, TemplateResult } from 'lit';
import type { Day } from '../basics/calendar.js';
import type { Program } from '../format/program.js';
import type { Assessment } from '../interview/assess.js';
import type { HomeRecord } from '../interview/home/record.js';
import type { Action } from '../interview/state/actions.js';
import type { Context, Interview } from '../interview/state/state.js';
import type { Offer } from '../quote/result.js';
import type { HostTexts } from './host/settings.js';
import type { Wording } from './wording/wording.js';

export type Markup = TemplateResult | typeof nothing;

/** Sends an action. Once it is drawn, focus goes to the first of these selectors that matches. */
export type Dispatch = (action: Action, ...focus: string[]) => void;

/** The part of the widget that is fetched when it is first wanted. */
export interface Tools {
  renderShare: (view: View, assessment: Assessment) => Markup;
  renderQuoteShare: (view: View, home: HomeRecord, plan: string | undefined, answers: string[]) => Markup;
}

/** What a screen is given. It reads and dispatches, and changes nothing itself. */
export interface View extends Wording {
  interview: Interview;
  context: Context;
  dispatch: Dispatch;
  today: Day;
  /** A field that counts at once is not shown until then, or its keys would be lost. */
  canReadTyping: boolean;
  tools?: Tools;
  whatIf?: Record<'renderWhatIf' | 'renderSupposition', (view: View, assessment: Assessment) => Markup>;
  print: () => void;
  shareUrl?: string;
  /** For a campaign that has no English. */
  japanese: Wording;
  /** For the sheet, as far as the host gives them. */
  shop: Partial<Record<'name' | 'contact' | 'logo' | 'registration' | 'edition', string | null>>;
  /** Where the visit came from. */
  source?: string;
  /** With its placeholders still in it. */
  applyUrlOf: (program: Program) => string | undefined;
  onApply: (program: Program, plan: string | null) => void;
  /** The quote's, with its placeholders still in it. */
  applyUrl?: string;
  /** What the page says of this visit, by placeholder: `source` and the UTM tags. */
  visitTags: Record<string, string>;
  onApplyFor: (offer: Offer) => void;
  /** The host's own words. */
  texts: HostTexts;
  canUndoWipe: boolean;
}

/** The heading of whichever screen is showing. */
export const HEADING = '[data-heading]';

/** A key as part of an element's id. */
export const idOf = (...names: string[]): string => names.join('-').replaceAll('.', '-');
