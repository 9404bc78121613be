import { withImpliedQuestions } from '../estimate/implied-questions.js';
import { areasWanted } from '../interview/prices.js';
import { type Context, newInterview } from '../interview/state/state.js';
import { bundledPrices } from '../prices/every-area.js';
import { openFirst } from '../widget/customer/standing.js';
import type { Edition } from './browser/shared.js';
import { plansToQuote, settingsOf, startsWithHome } from './offer.js';
import type { Part, Site } from './site.js';

/** The site as its widget sees it on the day of publishing. */
export function contextOf(site: Site): Context {
  const { programs, prices, today } = site;
  const peers = programs.map((program) => withImpliedQuestions(program, [prices], programs));
  return {
    programs: openFirst(peers, today),
    peers,
    priceFiles: [prices],
    areaFiles: bundledPrices.slice(1),
    day: today,
    isStaff: false,
    startsWithHome: startsWithHome(site),
    plans: plansToQuote(site),
  };
}

/** The parts that every customer of this site needs: the widget, the quote if it starts with that, and the prices of its areas. */
export function firstParts(context: Context, parts: Part[]): string[] {
  const stems = [
    ...areasWanted(context.programs, newInterview(), context),
    ...(context.startsWithHome ? ['quote'] : []),
  ];
  const withImports = ({ name, imports }: Part): string[] => [
    name,
    ...parts.filter((part) => imports.includes(part.name)).flatMap(withImports),
  ];
  const wanted = parts.filter(({ name }, index) => index === 0 || stems.includes(name.split('-')[0]!));
  return [...new Set(wanted.flatMap(withImports))];
}

/** JSON in ASCII, which a page in any encoding reads alike. */
const asciiJson = (data: unknown): string =>
  JSON.stringify(data).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** As a script it needs no CORS header, and works from a folder on disk. One that is cut short does nothing. */
export function editionScript(site: Site, made: Pick<Edition, 'parts' | 'logo' | 'picture' | 'example'>): string {
  const { company, programs, prices } = site;
  const content: Edition = {
    ...made,
    colour: company.colour,
    savingColour: company.savingColour,
    data: [...programs, prices],
    settings: settingsOf(site),
  };
  return `// Made by the denki-savings studio. To change it, open the zip there.\ndenkiSite.edition = ${asciiJson(content)};\n`;
}
