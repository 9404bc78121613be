import { todayInJapan } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { type Issue, joinPath } from '../../basics/input-error.js';
import { formatDay, formatMonth } from '../../basics/language.js';
import { AMOUNT_PATTERN } from '../../basics/money.js';
import { remembering } from '../../basics/records.js';
import { isBlank } from '../../basics/typing/normalize.js';
import type { PriceFile } from '../../billing/prices/price-file.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import type { Eligibility } from '../../engine/result.js';
import { checkText, type Report } from '../../files/check.js';
import type { Document } from '../../files/document.js';
import type { Program } from '../../format/program.js';
import { COLOUR_PATTERN, contrastWithWhite, LEAST_CONTRAST } from './contrast.js';
import { priceGapsOf } from './price-gaps.js';
import { type Company, type Draft, inJapanese, nameOf, type Project } from './project.js';

/** A problem, or with `isWarning` something that may be one. */
export interface Finding {
  /** From the project's root. */
  path: string;
  message: string;
  isWarning?: boolean;
}

export interface Review {
  findings: Finding[];
  /** Each campaign, where it is sound enough to be shown. */
  programs: (Program | undefined)[];
  prices?: PriceFile;
}

/** The checker speaks to someone with the file open. A clerk sees no keys, paths or JSON. */
export const inClerksWords = ({ messageJa }: Issue): string =>
  messageJa
    .replace(/^必須の項目です.*/, '入力してください')
    .replace(/^空にはできません/, '1つ以上必要です')
    .replace(/^byAmperes, .*/, '基本料金を1つ以上入力してください')
    .replace(/^[\w.]+ と期間/, 'ほかの欄と期間')
    .replace(/^".*のいずれかを指定してください.*/, '選び直してください')
    .replace(/（[a-zA-Z]+）/g, '')
    .replace(/\d{4}-\d\d-\d\d/g, (day) => formatDay(day, 'ja'))
    .replace(/\d{4}-\d\d/g, (month) => formatMonth(month, 'ja'))
    .replace(/\b(in)?eligible\b|ask-retailer|unknown/g, (verdict) => `「${VERDICT_NAMES[verdict as Eligibility]}」`)
    .replace(
      /の期待値は (\S+) ですが、計算結果は (\S+) です/,
      (_, wanted: string, got: string) =>
        `は ${inFigures(wanted)} のはずですが、今の設定では ${inFigures(got)} になります。規約で計算し直して、どちらかを直してください`,
    );

const inFigures = (text: string): string => (AMOUNT_PATTERN.test(text) ? withCommas(text.replace(/\.00$/, '')) : text);

export const VERDICT_NAMES: Record<Eligibility, string> = {
  eligible: '対象',
  ineligible: '対象外',
  'ask-retailer': '要確認',
  unknown: '未回答あり',
};

/** Most edits leave most files as they were. */
export const reportOn = remembering(({ data, json }: Draft<Document>): Report =>
  checkText(json ?? JSON.stringify(data)),
);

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
      `この色は薄く、文字が読みにくくなります（白との比は${Math.floor(Number(ratio) * 10) / 10}で、${LEAST_CONTRAST}以上が目安です）`,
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
      ...findingsIn(draft, root),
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

export const isUnder = (path: string, root: string): boolean => path === root || path.startsWith(`${root}.`);
