import { addMonths, monthOf, todayInJapan } from '../../basics/calendar.js';
import { checksum } from '../../basics/checksum.js';
import { joinPath } from '../../basics/input-error.js';
import { remembering, unlessEmpty } from '../../basics/records.js';
import { isBlank } from '../../basics/typing/normalize.js';
import { isWindowPast } from '../../engine/eligibility/phase.js';
import { withImpliedQuestions } from '../../estimate/implied-questions.js';
import { billMonths } from '../../estimate/words/ja.js';
import { checkText, type Report } from '../../files/check.js';
import type { Document } from '../../files/document.js';
import type { Program } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { hasEnglish } from '../../format/texts.js';
import type { PriceFile } from '../../prices/price-file.js';
import { WEB_ADDRESS } from '../../site/company.js';
import { hasOwnEnglish } from '../editing/english.js';
import { keysOf, valueAt } from '../editing/paths.js';
import { plansListed } from './adopt.js';
import { fileOf } from './built.js';
import { inClerksWords } from './clerks-words.js';
import type { Finding } from './finding.js';
import { withLikelyCauses } from './likely-causes.js';
import { lookFindings } from './look-findings.js';
import { isAuto } from './marks.js';
import { type NameClash, nameClashesIn } from './name-clashes.js';
import { isSameRetailer } from './owners.js';
import { monthlyGapsOf, priceGapsOf } from './price-gaps.js';
import { type Draft, hasOwnPrices, inJapanese, nameOf, ownPlans, type Project } from './project.js';

export interface Review {
  findings: Finding[];
  /** The warnings that the clerk has accepted. */
  accepted: Finding[];
  nameClashes: NameClash[];
  /** Each campaign, where it is sound enough to be shown. */
  programs: (Program | undefined)[];
  prices?: PriceFile;
}

/** Most edits leave most files as they were. */
const reportOn = remembering(({ data, json }: Draft<Document>): Report =>
  checkText(json ?? JSON.stringify(fileOf(data))),
);

function findingsIn(draft: Draft<Document>, root: string): Finding[] {
  const { issues, warnings, accepted } = reportOn(draft);
  if (draft.json !== undefined)
    return [{ path: `${root}.json`, message: 'JSONの編集が途中です。JSONを直すか、編集を取り消してください' }];
  const placed = (found: Report['issues'][0]): Finding => ({
    path: joinPath(root, 'data', found.path),
    message: inClerksWords(found),
  });
  // Wording that the studio wrote agrees with the rules.
  const doubted = [...warnings, ...accepted].filter(
    ({ path }) => !isAuto(valueAt(draft.data, keysOf(path.replace(/\.ja$/, '')))),
  );
  const path = keysOf(`${root}.data.accepted`);
  return [
    ...issues.map(placed),
    ...doubted.map((found) => ({
      ...placed(found),
      isWarning: true,
      acceptance: found.id ? { path, id: found.id } : undefined,
    })),
  ];
}

const errorIf = (isSo: unknown, path: string, message: string): Finding[] => (isSo ? [{ path, message }] : []);

const warningIf = (isSo: unknown, path: string, message: string): Finding[] =>
  isSo ? [{ path, message, isWarning: true, acceptance: { path: ['accepted'], id: checksum(message) } }] : [];

function companyFindings({ company: { name, area, siteUrl }, plans }: Project): Finding[] {
  const names = plans.map((plan) => inJapanese(plan.name));
  return [
    ...errorIf(isBlank(name), 'company.name', '入力してください'),
    ...errorIf(area === '', 'company.area', '選んでください'),
    ...warningIf(area === undefined, 'company.area', '供給エリアを選ぶと、その地域の使用量と単価で試算します'),
    ...errorIf(siteUrl && !WEB_ADDRESS.test(siteUrl), 'company.siteUrl', 'https:// で始まるURLを入力してください'),
    ...names.flatMap((one, index) => [
      ...errorIf(isBlank(one), `plans.${index}.name`, '入力してください'),
      ...warningIf(
        one && names.indexOf(one) < index,
        `plans.${index}.name`,
        `「${one}」という名前のプランが2つあります`,
      ),
    ]),
  ];
}

