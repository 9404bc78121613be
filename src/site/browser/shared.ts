// What the loader, edition.js and the parts say to each other. A browser may keep a loader for a year, so only add to it.

/** What edition.js holds. */
export interface Edition {
  /** To fetch side by side. The first is the widget's entry. */
  parts: string[];
  logo?: string;
  colour: string;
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
