import { issueIf } from '../basics/checks.js';
import type { Issue } from '../basics/input-error.js';
import { capOf, entriesIn, followedFrom, isCapped } from './fuel-prices.js';
import { exactlyOne } from './lint-tariff.js';
import { areasIn, type PriceBook, tariffsOf } from './price-book.js';
import type { FuelEntry, FuelTable, PriceFile } from './price-file.js';

export const lintBlockFuel = ({ byMonth = {}, blockByMonth = {} }: Partial<FuelTable>, path: string): Issue[] =>
  Object.keys(blockByMonth).flatMap((key) =>
    issueIf(
      !byMonth[key],
      `${path}.byMonth.${key}`,
      'Required beside the block’s amount',
      '1 kWhあたりの単価も必要です',
    ),
  );

export function lintFuelEntry(entry: FuelEntry, path: string): Issue[] {
  const required = (...keys: (keyof FuelEntry)[]): Issue[] =>
    keys.flatMap((key) => issueIf(!entry[key], `${path}.${key}`, 'Required', '必須の項目です'));
  const barred = (keys: (keyof FuelEntry)[], en: string, ja: string): Issue[] =>
    keys.flatMap((key) => issueIf(entry[key], `${path}.${key}`, en, ja));
  if (entry.adds)
    return [
      ...required('name', 'standing'),
      ...exactlyOne(path, [entry.byMonth, entry.price], 'byMonth, price'),
      ...barred(['follows', 'blockByMonth'], 'Not for a charge on top ("adds")', '上乗せの料金（adds）には使えません'),
    ];
  return [
    ...(entry.follows && !entry.byMonth ? [] : required('standing', 'byMonth')),
    ...barred(
      ['name', 'price'],
      'Only for a charge on top. Add "adds": true',
      '上乗せの料金にだけ使えます（"adds": true）',
    ),
    ...lintBlockFuel(entry, path),
  ];
}

const hasNoAdjustment = (book: PriceBook, plan: string): boolean =>
  tariffsOf(book, plan).length > 0 && tariffsOf(book, plan).every(({ noFuelAdjustment }) => noFuelAdjustment);

/** What is wrong with a file's `follows`, given the other files in `book`. */
export const lintFollowing = ({ fuel = [] }: PriceFile, book: PriceBook): Issue[] =>
  fuel.flatMap(({ plans, follows, adds }, index) => {
    const path = `fuel.${index}.follows`;
    const chain = follows ? followedFrom(book, follows) : [];
    return plans.flatMap((plan) => {
      const circle = [plan, ...chain.slice(0, chain.indexOf(plan) + 1)].join(' → ');
      const without = [plan, ...chain].find((one) => hasNoAdjustment(book, one));
      return [
        ...issueIf(
          chain.includes(plan),
          path,
          `These plans follow each other in a circle: ${circle}. One must give its own months`,
          `燃料費調整の参照が循環しています（${circle}）。どれか1つに、月ごとの単価を指定してください`,
        ),
        ...issueIf(
          follows && capOf(book, plan) === false && isCapped(book, follows),
          path,
          `"${plan}" has no cap, so it cannot follow "${follows}", which has one. Give its own months`,
          `「${plan}」の燃料費調整には上限がないため、上限のある「${follows}」と同じにはできません。月ごとの単価を指定してください`,
        ),
        ...issueIf(
          without && !adds,
          follows ? path : `fuel.${index}.plans`,
          `"${without}" has "noFuelAdjustment": true, so it has no fuel adjustment to give or to follow`,
          `「${without}」は、燃料費調整のないプランです`,
        ),
      ];
    });
  });

/** A file may follow a plan of another file, so this can be known only once they are all at hand. */
export const lintLeaders = ({ fuel = [] }: PriceFile, book: PriceBook): Issue[] =>
  fuel.flatMap(({ follows }, index) =>
    issueIf(
      follows &&
        tariffsOf(book, follows).length === 0 &&
        ![...areasIn(book), ...entriesIn(book)].some(({ plans }) => plans?.includes(follows)),
      `fuel.${index}.follows`,
      `No price file has the plan "${follows}"`,
      `「${follows}」というプランは、どの料金ファイルにもありません`,
    ),
  );
