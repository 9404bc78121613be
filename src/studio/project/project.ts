import { type Text, textIn } from '../../basics/language.js';
import type { PriceFile } from '../../prices/price-file.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';

export interface Company {
  name: string;
  /** `#rrggbb` */
  colour: string;
  contact?: string;
  /** A PNG, as a data URL. */
  logo?: string;
  /** The address of the folder that the files are uploaded to. */
  siteUrl?: string;
}

/** A file being written. `data` has its shape, but any single value may be blank or just as it was typed. */
export interface Draft<T> {
  data: T;
  /** Text from the JSON tab that does not have that shape yet. While it is there, it is the draft. */
  json?: string;
}

/** All that a clerk has entered. It is replaced and never changed in place, so undoing is going back to an old one. */
export interface Project {
  company: Company;
  campaigns: Draft<Program>[];
  prices: Draft<PriceFile>;
}

export const MOST_CAMPAIGNS = 30;
export const USUAL_COLOUR = '#0a6b5e';

export const newProject = (): Project => ({
  company: { name: '', colour: USUAL_COLOUR },
  campaigns: [],
  prices: { data: { format: 'denki-savings/prices', version: 3 } },
});

/** The first name of this form that is not yet anywhere in the project. */
export function freshId(stem: string, project: Project): string {
  const taken = JSON.stringify([project.campaigns, project.prices]);
  let number = 1;
  while (taken.includes(`"${stem}-${number}"`)) number++;
  return `${stem}-${number}`;
}

export const inJapanese = (text: Text | undefined): string => (text ? textIn(text, 'ja') : '');

export const nameOf = ({ data }: Draft<Program>): string => inJapanese(data.name) || '（名前のないキャンペーン）';

/** Each plan that a campaign lists or that has prices, once. */
export function plansIn({ campaigns, prices }: Project): { id: string; name: string }[] {
  const priced = (prices.data.tariffs ?? []).map(({ plan, name }) => [plan, inJapanese(name)] as const);
  const listed = campaigns
    .flatMap(({ data }) => questionOf(data, 'plan') ?? [])
    .flatMap((question) => ('options' in question ? question.options : []))
    .map(({ value, label }) => [`${value}`, inJapanese(label)] as const);
  return [...new Map([...priced, ...listed])].filter(([id]) => id).map(([id, name]) => ({ id, name }));
}
