import { amountFigure, kwhFigure } from './bill.js';
import { monthText } from './calendar.js';
import { answerTo, countPeople, within } from './conditions.js';
import { exact } from './fraction.js';

function figureForBands(value, facts) {
  const answer = facts.answers[value.answer];
  switch (value.by) {
    case 'band':
      return value.who ? countPeople(answer, value.who, facts) : exact(answer).whole('up');
    case 'kwh':
      return kwhFigure(facts.bill);
    case 'amount':
      return amountFigure(facts.bill, value);
    case 'nth-bill':
      return facts.nth;
    case 'year':
      return Math.ceil(facts.nth / 12);
  }
}

function rowOf(value, facts) {
  if (value.by === 'answer') return value.table[answerTo(value.answer, facts)] ?? value.otherwise;
  if (value.by === 'month') {
    const month = monthText(facts.bill.month);
    return value.table[month] ?? value.table[month.slice(5)] ?? value.otherwise;
  }
  const figure = figureForBands(value, facts);
  return value.bands.find(({ from, to }) => within(figure, from, to))?.value;
}

/** The rate or sum that a rule's `value` comes to on one bill. */
export function lookUp(value, facts) {
  return typeof value === 'string' ? exact(value) : lookUp(rowOf(value, facts) ?? '0', facts);
}

/** The number of the latest bill that a value names, at any depth. */
export function lastBillNamed(value) {
  if (typeof value !== 'object') return 0;
  const { by, bands = [], table = {}, otherwise } = value;
  const billsInStep = { 'nth-bill': 1, year: 12 }[by] ?? 0;
  const inner = [...bands.map((band) => band.value), ...Object.values(table), otherwise];
  return Math.max(...bands.map(({ from, to }) => (to ?? from) * billsInStep), ...inner.map(lastBillNamed));
}
