import { answerPath } from '../../format/input.js';
import { isPriced } from '../../prices/plans.js';
import { WHOLE_COUNTRY } from '../../prices/price-book.js';
import { areaOf } from '../../quote/parties.js';
import { type Form, formOf } from '../form.js';
import { keyOf, type Step } from '../state/step.js';
import { tariffNow } from './fields.js';
import type { HomeRecord } from './record.js';
import { isTicked, ticksFor } from './ticks.js';

export const PRESENT_PLAN: Step = { kind: 'switching' };
export const PREFECTURE: Step = { kind: 'answer', id: 'prefecture' };

/** The unit in which the present plan's contract is written, and else amperes. */
export function sizeStepOf({ request }: HomeRecord): Step {
  const { size = {}, switching: { from = '' } = {} } = request.usage;
  const given = (['amperes', 'kva', 'kw'] as const).find((unit) => size[unit]);
  return {
    kind: 'size',
    unit: given ?? (isPriced(request.book, from) ? tariffNow(request, from).sizing.unit : undefined) ?? 'amperes',
  };
}

/** The offers alone do not say where the home is. */
const asksArea = ({ request }: HomeRecord): boolean => areaOf({ ...request, input: {}, usage: {} }) === WHOLE_COUNTRY;

/** All that the quote can ask, in order, each with whether it is needed. That is worked out only when its turn comes. */
function questionnaire(home: HomeRecord): [Step, () => boolean][] {
  const { way = 'household' } = home.request.usage;
  const lacksBill = (): boolean => way === 'household' || way === 'yen';
  return [
    [{ kind: 'people' }, () => way === 'household'],
    [{ kind: 'yen' }, lacksBill],
    [PREFECTURE, () => asksArea(home) && areaOf(home.request) === WHOLE_COUNTRY],
    [PRESENT_PLAN, () => true],
    [sizeStepOf(home), () => home.quote().missing.includes('usage.size')],
    [{ kind: 'ticks' }, () => ticksFor(home).some((tick) => isTicked(tick, home) === undefined)],
  ];
}

/** The step that a customer is to answer now. Undefined once the quote can be shown. */
export function stepNow(home: HomeRecord): Step | undefined {
  const { visit, entries, conflicts } = home;
  if (visit.step || visit.isSettled) return visit.step;
  const isOpen = (step: Step): boolean => entries[keyOf(step)]?.answer === undefined || keyOf(step) in conflicts;
  return questionnaire(home).find(([step, isNeeded]) => isOpen(step) && isNeeded())?.[0];
}

/** From 0 to 1. Each step has its own place, so the bar never goes back. */
export function progressOf(step: Step, home: HomeRecord): number {
  const steps = questionnaire(home).filter(([one]) => one !== PREFECTURE || asksArea(home));
  const place = steps.findIndex(([one]) => one.kind === step.kind);
  return ((place < 0 ? 1 : place) + 1) / (steps.length + 1);
}

/** Every step that staff see at once, and that a customer can change. */
export function stepsListed(home: HomeRecord): Step[] {
  const { entries, terms, visit } = home;
  const ticked = ticksFor(home).map(({ step }) => keyOf(step));
  const size = sizeStepOf(home);
  const others = terms.questions
    .filter(({ id }) => !['amperes', 'prefecture', 'allElectric'].includes(id) && !ticked.includes(answerPath(id)))
    .map(({ id }): Step => ({ kind: 'answer', id }));
  const hasMonths = entries.kwh ?? visit.step?.kind === 'kwh';
  return [
    ...(asksArea(home) || entries[keyOf(PREFECTURE)]?.answer ? [PREFECTURE] : []),
    PRESENT_PLAN,
    size,
    { kind: 'people' },
    { kind: 'yen' },
    { kind: 'total' },
    ...(hasMonths ? [{ kind: 'kwh' } as const] : []),
    ...others,
  ];
}

/** On the tablet, the first form whose text does not count yet. */
export const unfinishedIn = (home: HomeRecord): Form | undefined =>
  stepsListed(home)
    .map((step) => formOf(step, home, true))
    .find(({ problems }) => problems.length > 0);