/** Whose a plan is decides which campaigns are priced on it. */
function ownerFindings({ company, plans, prices }: Project): Finding[] {
  return plans.flatMap(({ id, name, isForComparing, isOwnerGuessed }, index) => {
    const plan = `「${inJapanese(name)}」`;
    const ofTariffs = (prices.data.tariffs ?? []).flatMap(({ plan: priced, retailer }, at) => {
      if (priced !== id || !retailer || isAuto(retailer) || isBlank(company.name)) return [];
      const path = `prices.data.tariffs.${at}.retailer`;
      const isOurs = isSameRetailer(retailer, company.name);
      return warningIf(
        !isForComparing && !isOurs,
        path,
        `${plan}は自社のプランですが、単価の会社名は「${inJapanese(retailer)}」です。自社の単価なら空欄にし、他社の単価なら「比べるためだけのプラン」にしてください`,
      );
    });
    return [
      ...warningIf(
        isOwnerGuessed,
        `plans.${index}.isForComparing`,
        `開いたファイルからは、${plan}が自社のプランかどうかわかりません。${isForComparing ? '比較用' : '自社'}のプランとしています。合っているか確かめてください`,
      ),
      ...ofTariffs,
    ];
  });
}

/** A fuel adjustment from before a plan's first prices suggests that those prices began earlier than was entered. */
function firstMonthFindings({ plans }: Project, { tariffs = [], fuel = [] }: Partial<PriceFile> = {}): Finding[] {
  return tariffs.flatMap(({ plan, months: { first } }, index) => {
    const [earliest] = fuel
      .flatMap((table) => (!table.adds && table.plans.includes(plan) ? Object.keys(table.byMonth ?? {}) : []))
      .sort();
    if (!earliest || earliest >= first || tariffs.some((one) => one.plan === plan && one.months.first < first))
      return [];
    const name = inJapanese(plans.find(({ id }) => id === plan)?.name);
    return warningIf(
      true,
      `prices.data.tariffs.${index}.months.first`,
      `「${name}」には${billMonths({ first: earliest, last: addMonths(first, -1) })}の料金単価がないため、燃料費調整単価があっても、その月の明細とは正確に比べられません。前から同じ単価なら、最初の請求月を直してください`,
    );
  });
}

/** Bands with no hours share the use equally, which flatters a cheap night. A pasted table brings none. */
const bandFindings = ({ plans }: Project, { tariffs = [] }: Partial<PriceFile> = {}): Finding[] =>
  tariffs.flatMap(({ plan, energy: { bands = [] } = {} }, index) =>
    warningIf(
      bands[1] && !bands.some(({ hours }) => hours) && !bands.every(({ hoursPerWeek }) => hoursPerWeek),
      `prices.data.tariffs.${index}.energy.bands`,
      `「${inJapanese(plans.find(({ id }) => id === plan)?.name)}」の時間帯に、時刻が入っていません。どの時間帯も同じ量を使うものとして計算するため、実際より安く出ることがあります。「あてはまる時間」を「時刻で決める」にしてください`,
    ),
  );

/** The company has prices, and a campaign that lists no plans finds none of them under its own retailer's name. */
function missesOwnPrices(program: Program, prices: PriceFile, plans: Project['plans']): boolean {
  const isOwn = (plan: unknown): boolean => ownPlans({ plans }).some(({ id }) => id === plan);
  if (program.discount.insideBill || questionOf(program, 'plan') || !prices.tariffs?.some(({ plan }) => isOwn(plan)))
    return false;
  return !plansListed(withImpliedQuestions(program, [prices], [])).some(({ value }) => isOwn(value));
}

const gapsOf = remembering((program: Program) =>
  remembering((prices: PriceFile) =>
    remembering((plans: Project['plans']) =>
      priceGapsOf(
        program,
        prices,
        ownPlans({ plans }).map(({ id, name }) => ({ value: id, label: name })),
        todayInJapan(),
      ),
    ),
  ),
);

