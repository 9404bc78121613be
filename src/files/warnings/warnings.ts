import { monthOf } from '../../basics/calendar.js';
import { issueIf } from '../../basics/checks.js';
import { firstIssues, type Issue } from '../../basics/input-error.js';
import { billsIn } from '../../format/period-length.js';
import type { Document } from '../document.js';
import { priceFigureWarnings, programFigureWarnings } from './figures.js';
import { wordingWarnings } from './wording.js';

/** What is legal in a checked file, but likely wrong. */
export function warningsAbout(document: Document): Issue[] {
  if (!('id' in document)) return firstIssues(priceFigureWarnings(document));
  return firstIssues([
    ...wordingWarnings(document),
    ...programFigureWarnings(document),
    ...document.discount.rules.flatMap((rule, index) =>
      issueIf(
        rule.kind === 'once' &&
          rule.carryOver &&
          document.periods.every((period) => billsIn(period, document.discount) <= (rule.onBill ?? 1)),
        `discount.rules.${index}.carryOver`,
        'The period has no later bill to carry it to. Lengthen the period',
        '繰り越す先の請求が期間内にありません。割引する回数を増やしてください',
      ),
    ),
    ...issueIf(
      document.periods.some(
        (period) =>
          monthOf(document.endsOn ?? '9999-12') <
          (period.kind === 'bills'
            ? (period.bills.last ?? '')
            : period.kind === 'days'
              ? monthOf(period.to ?? '')
              : ''),
      ),
      'endsOn',
      'It will show as ended while bills are still being discounted. Move it to the last bill’s month',
      '割引が続いているうちに「終了」と表示されます。最後の請求月以降の日にしてください',
    ),
    ...issueIf(
      !document.examples,
      'examples',
      'No examples, so nothing shows that the rules match the terms. Add one, with a total worked out from the terms',
      '計算例がありません。規約から計算した金額を入れると、設定の誤りに気づけます',
    ),
  ]);
}
