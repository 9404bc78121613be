import { LIMITS } from '../../basics/limits.js';
import { exact, larger, sum, toAmount } from '../../basics/money.js';
import { canonical, jsonOf } from '../../basics/records.js';
import { type Payout, paysInto } from '../../engine/discount/payouts.js';
import type { Discount, Program, Rule } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { conditionsIn, lookupsIn, valuesIn } from '../../format/walk.js';
import { workOf } from '../../format/workload.js';
import type { Basis } from '../basis.js';
import { type Outlook, type Precision, roughest, spanning, type Spread } from '../outlook.js';
import { optionsLeftOpen } from '../use/contracts.js';
import { type Filling, middleFirst, withAnswer } from './trials.js';
import { type Billed, type Case, survey, type Surveying } from './cases.js';

export interface Range {
  outlook: Outlook;
  precision: Precision;
  bases: Basis[];
  /** The case behind the likely figures, and the program that could price it. */
  likely: Case;
  program: Program;
}

export interface PlanOutlook {
  plans: string[];
  outlook: Outlook;
  precision: Precision;
}

/** Households priced in one estimate, before a bound takes their place. */
const BUDGET = 200;
const LEAST_BUDGET = 20;

/** A heavy program is tried on fewer. */
const budgetFor = (program: Program, most = BUDGET): number =>
  Math.min(most, Math.ceil((2 * LIMITS.steps) / workOf(program)));

const withZeroForNoRate = (discount: Discount): Discount =>
  JSON.parse(jsonOf(discount), (_, value) => (value?.by === 'month' ? { otherwise: '0', ...value } : value));

/** One rule for each kind and base, at its highest rate and with no condition. */
function highestRules(payout: Payout): Rule[] {
  const rules = payout.rules.filter((rule) => paysInto(payout, rule));
  const kinds = new Map<string, Rule>();
  const rounding = rules.some((rule) => rule.rounding) ? ({ mode: 'up', to: 'yen' } as const) : undefined;
  for (const rule of rules) {
    const kind = canonical([rule.kind, 'of' in rule && rule.of, rule.adds && rules.indexOf(rule)]);
    const rates = [...valuesIn(rule.value), ...valuesIn(kinds.get(kind)?.value)].flatMap(([, rate]) =>
      typeof rate === 'string' ? exact(rate) : [],
    );
    kinds.set(kind, { ...rule, when: undefined, rounding, value: toAmount(rates.reduce(larger, exact(0))) });
  }
  return [...kinds.values()];
}

/** From nothing up to what no answers could exceed. */
function widestOutlook(filling: Filling, surveying: Surveying): Outlook {
  const { program } = surveying;
  const outlooks = highestRules(program.discount).map((rule) => {
    const loosened = { ...program, conditions: [], discount: { ...program.discount, rules: [rule] } };
    return spanning(
      survey(filling, { ...surveying, program: loosened }, budgetFor(program)).cases.map(({ outlook }) => outlook),
    );
  });
  const spread = (key: keyof Outlook): Spread => {
    const highs = outlooks.map((outlook) => exact(outlook[key].high));
    // One discount can come under several rules, where they add up or the contract changes.
    const addsUp = filling.input.events?.length || program.discount.rules.some(({ adds }) => adds);
    return {
      low: '0.00',
      likely: '0.00',
      high: toAmount(addsUp ? sum(highs) : highs.reduce(larger)),
    };
  };
  return { monthly: spread('monthly'), total: spread('total') };
}

function rangeFrom(start: Filling | Billed, surveying: Surveying, budget: number): Range {
  const filling = 'filling' in start ? start.filling : start;
  const { program } = surveying;
  const { cases, isPartial, lacksRate } = survey(start, surveying, budget);
  const retry = (changes: Partial<Program>): Range =>
    rangeFrom(filling, { ...surveying, program: { ...program, ...changes } }, budget);
  const widened = (range: Range, reason: Basis): Range => ({
    ...range,
    outlook: spanning([range.outlook, widestOutlook(filling, surveying)]),
    precision: 'rough',
    bases: [...range.bases, reason],
  });
  if (lacksRate) return widened(retry({ discount: withZeroForNoRate(program.discount) }), ['no-rate']);
  // No answers that meet the conditions were found, so this is what would be saved if they were met.
  if (cases.length === 0) return retry({ conditions: [] });
  const range = {
    outlook: spanning(cases.map(({ outlook }) => outlook)),
    precision: roughest(...cases.map(({ precision }) => precision)),
    bases: cases.flatMap(({ bases }) => bases),
    likely: cases[0]!,
    program,
  };
  return isPartial ? widened(range, ['many-open']) : range;
}

const goesByPlan = (program: Program): boolean =>
  conditionsIn(program).some(
    ([path, test]) => /^(discount|periods)/.test(path) && 'answer' in test && test.answer === 'plan',
  ) || lookupsIn(program.discount).some((lookup) => 'answer' in lookup && lookup.answer === 'plan');

/** The figures for a household that is not ruled out, and each plan's where the plan is unknown and matters. */
export function rangeOf(household: Billed, surveying: Surveying): Range & { byPlan: PlanOutlook[] } {
  const { program } = surveying;
  const { filling, situation } = household;
  const plans = !situation.facts.answers.plan && goesByPlan(program) ? optionsLeftOpen(program, situation, 'plan') : [];
  if (plans.length === 0) return { ...rangeFrom(household, surveying, budgetFor(program)), byPlan: [] };
  const budget = budgetFor(program, Math.max(LEAST_BUDGET, BUDGET / plans.length));
  const ranges = plans.map((plan) =>
    rangeFrom(withAnswer(filling, program, questionOf(program, 'plan')!, plan), surveying, budget),
  );
  const alike = new Map<string, PlanOutlook>();
  ranges.forEach(({ outlook, precision }, index) => {
    const key = canonical([outlook, precision]);
    alike.set(key, { plans: [...(alike.get(key)?.plans ?? []), `${plans[index]}`], outlook, precision });
  });
  const ordered = middleFirst(ranges);
  return {
    ...ordered[0]!,
    outlook: spanning(ordered.map(({ outlook }) => outlook)),
    precision: roughest(...ranges.map(({ precision }) => precision)),
    bases: ordered.flatMap(({ bases }) => bases),
    byPlan: alike.size > 1 ? [...alike.values()] : [],
  };
}
