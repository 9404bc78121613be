import type { Month } from '../../basics/calendar.js';
import { formatDay, formatMonth, type Text, textIn } from '../../basics/language.js';
import { billMonths, origin } from '../../estimate/words/en.js';
import type { notes as japanese } from './ja.js';

const named = (name: Text): string => `“${textIn(name, 'en')}”`;
const bill = (month: Month): string => formatMonth(month, 'en');

export const notes: typeof japanese = {
  'prices-aged': (plan, month) =>
    `The prices of ${named(plan)} are known only up to ${bill(month)}, so we cannot say which plan is cheaper.`,
  'not-named': (plan) => `Your plan’s prices are not known, so we compare with ${named(plan)}.`,
  'own-customer': 'We do not know which discounts you have now, so your present plan is priced without any.',
  'pays-less': (plan) =>
    `Your bill is less than ${named(plan)} would charge for the same usage, so your present contract may well be the cheaper.`,
  'cap-lost': (plans) =>
    `There is no cap on the fuel adjustment of ${plans.map(named).join(', ')}. If fuel prices rise, you may pay more than on the plan compared.`,
  'night-rate-lost': 'On a plan with no time bands, you lose your cheaper hours.',
  'prices-carried': (plan, month) =>
    `Where the prices of ${named(plan)} are not known, we use those of ${bill(month)}.`,
  'size-assumed': (amperes) =>
    `We take your contract as ${amperes} A (${amperes / 10} kVA), and the range allows for other sizes.`,
  'shares-unused': 'The split by time band is not used, as we cannot tell which plan’s bands it is for.',
  'size-converted': 'We take 10 A as 1 kVA or 1 kW.',
  'size-unlisted': (plan) =>
    `${named(plan)} lists no price for your contract’s size, so its basic charge is an estimate.`,
  'fuel-gap': (plan) => `Where the fuel adjustment of ${named(plan)} is not known, we estimate it from another plan’s.`,
  'fuel-carried': (month) =>
    `Later fuel adjustments are that of ${bill(month)}, corrected for the government’s support.`,
  'fuel-moves': 'The fuel adjustment changes every month.',
  'year-from': (start, isKnown) =>
    `The year: twelve bills from the reading on ${formatDay(start, 'en')}${isKnown ? '' : ' (your reading day is not known, so we use the 15th)'}. Later years repeat its use and prices`,
  'plan-prices': (plan, months, from) => `Prices of ${named(plan)} (${billMonths(months)}): ${origin(from)}`,
  'fuel-none': (plan) => `${named(plan)} has no fuel adjustment. The government’s support still comes off.`,
  'left-unpriced': 'Its prices are not known, so it cannot be quoted.',
  'left-area': 'It is not sold in your area.',
  'left-size': 'It is not offered at your contract’s size.',
  'left-size-unknown': 'It is offered at only some contract sizes.',
  'left-conditions': (labels) => `You do not meet its conditions: ${labels.map(named).join(', ')}.`,
};
