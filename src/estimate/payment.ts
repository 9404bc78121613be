import { daysBetween, MONTHS_IN_YEAR } from '../basics/calendar.js';
import type { Text } from '../basics/language.js';
import { type Amount, exact, toSen } from '../basics/money.js';
import { paysInto } from '../engine/discount/payouts.js';
import { hasEnd } from '../format/period-length.js';
import type { Program } from '../format/program.js';
import { questionOf } from '../format/questions.js';
import { answersReadBy, countsByBill, lacksCount } from '../format/walk.js';
import type { PlanOutlook } from './benefit.js';
import type { Estimate } from './estimate.js';
import { givesAny, type Outlook, type Precision, type Spread } from './outlook.js';
import { DAYS_IN_MONTH } from './range/schedule.js';

/** `months` is the span that the total is for. With `goesOn`, the benefit outlasts it. */
interface Total {
  total: Spread;
  months?: number;
  goesOn?: boolean;
}

/** How a benefit is paid, with the figures that are true of it in every scenario. */
export type Payment =
  | { kind: 'once'; total: Spread }
  | ({ kind: 'yearly'; each: Spread; times: number } & Total)
  /** With `isMean` the bills differ. `upTo` is a cap that takes a year or more to reach, and stands for the total. */
  | ({ kind: 'monthly'; each: Spread; isMean?: boolean; upTo?: Amount; hasSums?: boolean } & Total)
  /** `besides` is what the other rules give at the least. */
  | { kind: 'per-count'; rate: Amount; precision: Precision; per?: Text; isConditional: boolean; besides?: Amount }
  | { kind: 'until-cap'; total: Spread; cap: Amount; each: Spread }
  | ({ kind: 'total'; mean?: Spread } & Total);

/** A benefit as it is put to a household. */
export interface Offering {
  /** Which plans it is for, where they differ and the household's is not known. */
  plans?: string[];
  outlook: Outlook;
  precision: Precision;
  payment: Payment;
  /** Its likely figure takes an answer that was not given, or a guessed bill could leave nothing. */
  isConditional: boolean;
}

type Ranged = Omit<PlanOutlook, 'plans'> & Pick<Offering, 'plans'>;

const isNothing = (amount: Amount): boolean => exact(amount).isZero();

function dividedBy(count: number, { low, likely, high }: Spread): Spread {
  const share = (amount: Amount): Amount => toSen(exact(amount).div(count));
  return { low: share(low), likely: share(likely), high: share(high) };
}

/** The yen or points for each one of a count by bill that is not given. Undefined where no one figure says that. */
function perCount(program: Program, { open, reward }: Estimate, total: Spread): Payment | undefined {
  const { discount, questions } = program;
  const paying = discount.rules.filter((one) => paysInto({ ...discount, reward }, one));
  const [rule, another] = paying.filter(
    ({ times }) => countsByBill(questions).includes(times!) && open.includes(times!),
  );
  if (!rule || (another ?? discount.maxPerBill ?? discount.maxTotal)) return undefined;
  const printed = rule.kind === 'fixed' && typeof rule.value === 'string' ? rule.value : undefined;
  if (!printed && (paying[1] || isNothing(total.likely))) return undefined;
  return {
    kind: 'per-count',
    // The likely total is for a count of one.
    rate: printed ?? total.likely,
    precision: printed ? 'exact' : 'rough',
    per: (questionOf(program, rule.times!) as { per?: Text }).per,
    isConditional: Boolean(rule.when),
    besides: isNothing(total.low) ? undefined : total.low,
  };
}

function paymentOf(program: Program, estimate: Estimate, { outlook, schedule }: Ranged): Payment {
  const counted = perCount(program, estimate, outlook.total);
  if (counted) return counted;
  // No count is likelier than another, so an open one has only its range.
  const told = (spread: Spread): Spread => (lacksCount(program, estimate.open) ? { ...spread, likely: '0' } : spread);
  const [total, each] = [told(outlook.total), told(outlook.monthly)];
  const { kind, months, goesOn, times, hasSums, hasMean, isSteady } = schedule;
  const hasMonthly = !isNothing(each.high);
  if (kind === 'once') return { kind, total };
  if (kind === 'yearly') return { kind, total, months, goesOn, times: times!, each: dividedBy(times!, total) };
  if (kind === 'monthly' && hasMonthly) return { kind, total, months, goesOn, each, hasSums };
  if (kind === 'until-cap' && hasMonthly) {
    const cap = program.discount.maxTotal!;
    const isSlow = estimate.likely.billCount >= MONTHS_IN_YEAR && !program.periods.some(hasEnd);
    return isSlow ? { kind: 'monthly', total, each, isMean: !isSteady, upTo: cap } : { kind, total, cap, each };
  }
  // Split bills are left out of the monthly figure, so beside a length it would not multiply to the total.
  const mean = months && !hasSums ? dividedBy(months, total) : each;
  return { kind: 'total', total, months, goesOn, mean: hasMean && hasMonthly ? mean : undefined };
}

/** The likely figure takes an answer that the household has not given, for its rate or for the length of its period. */
function guessesAnswer({ discount }: Program, { caveats, result }: Estimate): boolean {
  const read = discount.rules.flatMap(answersReadBy);
  const lengths = result.periods.flatMap(({ applies, from, to }) =>
    applies === false ? [] : Math.round(daysBetween(from, to) / DAYS_IN_MONTH),
  );
  return (
    new Set(lengths).size > 1 ||
    caveats.some(
      ([id, asked]) => id === 'usual-yen' || (id === 'filled' && asked.id !== 'plan' && read.includes(asked.id)),
    )
  );
}

/** An estimate's leading benefit, once or for each kind of plan. The first is the one to lead with. */
export function offeringsOf(program: Program, estimate: Estimate): Offering[] {
  const { outlook, byPlan, totalIfPaid, open } = estimate;
  if (!outlook) return [];
  const whole = { ...estimate, outlook: { ...outlook, total: totalIfPaid ?? outlook.total } };
  const all: Ranged[] = byPlan.length > 1 ? byPlan.filter(givesAny) : [whole];
  return all.map((one) => {
    const { plans, outlook, precision } = one;
    const mayBeNothing = precision !== 'exact' && isNothing(outlook.total.low) && !isNothing(outlook.total.likely);
    // Naming the plan settles what the plan decides.
    const isGuessed = mayBeNothing || (!plans && guessesAnswer(program, estimate));
    const isConditional = Boolean(!plans && totalIfPaid) || (isGuessed && !lacksCount(program, open));
    return { plans, outlook, precision, payment: paymentOf(program, estimate, one), isConditional };
  });
}
