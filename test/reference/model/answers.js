import { dayOf, monthOf } from './calendar.js';

/** The changes of contract, oldest first. Those of one day stay in the order given. */
export function changesOf({ events = [] }) {
  return events.filter(({ type }) => type === 'contract-change').sort((a, b) => dayOf(a.on) - dayOf(b.on));
}

const changesBy = (day, input) => changesOf(input).filter(({ on }) => dayOf(on) <= day);

/** The answers that conditions read on a day. */
export function contractOn(day, input) {
  return Object.assign({}, input.answers, ...changesBy(day, input).map(({ answers }) => answers));
}

/** The answers that the amount reads, on a day of one month's bill. */
export function answersForAmount(day, month, input) {
  const answers = {};
  const contracts = [input, ...changesBy(day, input)];
  const lastRevised = contracts.findLast(({ answersFromBill }) => answersFromBill);
  for (const contract of contracts) {
    Object.assign(answers, contract.answers);
    if (contract !== lastRevised) continue;
    for (const from of Object.keys(contract.answersFromBill).sort()) {
      if (monthOf(from) <= month) Object.assign(answers, contract.answersFromBill[from]);
    }
  }
  return answers;
}
