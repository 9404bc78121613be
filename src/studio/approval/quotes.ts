import { type Exact, sum } from '../../basics/money.js';
import type { Program } from '../../format/program.js';
import type { Usage } from '../../home/usage.js';
import { claimsOn, inHundreds, type OfferClaims, type Shown } from '../../interview/home/claims.js';
import { presentPlans } from '../../interview/home/fields.js';
import { withHousehold } from '../../interview/home/given.js';
import { offeringOf } from '../../interview/home/offering.js';
import { type HomeRecord, recordOf } from '../../interview/home/record.js';
import { bookOf } from '../../interview/prices.js';
import type { Context } from '../../interview/state/state.js';
import { isPriced, planOf } from '../../prices/plans.js';
import { areasIn, factOf } from '../../prices/price-book.js';
import { quoteFor } from '../../quote/quote.js';
import type { LeftOutReason } from '../../quote/result.js';
import { quoteInWords } from '../../quote/words/remarks.js';
import { contextOf } from '../../site/edition.js';
import type { Site } from '../../site/site.js';
import { billsText, figure, say, yen } from './figures.js';
import { comparedPricesOf, comparedName } from './compared.js';
import type { Section } from './terms.js';

/** One plan, with a few lines for each home. */
export interface QuoteRow {
  plan: string;
  cells: string[][];
}

/** The quotes of one supply area. */
export interface QuoteTable {
  area?: string;
  homes: string[][];
  rows: QuoteRow[];
  notes: string[];
  /** What the usual home's figures rest on. */
  bases: string[];
  compared: Section[];
}

const HOMES = [
  { title: '少なめ', people: 1, amperes: 30 },
  { title: '標準', people: 3, amperes: 40 },
  { title: '多め', people: 5, amperes: 60 },
];

const LEFT_OUT: Record<LeftOutReason, string> = {
  unpriced: '単価が未登録',
  area: '提供エリア外',
  size: 'この契約の大きさでは選べません',
  'size-unknown': '契約の大きさによります',
  conditions: 'ご契約の条件にあてはまりません',
};

const about = (amount: Exact): string => yen(amount.abs().toFixed(), false);

function savingText({ outcome, saving }: Shown): string {
  return {
    cheaper: `${about(saving)} おトク`,
    'likely-cheaper': `${about(saving)} おトクの見込み`,
    dearer: `${about(saving)} 高い`,
    'likely-dearer': `${about(saving)} 高い見込み`,
    same: 'ほぼ同じ',
    unknown: '比べられません',
  }[outcome];
}

/** Through the customer's own record, so that the sheet and the page cannot differ. A size is given only where it is asked. */
function homeOf({ people, amperes }: (typeof HOMES)[0], area: string | undefined, context: Context): HomeRecord {
  const book = bookOf(context);
  const [prefecture] = factOf(book, area, 'prefectures') ?? [];
  const from = factOf(book, area, 'regulatedPlan');
  const told = (usage: Usage): HomeRecord =>
    recordOf(withHousehold({ input: { answers: { prefecture } }, usage }, context), context);
  const usage: Usage = { way: 'household', people, switching: from ? { from } : undefined };
  const unsized = told(usage);
  return unsized.quote().missing.includes('usage.size') ? told({ ...usage, size: { amperes } }) : unsized;
}

function headingOf(title: string, home: HomeRecord): string[] {
  const { people, size } = home.request.usage;
  const { use } = home.quote();
  const kwh = sum(use.map(({ likely }) => likely)).div(use.length);
  return [
    `${title}（${people}人${size?.amperes ? `・${size.amperes}A` : ''}）`,
    `月平均 ${figure(kwh.toFixed(), 'kWh', false)}`,
  ];
}

const nameIn = (programs: Program[], id: string): string => `「${say(programs.find((one) => one.id === id)!.name)}」`;

