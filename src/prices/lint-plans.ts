import { issueIf, noRepeats } from '../basics/checks.js';
import { type Issue, joinPath } from '../basics/input-error.js';
import { lintConditions } from '../format/lint.js';
import { conditionsIn } from '../format/walk.js';
import { termsOf } from './plans.js';
import type { PriceFile } from './price-file.js';

export const lintPlans = ({ plans = [] }: PriceFile): Issue[] => [
  ...noRepeats(
    plans.map(({ id }) => id),
    (index) => `plans.${index}.id`,
  ),
  ...plans.flatMap((plan, index) =>
    [
      ...lintConditions(termsOf(plan)),
      ...conditionsIn(termsOf(plan)).flatMap(([path, { test }]) =>
        issueIf(
          test === 'applied' || test === 'by-period-start',
          `${path}.test`,
          `A plan has no window or period, so it cannot test "${test}"`,
          `プランには受付期間や割引期間がないため、${test} は使えません`,
        ),
      ),
    ].map((found) => ({ ...found, path: joinPath('plans', index, found.path) })),
  ),
];
