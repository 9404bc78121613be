// "Several at once" in docs/programs.md, for a household that has answered everything.
import { sum } from './fraction.js';
import { reckon, termsFor } from './reckon.js';

export const isPublic = (program) => program.discount.insideBill;

function requiresListed({ test, answer, of }) {
  if (test === 'all') return of.some(requiresListed);
  if (test === 'any') return of.every(requiresListed);
  return test === 'listed' && answer === 'plan';
}

const plansOf = ({ questions, conditions }) =>
  conditions.some(requiresListed) && questions.find(({ id }) => id === 'plan').options.map(({ value }) => value);
const shutsOut = ({ notWith = [] }, other) => (notWith === 'all' ? !isPublic(other) : notWith.includes(other.id));

function clash(one, other) {
  const [plans, otherPlans] = [plansOf(one), plansOf(other)];
  if (plans && otherPlans && !plans.some((plan) => otherPlans.includes(plan))) return true;
  if (shutsOut(one, other) || shutsOut(other, one)) return true;
  return one.retailer !== other.retailer && !isPublic(one) && !isPublic(other);
}

export const termsAllow = (programs) =>
  programs.every((one, index) => programs.slice(0, index).every((other) => !clash(one, other)));

function inTurn(programs, input, asOf) {
  const carries = ({ discount }) => discount.rules.some(({ carryOver }) => carryOver);
  const canWait = (program) => program.discount.maxTotal || carries(program);
  const lastDay = (program) => Math.min(termsFor(program, input, asOf).lastDay, Number.MAX_SAFE_INTEGER);
  return [
    ...programs.filter((program) => !canWait(program)),
    ...programs
      .filter(canWait)
      .sort((a, b) => lastDay(a) - lastDay(b) || carries(a) - carries(b) || (a.id < b.id ? -1 : 1)),
  ];
}

function addInto(totals, amounts) {
  for (const [key, amount] of Object.entries(amounts)) totals[key] = (totals[key] ?? 0n) + amount;
}

/** `limited` can shorten each program once its turn is settled. */
export function addUp(programs, input, asOf, limited = (program) => program) {
  const [taken, discounts, rewards] = [{}, {}, {}];
  for (const program of inTurn(programs, input, asOf)) {
    const result = reckon(limited(program), input, asOf, taken);
    if (!isPublic(program)) addInto(taken, result.discounts);
    addInto(discounts, result.discounts);
    addInto(rewards, result.rewards);
  }
  const total = sum(Object.values(discounts));
  const ids = programs.map(({ id }) => id).sort();
  return { ids, discounts, total, rewards, worth: total + sum(Object.values(rewards)) };
}

export const allowedSetsOf = (programs) =>
  programs.reduce((sets, program) => [...sets, ...sets.map((set) => [...set, program])], [[]]).filter(termsAllow);

/** Every set of the programs that this household can have at once, added up. */
export function choicesOf(programs, input, asOf) {
  const open = programs.filter((program) => reckon(program, input, asOf).eligibility !== 'ineligible');
  return allowedSetsOf(open).map((set) => addUp(set, input, asOf));
}
