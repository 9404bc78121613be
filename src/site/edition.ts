import { withImpliedQuestions } from '../estimate/implied-questions.js';
import { areasWanted } from '../interview/prices.js';
import { type Context, newInterview } from '../interview/state/state.js';
import { bundledPrices } from '../prices/every-area.js';
import { openFirst } from '../widget/customer/standing.js';
import type { Edition } from './browser/shared.js';
import type { Part, Site } from './site.js';

/** The site as its widget sees it on the day of publishing. */
export function contextOf({ programs, prices, today }: Site): Context {
  const peers = programs.map((program) => withImpliedQuestions(program, [prices], programs));
  return {
    programs: openFirst(peers, today),
    peers,
    priceFiles: [prices],
    areaFiles: bundledPrices.slice(1),
    day: today,
    isStaff: false,
  };
}

/** The parts that every customer of this site needs: the widget, and the prices of its areas. */
export function firstParts(context: Context, parts: Part[]): string[] {
  const areas = areasWanted(context.programs, newInterview(), context);
  const withImports = ({ name, imports }: Part): string[] => [
    name,
    ...parts.filter((part) => imports.includes(part.name)).flatMap(withImports),
  ];
  const wanted = parts.filter(({ name }, index) => index === 0 || areas.includes(name.split('-')[0]!));
  return [...new Set(wanted.flatMap(withImports))];
}

/** JSON in ASCII, which a page in any encoding reads alike. */
const asciiJson = (data: unknown): string =>
  JSON.stringify(data).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** As a script it needs no CORS header, and works from a folder on disk. One that is cut short does nothing. */
export function editionScript({ company, programs, prices, edition }: Site, parts: string[], logo?: string): string {
  const content: Edition = {
    parts,
    logo,
    colour: company.colour,
    data: [...programs, prices],
    settings: {
      programs: programs.map(({ id }) => id),
      shopName: company.name,
      shopContact: company.contact,
      shopRegistration: company.registration,
      edition,
    },
  };
  return `// Made by the denki-savings studio. To change it, open the zip there.\ndenkiSite.edition = ${asciiJson(content)};\n`;
}
