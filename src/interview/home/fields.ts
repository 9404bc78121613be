import { addMonths, MONTH_PATTERN, monthOf, MONTHS_IN_YEAR, monthsFrom } from '../../basics/calendar.js';
import type { Household, Setup } from '../../estimate/household.js';
import { chargeRatesFor } from '../../estimate/use/charge-rates.js';
import { compiled, type CompiledTariff } from '../../prices/compile.js';
import { isPriced } from '../../prices/plans.js';
import { factOf, japan } from '../../prices/price-book.js';
import { areaOf, isSoldIn } from '../../quote/parties.js';
import type { QuoteRequest } from '../../quote/request.js';
import type { Values } from '../state/state.js';
import type { Step } from '../state/step.js';
import { lineField } from '../steps/bills.js';
import { ruleOf } from '../steps/rule-of.js';
import { type Field, monthField, oneTapField, quickOrTyped, type Situation } from '../steps/rule.js';
import { OTHER_RETAILER } from '../steps/switching.js';
import { USUAL_AMPERES, USUAL_BILLS, USUAL_KVA } from '../steps/usage.js';

interface Asking {
  setup: Setup;
  household: Household;
  request: QuoteRequest;
  isStaff: boolean;
}

export const tariffNow = (request: QuoteRequest, plan: string): CompiledTariff =>
  compiled(chargeRatesFor(request.book, { plan, area: areaOf(request) }, monthOf(request.asOf)).tariff);

/** The plans that a home here might be on: its area's regulated plan, the others that the host has priced, and its own. */
export function presentPlans(request: QuoteRequest): string[] {
  const { book, plans } = request;
  const area = areaOf(request);
  const hosts = book.slice(0, book.indexOf(japan)).flatMap(({ tariffs = [] }) => tariffs.map(({ plan }) => plan));
  const others = hosts.filter((plan) => !plans.includes(plan));
  return [...new Set([factOf(book, area, 'regulatedPlan') ?? '', ...others, ...plans])].filter(
    (plan) => isPriced(book, plan) && isSoldIn(book, plan, area),
  );
}

const withHeld = (options: string[], held: unknown): string[] => [
  ...new Set([...options, ...(held ? [`${held}`] : [])]),
];

/** The newest first. */
const recentMonths = ({ asOf }: Setup): string[] =>
  monthsFrom(addMonths(monthOf(asOf), 1 - MONTHS_IN_YEAR), monthOf(asOf)).reverse();

function billMonth(setup: Setup, held: Values): Field {
  const field = monthField('month', recentMonths(setup), held);
  return { ...field, options: field.options!.toReversed() };
}

/** The fields of a step as the quote asks it. They fill the same entries as a campaign's do. */
export function homeFields(step: Step, held: Values, { setup, household, request, isStaff }: Asking): Field[] {
  const others = (shown: string[]): string[] => Object.keys(held).filter((name) => !shown.includes(name));
  switch (step.kind) {
    case 'yen':
      return quickOrTyped(
        USUAL_BILLS,
        { name: 'amount', type: 'yen' },
        ...(held.month ? [{ ...billMonth(setup, held), required: false }] : []),
      );
    case 'total': {
      const extras = others(['month', 'total', 'kwh', 'night']);
      return [
        billMonth(setup, held),
        ...['total', 'kwh'].map((name) => lineField(name, { required: true })),
        lineField('night', { folded: true }),
        ...extras.map((name) =>
          name === 'fuelIncluded'
            ? { ...oneTapField(name, [true, false]), oneTap: undefined, folded: true }
            : lineField(name, { folded: true }),
        ),
      ];
    }
    case 'kwh': {
      const months = [
        ...new Set([...recentMonths(setup), ...Object.keys(held).filter((name) => MONTH_PATTERN.test(name))]),
      ];
      const single = held.kwh ? [billMonth(setup, held), lineField('kwh')] : [];
      return [
        ...single,
        ...months
          .sort()
          .reverse()
          .map((name): Field => ({ name, type: 'kwh' })),
      ];
    }
    case 'switching': {
      const all = presentPlans(request);
      const isOwn = (plan: string): boolean => request.plans.includes(plan);
      return [
        oneTapField(
          'from',
          withHeld([...all.filter((plan) => !isOwn(plan)), OTHER_RETAILER, ...all.filter(isOwn)], held.from),
        ),
      ];
    }
    case 'size': {
      if (step.unit === 'kva') return quickOrTyped(USUAL_KVA, { name: 'kva', type: 'number' });
      if (step.unit === 'kw') return [{ name: 'kw', type: 'number' }];
      const sizes = isStaff ? USUAL_AMPERES.filter((size) => size !== '15') : USUAL_AMPERES;
      return [oneTapField('amperes', withHeld(sizes, held.amperes))];
    }
    default:
      // The rest are asked as any campaign asks them, and read no estimate.
      return ruleOf(step, setup)?.fields({ setup, household } as Situation, held) ?? [];
  }
}
