import { exact, type Exact, larger, ZERO } from '../basics/money.js';
import { answerPath } from '../format/input.js';
import { OTHER } from '../format/questions.js';
import { areaWith, WHOLE_COUNTRY } from '../prices/price-book.js';
import type { Ground } from './ground.js';
import type { Costed, WorkedOffer } from './offer.js';
import { figureIn } from './range.js';
import { type Unknown, varying } from './scenarios.js';

/** An input that is not given, with the yen by which it could move a saving. */
type Need = [path: string, yen: Exact];

/** For what the whole quote rests on, or whether a plan can be had at all. */
const DECISIVE: Exact = exact(Infinity);

/** Whole yen alone can move a year by this much. */
const ROUNDING = 24;

/** How far each thing that is not known of the home moves one offer's saving. */
function swingsOf({ side, scenarios }: WorkedOffer, present: Costed, { use, request }: Ground): Need[] {
  const figure = { side: present.side, less: side, kwh: use.kwh, first: 0 };
  const [likely] = scenarios;
  let asLikely: Exact | undefined;
  const swing = (others: Exact[]): Exact =>
    others.map((other) => other.minus((asLikely ??= figureIn(figure, likely!))).abs()).reduce(larger, ZERO);
  const over = (unknown: Unknown): Exact =>
    swing(
      [...present.side.unknowns, ...side.unknowns].includes(unknown)
        ? varying(scenarios, [unknown])
            .slice(1)
            .map((scenario) => figureIn(figure, scenario))
        : [],
    );
  const isUseRough = ['nothing', 'household', 'yen'].includes(use.source);
  return [
    ['usage.size', over('size')],
    [request.usage.allElectric === undefined ? 'usage.allElectric' : 'usage.nightShare', over('hours')],
    ['usage', swing(isUseRough ? (['low', 'high'] as const).map((end) => figureIn(figure, likely!, end)) : [])],
  ];
}

/** What would change the ranking or a saving, the most useful first. `ofPlans` is what the plans' own terms need. */
export function missingFrom(offers: WorkedOffer[], present: Costed, ofPlans: string[], ground: Ground): string[] {
  const { market, request, use } = ground;
  const from = request.usage.switching?.from;
  const isPlanAsked = !ground.present.isNamed && from !== OTHER && !areaWith(request.book, 'plans', from);
  const decisive = [
    ...(market.area === WHOLE_COUNTRY ? [answerPath('prefecture')] : []),
    ...(use.source === 'nothing' ? ['usage'] : []),
    ...(isPlanAsked ? ['usage.switching.from'] : []),
    ...ofPlans,
  ];
  const needs: Need[] = [
    ...decisive.map((path): Need => [path, DECISIVE]),
    ...offers.flatMap((offer) => swingsOf(offer, present, ground).filter(([, yen]) => yen.gt(ROUNDING))),
    ...offers.flatMap(({ couldAdd }) =>
      couldAdd.flatMap(({ needs, worth }) => (worth.gte(0) ? needs.map((path): Need => [path, worth]) : [])),
    ),
  ];
  return [...new Set(needs.toSorted(([, a], [, b]) => b.cmp(a)).map(([path]) => path))];
}
