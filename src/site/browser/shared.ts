// What the loader, edition.js and the parts say to each other. A browser may keep a loader for a year, so only add to it.

/** A usual household's quote, in words. */
export interface Example {
  label: string;
  lead: string;
  figure: string;
  /** The rest of the figure's sentence. */
  after: string;
  isSaving: boolean;
  grounds: string;
}

/** What a site adds to the quote's first screen. */
export interface Opening {
  example?: Example;
  picture?: string;
}

/** What edition.js holds. */
export interface Edition extends Opening {
  /** To fetch side by side. The first is the widget's entry. */
  parts: string[];
  logo?: string;
  colour: string;
  savingColour?: string;
  /** The programs and the prices. */
  data: object[];
  /** The element's other properties. */
  settings: object;
}

export type Require = ((path: string) => object) & {
  fetch: (name: string) => Promise<void>;
  /** Fetches a part, and runs it. */
  later: (path: string) => Promise<object>;
};

export interface Definition {
  imports: string[];
  run: (exports: object, require: Require) => void;
}

export interface Entry {
  show: (edition: Edition, folder: URL) => void;
}

declare global {
  var denkiSite: { edition?: Edition; parts: Record<string, Definition> };
}

export const SITE_WIDGETS = 'denki-savings[data-offers]';

/** The tag of the message inside an element that is still loading. */
export const NOTE = 'output';

export const CANNOT_LOAD = '割引の内容を読み込めません。自動で再試行しています。';

/** Defined by a denki-savings.min.js that a cache has kept, and that cannot read today's files. */
export const isOfOlderRelease = (widget: Element): boolean => !('shopRegistration' in widget);