function offerCell(claims: OfferClaims, { programs }: HomeRecord): string[] {
  const { offer, outcome, year, low, high, isRecommended } = claims;
  const isOpen = outcome.startsWith('likely');
  return [
    about(year),
    savingText(claims) + (isRecommended ? '（おすすめ）' : ''),
    ...(isOpen && low.lt(0) && high.gt(0) ? [`幅：${yen(low.abs().toFixed())}高い〜${yen(high.toFixed())}おトク`] : []),
    ...offer.campaigns.flatMap(({ program, adds }) =>
      inHundreds(adds).isZero() ? [] : `${nameIn(programs, program)}の${about(inHundreds(adds))}を含む`,
    ),
    ...offer.openConditions.map(({ label }) => `条件：${say(label)}`),
  ];
}

function cellOf(plan: string, home: HomeRecord): string[] {
  const claims = claimsOn(home).offers.find(({ offer }) => offer.plan === plan);
  return claims ? offerCell(claims, home) : [LEFT_OUT[home.quote().leftOut.find((one) => one.plan === plan)!.reason]];
}

/** A year on another plan that customers come from. */
function yearOn(from: string, { request }: HomeRecord): string[] {
  const { present } = quoteFor({ ...request, plans: [], usage: { ...request.usage, switching: { from } } });
  return [about(inHundreds(present.year.likely))];
}

function notesOn(homes: HomeRecord[], against: string): string[] {
  const usual = homes[1]!;
  const { months } = usual.quote();
  const offers = homes.flatMap((home) => home.quote().offers);
  const open = new Set(
    offers.flatMap(({ couldAdd }) => couldAdd.map(({ program }) => nameIn(usual.programs, program))),
  );
  return [
    `${billsText({ first: months[0]!, last: months.at(-1) })}の電気代（税込み）と、「${against}」との差です。お客さまの画面と同じく、100円単位にしています。ポイントとギフトは含みません。`,
    ...(open.size > 0 ? [`${[...open].join('')}は、お客さまの回答によって加わるため、この表には含みません。`] : []),
  ];
}

function tableIn(area: string | undefined, context: Context, site: Site): QuoteTable {
  const homes = HOMES.map((home) => homeOf(home, area, context));
  const { request, plans } = homes[1]!;
  const { book } = request;
  const { present, months, leftOut } = homes[1]!.quote();
  const against = present.plan ? comparedName(book, present.plan) : say(present.name!);
  const others = presentPlans(request).filter((plan) => plan !== present.plan && !plans.includes(plan));
  const row = (plan: string, cell: (home: HomeRecord) => string[]): QuoteRow => ({ plan, cells: homes.map(cell) });
  const { caveats, assumptions } = quoteInWords(homes[1]!.quote());
  const areaName = factOf(book, area, 'name');
  return {
    area: areaName && say(areaName),
    homes: homes.map((home, index) => headingOf(HOMES[index]!.title, home)),
    rows: [
      row(`${against}（比べる相手）`, (home) => [about(claimsOn(home).now)]),
      ...plans
        .filter((plan) => !leftOut.some((one) => one.plan === plan && one.reason === 'area'))
        .map((plan) => row(say(planOf(book, plan).name ?? plan), (home) => cellOf(plan, home))),
      ...others.map((plan) => row(`${comparedName(book, plan)}（比較用）`, (home) => yearOn(plan, home))),
    ],
    notes: notesOn(homes, against),
    bases: [...new Set([...caveats, ...assumptions].map(({ text }) => say(text)))],
    compared: [...(present.plan ? [present.plan] : []), ...others].map((plan) =>
      comparedPricesOf(plan, months, book, site.prices),
    ),
  };
}

/** A table for each area that the plans are sold in. There is none where no plan has prices. */
export function quoteTablesFor(site: Site): QuoteTable[] {
  const context = contextOf(site);
  const book = bookOf(context);
  const plans = offeringOf(context).plans.filter((plan) => isPriced(book, plan));
  if (plans.length === 0) return [];
  const areas = new Set(
    areasIn(book).flatMap((area) => (area.plans?.some((one) => plans.includes(one)) ? area.id : [])),
  );
  return (areas.size > 0 ? [...areas] : [undefined]).map((area) => tableIn(area, context, site));
}
