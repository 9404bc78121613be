import * as z from 'zod/mini';
import { refuse } from '../../basics/input-error.js';
import { patched } from '../../basics/records.js';
import type { Shape } from '../../basics/value-schemas.js';
import { refuseNewerVersion } from '../../format/version.js';
import type { Company } from '../../site/company.js';
import { pastesShape } from '../pasting/pastes.js';
import { fromVersion1 } from './adopt.js';
import { withDerived } from './derived.js';
import { MOST_CAMPAIGNS, type Plan, type Project } from './project.js';

export const DRAFT_FORMAT = 'denki-savings/draft';

const maybe = z.optional;
const words = z.string().check(z.maxLength(2000));

export const companyShape: Shape<Company> = z.strictObject({
  name: words,
  area: maybe(words),
  registration: maybe(words),
  colour: words,
  savingColour: maybe(words),
  contact: maybe(words),
  logo: maybe(z.string().check(z.regex(/^data:image\/png;base64,[\w+/]+=*$/))),
  picture: maybe(z.string().check(z.regex(/^data:image\/jpeg;base64,[\w+/]+=*$/))),
  startsWith: maybe(z.literal(['home', 'campaigns'])),
  heading: maybe(words),
  applyUrl: maybe(words),
  applyLabel: maybe(words),
  siteUrl: maybe(words),
  sources: maybe(z.array(words)),
});

export const plansShape: Shape<Plan[]> = z.array(
  z.strictObject({
    id: words,
    name: z.union([words, z.strictObject({ ja: words, en: maybe(words) })]),
    isForComparing: maybe(z.boolean()),
    isOwnerGuessed: maybe(z.boolean()),
  }),
);

const list = z.array(z.looseObject({}));
const draftOf = (data: z.ZodMiniType): z.ZodMiniType => z.strictObject({ data, json: maybe(z.string()) });

/** A draft may be wrong in any value, so only its structure is checked. */
const draftShape = z.object({
  company: companyShape,
  plans: maybe(plansShape),
  questions: maybe(list),
  accepted: maybe(z.array(words)),
  pastes: maybe(pastesShape),
  campaigns: z.array(
    draftOf(
      z.looseObject({
        window: z.looseObject({}),
        questions: list,
        conditions: list,
        periods: list,
        discount: z.looseObject({ rules: list }),
      }),
    ),
  ),
  prices: draftOf(z.looseObject({ plans: maybe(list), tariffs: maybe(list), areas: maybe(list) })),
});

export function refuseTooManyCampaigns(data: unknown): void {
  const campaigns = (data as { campaigns?: unknown } | null)?.campaigns;
  if (Array.isArray(campaigns) && campaigns.length > MOST_CAMPAIGNS)
    refuse(
      '',
      `It holds ${campaigns.length} campaigns, and the limit is ${MOST_CAMPAIGNS}`,
      `キャンペーンが${campaigns.length}件あります。開けるのは${MOST_CAMPAIGNS}件までです`,
    );
}

export const writeDraft = (project: Project): string =>
  JSON.stringify({ format: DRAFT_FORMAT, version: 3, ...project });

export function readDraft(data: unknown): Project {
  refuseNewerVersion(data, 3);
  refuseTooManyCampaigns(data);
  const parsed = draftShape.safeParse(data);
  if (!parsed.success) refuse('', 'The draft is damaged', '下書きのファイルが壊れています');
  const {
    company,
    plans = [],
    questions = [],
    campaigns,
    prices,
    accepted,
    pastes,
    version,
  } = data as Project & { version: number };
  const files = { company, campaigns, prices };
  return version === 1
    ? fromVersion1(files)
    : withDerived(patched({ ...files, plans, questions }, { accepted, pastes }));
}