function campaignFindings(project: Project, index: number, prices?: PriceFile): Finding[] {
  const { company, campaigns, plans } = project;
  const draft = campaigns[index]!;
  const root = `campaigns.${index}.data`;
  const program = reportOn(draft).document as Program | undefined;
  const { id, notWith } = draft.data;
  const own = [
    ...findingsIn(draft, `campaigns.${index}`),
    ...errorIf(
      campaigns.findIndex(({ data }) => data.id === id) < index,
      `${root}.id`,
      'ほかのキャンペーンと同じです。別の名前にしてください',
    ),
    ...warningIf(
      Array.isArray(notWith) && notWith.some((other) => !campaigns.some(({ data }) => data.id === other)),
      `${root}.notWith`,
      '併用できないキャンペーンに、見つからないものがあります。選び直してください',
    ),
  ];
  if (!program) return own;
  const retailer = inJapanese(program.retailer);
  return [
    ...withLikelyCauses(own, program, root),
    ...warningIf(
      !program.discount.insideBill && company.name && retailer !== company.name,
      `${root}.retailer`,
      `「${retailer}」は、「会社」に登録した名前（${company.name}）と違います` +
        (prices && missesOwnPrices(program, prices, plans)
          ? '。このキャンペーンの試算には、自社の料金単価が使われません。使うには、名前をそろえるか、「だれに」で料金プランを選んでください'
          : ''),
    ),
    ...warningIf(
      !hasEnglish(program) && hasOwnEnglish(project, index),
      `${root}.summary`,
      `「${nameOf(draft)}」を英語で表示するには、ひとことの説明と、すべての質問に英語が必要です`,
    ),
    ...warningIf(
      isWindowPast(program, todayInJapan()),
      `${root}.window.to`,
      `「${nameOf(draft)}」の受付は終わっています。お客さまには、終了したキャンペーンとして表示されます`,
    ),
    ...(prices ? gapsOf(program)(prices)(plans) : []).flatMap((gap) =>
      warningIf(true, /燃料|賦課金/.test(gap) ? 'prices.data.fuel.gaps' : 'prices.gaps', `${nameOf(draft)}：${gap}`),
    ),
  ];
}

const holdsNothing = (value: unknown): boolean =>
  value === '' || (typeof value === 'object' && value !== null && !unlessEmpty(value));

export const review = remembering((project: Project): Review => {
  const { campaigns } = project;
  const prices = reportOn(project.prices).document as PriceFile | undefined;
  const nameClashes = nameClashesIn(project);
  const all = [
    ...errorIf(
      campaigns.length === 0 && !hasOwnPrices(project),
      'campaigns',
      '自社のプランの料金単価を入れるか、キャンペーンを1つ以上作ってください',
    ),
    ...nameClashes.map(({ path, kind, here, elsewhere }) => ({
      path: `${path.join('.')}.clash`,
      message: `「${here}」と「${elsewhere}」が同じ${kind}かどうか、お答えください`,
    })),
    ...campaigns.flatMap((_, index) => campaignFindings(project, index, prices)),
    ...findingsIn(project.prices, 'prices'),
    ...companyFindings(project),
    ...lookFindings(project.company),
    ...ownerFindings(project),
    ...firstMonthFindings(project, prices),
    ...bandFindings(project, prices),
    ...(prices ? monthlyGapsOf(prices, ownPlans(project), monthOf(todayInJapan())) : []).flatMap((gap) =>
      warningIf(true, 'prices.data.fuel.month', gap),
    ),
  ];
  const isAccepted = ({ acceptance }: Finding): boolean =>
    Boolean(acceptance && (valueAt(project, acceptance.path) as string[] | undefined)?.includes(acceptance.id));
  // A name that is blank where it is typed is not reported again wherever it is used.
  const isEcho = ({ path }: Finding): boolean => {
    const value = valueAt(project, keysOf(path));
    return isAuto(value) && (value as { ja?: string }).ja === '';
  };
  return {
    findings: all
      .filter((finding) => !isAccepted(finding) && !isEcho(finding))
      .map((finding: Finding) => ({
        ...finding,
        isBlank: !finding.isWarning && holdsNothing(valueAt(project, keysOf(finding.path))),
      })),
    accepted: all.filter(isAccepted),
    nameClashes,
    programs: campaigns.map((draft) => reportOn(draft).document as Program | undefined),
    prices,
  };
});
