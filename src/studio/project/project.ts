import { type Text, textIn } from '../../basics/language.js';
import type { Program, Question } from '../../format/program.js';
import type { PriceFile } from '../../prices/price-file.js';
import type { Company } from '../../site/company.js';
import type { Pastes } from '../pasting/pastes.js';

export interface Plan {
  id: string;
  name: Text;
  /** Another company's, or a former one: customers can only switch from it. */
  isForComparing?: boolean;
  /** An opened file did not say whose it is, so the clerk is asked to check. */
  isOwnerGuessed?: boolean;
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
  plans: Plan[];
  /** Those that campaigns share. */
  questions: Question[];
  campaigns: Draft<Program>[];
  prices: Draft<PriceFile>;
  /** The ids of the studio's own warnings that the clerk has accepted. */
  accepted?: string[];
  pastes?: Pastes;
}

export const MOST_CAMPAIGNS = 30;
export const USUAL_COLOUR = '#0a6b5e';
export const USUAL_SAVING_COLOUR = '#b93d0b';

export const newProject = (): Project => ({
  company: { name: '', area: '', colour: USUAL_COLOUR, startsWith: 'home' },
  plans: [],
  questions: [],
  campaigns: [],
  prices: { data: { format: 'denki-savings/prices', version: 4 } },
});

/** The first name of this form that is not yet anywhere in the project. */
export function freshId(stem: string, project: Project): string {
  const taken = JSON.stringify([project.plans, project.campaigns, project.prices]);
  let number = 1;
  while (taken.includes(`"${stem}-${number}"`)) number++;
  return `${stem}-${number}`;
}

export const inJapanese = (text: Text | undefined): string => (text ? textIn(text, 'ja') : '');

export const nameOf = ({ data }: Draft<Program>): string => inJapanese(data.name) || '（名前のないキャンペーン）';

export const ownPlans = ({ plans }: Pick<Project, 'plans'>): Plan[] =>
  plans.filter(({ isForComparing }) => !isForComparing);

/** There is something to quote, once its prices are all filled in. */
export const hasOwnPrices = (project: Project): boolean =>
  ownPlans(project).some(({ id }) => project.prices.data.tariffs?.some(({ plan, energy }) => plan === id && energy));
