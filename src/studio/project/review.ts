import { todayInJapan } from '../../basics/calendar.js';
import { type Issue, joinPath } from '../../basics/input-error.js';
import { remembering } from '../../basics/records.js';
import { isBlank } from '../../basics/typing/normalize.js';
import type { PriceFile } from '../../prices/price-file.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import { checkText, type Report } from '../../files/check.js';
import type { Document } from '../../files/document.js';
import type { Program } from '../../format/program.js';
import { inClerksWords } from './clerks-words.js';
import { COLOUR_PATTERN, contrastWithWhite, LEAST_CONTRAST } from './contrast.js';
import type { Finding } from './finding.js';
import { templateLeftovers, withLikelyCauses } from './likely-causes.js';
import { priceGapsOf } from './price-gaps.js';
import { type Company, type Draft, inJapanese, nameOf, type Project } from './project.js';

export interface Review {
  findings: Finding[];
  /** Each campaign, where it is sound enough to be shown. */
  programs: (Program | undefined)[];
  prices?: PriceFile;
}

/** Most edits leave most files as they were. */
const reportOn = remembering(({ data, json }: Draft<Document>): Report => checkText(json ?? JSON.stringify(data)));

function findingsIn(draft: Draft<Document>, root: string): Finding[] {
  const { issues, warnings } = reportOn(draft);
  if (draft.json !== undefined)
    return [{ path: `${root}.json`, message: 'JSONの編集が途中です。JSONを直すか、編集を取り消してください' }];
  const placed = (found: Issue): Finding => ({
    path: joinPath(root, 'data', found.path),
    message: inClerksWords(found),
  });
  return [...issues.map(placed), ...warnings.map((found) => ({ ...placed(found), isWarning: true }))];
}

const findingIf = (isSo: unknown, path: string, message: string, isWarning?: boolean): Finding[] =>
  isSo ? [{ path, message, isWarning }] : [];

function companyFindings({ name, colour, siteUrl }: Company): Finding[] {
  const ratio = COLOUR_PATTERN.test(colour) && contrastWithWhite(colour);
  return [
    ...findingIf(isBlank(name), 'company.name', '入力してください'),
    ...findingIf(!ratio, 'company.colour', '色を選んでください'),
    ...findingIf(
      ratio && ratio < LEAST_CONTRAST,
      'company.colour',
      'この色は薄く、文字が読みにくくなります。「読める濃さにする」を押してください',
      true,
    ),
    ...findingIf(siteUrl && !WEB_ADDRESS.test(siteUrl), 'company.siteUrl', 'https:// で始まるURLを入力してください'),
  ];
}

export const WEB_ADDRESS = /^https?:\/\/[^\s"<>/]+(\/[^\s"<>]*)?$/;

const gapsOf = remembering((program: Program) =>
  remembering((prices: PriceFile) => priceGapsOf(program, prices, todayInJapan())),
);

export const review = remembering((project: Project): Review => {
  const { company, campaigns } = project;
  const programs = campaigns.map((draft) => reportOn(draft).document as Program | undefined);
  const prices = reportOn(project.prices).document as PriceFile | undefined;
  const ofCampaigns = campaigns.flatMap((draft, index) => {
    const root = `campaigns.${index}`;
    const program = programs[index];
    const isAnothers =
      program && !program.discount.insideBill && company.name && inJapanese(program.retailer) !== company.name;
    return [
      ...(program
        ? [
            ...withLikelyCauses(findingsIn(draft, root), program, `${root}.data`),
            ...templateLeftovers(program, `${root}.data`),
          ]
        : findingsIn(draft, root)),
      ...findingIf(
        campaigns.findIndex(({ data }) => data.id === draft.data.id) < index,
        `${root}.data.id`,
        'ほかのキャンペーンと同じです。別の名前にしてください',
      ),
      ...findingIf(isAnothers, `${root}.data.retailer`, `「会社」に登録した名前（${company.name}）と違います`, true),
      ...findingIf(
        program && isWindowPast(program, todayInJapan()),
        `${root}.data.window.to`,
        'この日はもう過ぎています。お客さまには、終了したキャンペーンとして表示されます',
        true,
      ),
      ...(program && prices ? gapsOf(program)(prices) : []).map((gap) => ({
        path: 'prices.gaps',
        message: `${nameOf(draft)}：${gap}`,
        isWarning: true,
      })),
    ];
  });
  const findings = [
    ...findingIf(campaigns.length === 0, 'campaigns', 'キャンペーンを1つ以上作ってください'),
    ...ofCampaigns,
    ...findingsIn(project.prices, 'prices'),
    ...companyFindings(company),
  ];
  return { findings, programs, prices };
});
