import { claimsOf } from '../../src/interview/verdict/claims.ts';
import { talk } from './interview.js';
import { kansaiCampaign, kansaiPrices } from './kansai.js';

export const TODAY = '2026-12-21';
export const ELSEWHERE = { plan: 'other-retailer', newPlan: 'ouchi' };
export const COOPERATOR = {
  cooperator: 'current',
  hadThisDiscount: 'false',
  otherSupportPlans: '0',
  plan: 'nanto-akari-b',
};
export const DECEMBER = { month: '2026-12', total: '10000', kwh: '350' };

/** Answers what is asked from these, and わからない to the rest. */
export function through(customer, answers) {
  for (let turn = 0; turn < 20 && customer.step(); turn++) {
    const given = answers[customer.asking().replace('answers.', '')];
    if (given) customer.answer(given);
    else customer.skip();
  }
  return customer;
}

export const bundled = (id, day, answers) => through(talk({ day }).open(id), answers);
export const kansai = (answers, changes = [{}], prices = kansaiPrices) =>
  through(
    talk({ offered: changes.map((own) => ({ ...kansaiCampaign, ...own })), priceFiles: [prices], day: TODAY }).open(
      'own',
    ),
    answers,
  );
export const withBill = (customer, bill) => customer.change({ kind: 'total' }).answer(bill);
export const claims = (customer) => claimsOf(customer.assessment(), customer.context);
export const hundredOff = (first, last) => ({
  periods: [{ kind: 'bills', bills: { first, last } }],
  discount: { rules: [{ kind: 'fixed', value: '100' }] },
});
