// The quote's figures. They need no browser, so after a build this runs alone: node --expose-gc test/bench/quote.js
import { measureCampaignQuote } from './campaign-quote.js';
import { growth, print } from './report.js';
import { measureAgainstRateEngine, measurePlanScaling } from './time-of-use.js';

const against = ([ours, theirs]) => `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`;

const { ms, apart } = measureAgainstRateEngine();
print(
  '10 plans on readings, against electric-rate-engine',
  `${against(ms)} (×${(ms[1] / ms[0]).toFixed(1)}; goal 3 or more)`,
);
print('  the most that their years differ, by rounding', `${apart.toFixed(0)} yen`);

const scaling = measurePlanScaling();
print('  10 times the plans', `${growth(scaling.ms, 'ms')}, ${growth(scaling.kb, 'kB')}`);

const [quoted, card] = measureCampaignQuote();
print(
  '6 plans and 5 campaigns, against the なんと card',
  `${against([quoted, card])} (×${(quoted / card).toFixed(1)}; goal 2 or less)`,
);
