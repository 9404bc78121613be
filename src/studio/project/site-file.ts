import * as z from 'zod/mini';
import { refuse } from '../../basics/input-error.js';
import { LIMITS } from '../../basics/limits.js';
import { patched } from '../../basics/records.js';
import { validate } from '../../basics/validate.js';
import { decode } from '../../files/decode.js';
import { parseJson } from '../../files/json.js';
import { parseProgram } from '../../format/parse.js';
import { refuseNewerVersion } from '../../format/version.js';
import { parsePrices } from '../../prices/parse-prices.js';
import { keysOf, valueAt, withValue } from '../editing/paths.js';
import { pastesShape, publishedPastes } from '../pasting/pastes.js';
import { fromVersion1 } from './adopt.js';
import { asPublished, fileOf } from './built.js';
import { withDerived } from './derived.js';
import { companyShape, plansShape, refuseTooManyCampaigns } from './draft-file.js';
import { withoutHome } from './home-area.js';
import { marked, marksIn } from './marks.js';
import type { Project } from './project.js';

export const SITE_FORMAT = 'denki-savings/site';

/** What the studio reads back. Everything else in the zip is made from these. */
const SITE_INDEX = 'studio.json';
const PRICES = 'prices.json';

const indexShape = z.strictObject({
  format: z.literal(SITE_FORMAT),
  version: z.literal([1, 2, 3]),
  company: companyShape,
  plans: z.optional(plansShape),
  campaigns: z.array(z.string()),
  prices: z.string(),
  written: z.optional(z.array(z.string())),
  accepted: z.optional(z.array(z.string())),
  pastes: z.optional(pastesShape),
});

/** Indented for reading, unless that would take it over the size limit. */
function textOf(data: unknown): string {
  const indented = `${JSON.stringify(data, null, 2)}\n`;
  return new TextEncoder().encode(indented).length > LIMITS.fileBytes ? JSON.stringify(data) : indented;
}

export function sourceFiles({ company, plans, campaigns, prices, accepted, pastes }: Project): Record<string, string> {
  const files = campaigns.map(({ data }) => [`campaigns/${data.id}.json`, textOf(fileOf(data))] as const);
  const index = {
    format: SITE_FORMAT,
    version: 3,
    company,
    plans,
    campaigns: files.map(([name]) => name),
    prices: PRICES,
    written: marksIn({ campaigns: campaigns.map(({ data }) => ({ data: asPublished(data) })), prices }),
    accepted,
    pastes: publishedPastes(pastes),
  };
  return { [SITE_INDEX]: textOf(index), [PRICES]: textOf(fileOf(prices.data)), ...Object.fromEntries(files) };
}

/** The index nearest the top, since last season's copy may lie in a folder below it. */
function indexAmong(paths: string[]): string {
  const depthOf = (path: string): number => path.split('/').length;
  const [first, second] = paths
    .filter((path) => `/${path}`.endsWith(`/${SITE_INDEX}`))
    .sort((a, b) => depthOf(a) - depthOf(b));
  if (!first) refuse('', 'This was not made by the studio', 'このツールで作った公開用ファイルではありません');
  if (second && depthOf(second) === depthOf(first))
    refuse(
      '',
      'It holds two sites',
      `公開用ファイルが2組あります（${first}、${second}）。どちらかのフォルダーを開いてください`,
    );
  return first;
}

/** The project that a site was made from, given the JSON files of its zip or folder. */
export function readSite(files: Map<string, Uint8Array>): Project {
  const name = indexAmong([...files.keys()]);
  const read = (path: string): unknown =>
    parseJson(
      decode(
        files.get(name.slice(0, -SITE_INDEX.length) + path) ??
          refuse('', `${path} is missing`, `中にあるはずの ${path} が見つかりません`),
      ),
    );
  const data = read(SITE_INDEX);
  refuseNewerVersion(data, 3);
  refuseTooManyCampaigns(data);
  const { version, company, plans = [], written = [], accepted, pastes, ...paths } = validate(indexShape, data);
  const campaigns = paths.campaigns.map((path) => ({ data: parseProgram(read(path)) }));
  const prices = { data: parsePrices(read(paths.prices)) };
  if (version === 1) return fromVersion1({ company, campaigns, prices });
  const site = patched<Project>({ company, plans, questions: [], campaigns, prices }, { accepted, pastes });
  return withDerived(
    written
      .map(keysOf)
      .reduce(
        (project, path) =>
          valueAt(project, path) ? withValue(project, path, marked(valueAt(project, path))) : project,
        { ...site, prices: { data: withoutHome(prices.data, site) } },
      ),
  );
}
