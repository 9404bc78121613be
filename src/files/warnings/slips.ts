import { textIn } from '../../basics/language.js';
import { exact } from '../../basics/money.js';
import { followedFrom } from '../../prices/fuel-prices.js';
import { planOf } from '../../prices/plans.js';
import { areasIn, factOf, japan, type PriceBook, tariffsOf } from '../../prices/price-book.js';
import type { PriceFile } from '../../prices/price-file.js';
import { type Doubt, warningIf } from './warning.js';

const nameOf = (book: PriceBook, plan: string): string => textIn(planOf(book, plan).name ?? plan, 'ja');

const unpricedPlans = ({ plans = [] }: PriceFile, book: PriceBook): Doubt[] =>
  plans.flatMap(({ id, name = id }, index) =>
    warningIf(
      tariffsOf(book, id).length === 0,
      ['no-tariff'],
      `plans.${index}.id`,
      `No tariff is for the plan "${id}", so it cannot be priced. Add one, or check the id`,
      `「${textIn(name, 'ja')}」の料金単価がないため、このプランの料金は計算できません`,
    ),
  );

/** A bundled plan with no tariff of its own still takes a fuel adjustment, and so does one that is only followed. */
function strayFuel({ fuel = [] }: PriceFile, book: PriceBook): Doubt[] {
  const isUsed = (plan: string): boolean =>
    tariffsOf(book, plan).length > 0 ||
    japan.areas!.some(({ plans }) => plans?.includes(plan)) ||
    book.some((file) => file.fuel?.some(({ follows }) => follows === plan));
  return fuel.flatMap(({ plans }, index) =>
    plans.flatMap((plan, at) =>
      warningIf(
        !isUsed(plan),
        ['fuel-without-tariff'],
        `fuel.${index}.plans.${at}`,
        `No tariff is for the plan "${plan}". Check the id, or add its tariff`,
        `「${nameOf(book, plan)}」には、燃料費調整などの単価はありますが、料金単価がありません`,
      ),
    ),
  );
}

function foreignLeaders({ fuel = [] }: PriceFile, book: PriceBook): Doubt[] {
  const areas = areasIn(book);
  return fuel.flatMap(({ plans, follows }, index) => {
    const chain = follows ? [follows, ...followedFrom(book, follows)] : [];
    const home = areas.find(({ regulatedPlan }) => regulatedPlan && chain.includes(regulatedPlan))?.id;
    const name = textIn(factOf(book, home, 'name') ?? home ?? '', 'ja');
    return plans.flatMap((plan) => {
      const soldIn = areas.flatMap((area) => (area.plans?.includes(plan) ? area.id : []));
      return warningIf(
        home && soldIn.length > 0 && !soldIn.includes(home),
        ['follows-other-area', plan],
        `fuel.${index}.follows`,
        `"${plan}" follows the regulated plan of "${home}", but is sold in "${soldIn[0]}". Check which plan it follows`,
        `「${nameOf(book, plan)}」の燃料費調整が、提供していない${name}エリアの規制料金と同じになっています。エリアをお確かめください`,
      );
    });
  });
}

const BUNDLED_AREAS = japan.areas!.flatMap(({ id, prefectures }) => (prefectures ? id : []));

const unknownAreas = ({ areas = [] }: PriceFile, book: PriceBook): Doubt[] =>
  areas.flatMap(({ id }, index) =>
    warningIf(
      !japan.areas!.some((area) => area.id === id) && !factOf(book, id, 'prefectures'),
      ['unknown-area'],
      `areas.${index}.id`,
      `"${id}" is none of ${BUNDLED_AREAS.join(', ')}, and lists no prefectures. Check the id, or add "prefectures"`,
      `「${id}」は10の供給エリアのどれでもなく、都道府県の指定もありません。エリアをお確かめください`,
    ),
  );

const LEAST_LIKELY_PERCENT = '0.1';

const fractionsAsPercent = ({ tariffs = [] }: PriceFile): Doubt[] =>
  tariffs.flatMap(({ planDiscount }, index) => {
    if (typeof planDiscount !== 'object') return [];
    const percent = exact(planDiscount.percent);
    const meant = percent.times(100).toFixed();
    return warningIf(
      percent.gt(0) && percent.lt(LEAST_LIKELY_PERCENT),
      ['tiny-percent'],
      `tariffs.${index}.planDiscount.percent`,
      `This is ${percent.toFixed()}% off. For ${meant}%, write "${meant}"`,
      `${percent.toFixed()}%の割引になっています。${meant}%なら「${meant}」と入力してください`,
    );
  });

/** Slips in how a price file names its plans, areas and rates. `book` holds every file at hand, since a name may be in another. */
export const priceSlips = (file: PriceFile, book: PriceBook): Doubt[] =>
  [unpricedPlans, strayFuel, foreignLeaders, unknownAreas, fractionsAsPercent].flatMap((find) => find(file, book));
