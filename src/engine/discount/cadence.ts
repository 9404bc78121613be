import { MONTHS_IN_YEAR } from '../../basics/calendar.js';
import type { Answers } from '../../format/input.js';
import type { Rule, Value } from '../../format/program.js';
import { countsByBill, isLump, looksUpBy } from '../../format/walk.js';
import { select } from '../eligibility/conditions.js';
import type { History } from '../period/contract-stages.js';
import type { Coverage } from '../period/coverage.js';
import type { Cadence } from '../result.js';
import { type PayingProgram, paysInto } from './payouts.js';
import { rivalsIn, rowOfAnswer, rowOfMonth } from './rule.js';

/** Whether a rate can be other than zero on a bill, whatever its figures and any missing answer. */
function mayPay(value: Value | undefined, coverage: Coverage, answers: Answers): boolean {
  if (typeof value !== 'object') return value === undefined || /[1-9]/.test(value);
  const { month, nth } = coverage;
  const place = value.by === 'nth-bill' ? nth : value.by === 'year' ? Math.ceil(nth / MONTHS_IN_YEAR) : undefined;
  const key = value.by === 'answer' ? answers[value.answer] : undefined;
  const possible =
    'bands' in value
      ? value.bands
          .filter(({ from, to = Infinity }) => place === undefined || (from <= place && place <= to))
          .map((band) => band.value)
      : value.by === 'month'
        ? [rowOfMonth(value, month)]
        : key === undefined
          ? [...Object.values(value.table), value.otherwise ?? '0']
          : [rowOfAnswer(value, key)];
  return possible.some((inner) => mayPay(inner, coverage, answers));
}

/**
 * How often the benefit comes. It reads the rules and not the amounts, so that a monthly benefit stays monthly when a
 * small bill earns nothing.
 */
export function cadenceOf(bills: Coverage[], { discount, questions }: PayingProgram, { stages }: History): Cadence {
  const inPlay: { rule: Rule; answers: Answers }[] = [];
  for (const { facts } of stages)
    for (const rivals of rivalsIn(discount))
      for (const rule of select(rivals, facts).candidates)
        if (paysInto(discount, rule)) inPlay.push({ rule, answers: facts.answers });
  const monthly = inPlay.filter(({ rule }) => !isLump(rule) && !countsByBill(questions).includes(rule.times!));
  let last: Coverage | undefined;
  let repeats = false;
  for (const bill of bills) {
    if (!monthly.some(({ rule, answers }) => mayPay(rule.value, bill, answers))) continue;
    if (last && bill.nth - last.nth < MONTHS_IN_YEAR) return 'monthly';
    repeats = Boolean(last) || (Number.isFinite(bill.beyond) && looksUpBy(discount, 'month'));
    last = bill;
  }
  return repeats || inPlay.some(({ rule }) => rule.kind === 'yearly') ? 'yearly' : 'once';
}
