import { cpus } from 'node:os';
import { launch } from '../support/page.js';
import { measureEstimates } from './estimates.js';
import { measureAgainstPublicodes } from './peer.js';
import { growth, print } from './report.js';
import { measureScaling } from './scaling.js';
import { measureQuoteSite, measureSite } from './site.js';
import { BUDGET_KB, measureQuoteSize, measureScriptParts, measureSizes } from './size.js';
import {
  measureBareField,
  measureBillKeystrokes,
  measureCards,
  measureCustomers,
  measureKeystrokes,
  measureQuoteKeystrokes,
} from './tablet.js';

const againstGoal = (kb) =>
  `${kb.toFixed(1)} kB, ${kb > BUDGET_KB.goal ? 'over' : 'within'} the goal of ${BUDGET_KB.goal}`;
const spread = ([median, p95]) => `median ${median.toFixed(0)} ms, p95 ${p95.toFixed(0)} ms`;

const [ours, theirs] = measureAgainstPublicodes();
const scaling = measureScaling();
const estimates = measureEstimates();
const browser = await launch();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${await browser.version()}\n`);

const sizes = await measureSizes(browser);
print('Script-tag file, gzipped', `${sizes.script.toFixed(1)} kB`);
for (const [part, percent] of await measureScriptParts()) print(`  ${part}`, `${percent}%`);
print('Split build: the cards, gzipped', `${sizes.cards.toFixed(1)} kB`);
print('  with their yen figures', `${sizes.cardsWithFigures.toFixed(1)} kB`);
print('  on to the folded result', againstGoal(sizes.result));
const { quote, checker } = await measureQuoteSize(browser);
print('  to the quote, from a host’s own files', againstGoal(quote));
print('    of which checks those files', `${checker.toFixed(1)} kB`);
const site = await measureSite(browser);
print('Published page: to the result, gzipped', againstGoal(Object.values(site.sizes).reduce((a, b) => a + b)));
for (const [name, kb] of Object.entries(site.sizes)) print(`  ${name}`, `${kb.toFixed(1)} kB`);
for (const [start, { yen, plain, ready, shift }] of Object.entries({
  cards: site,
  'the home': await measureQuoteSite(browser),
})) {
  print(
    `  from ${start}: first yen, against plain HTML`,
    `${yen.toFixed(0)} ms against ${plain.toFixed(0)} ms (×${(yen / plain).toFixed(1)})`,
  );
  print('  ready for questions', `${ready.toFixed(0)} ms`);
  print('  layout shift', shift.toFixed(3));
}
print(
  'One evaluation, against publicodes',
  `${ours.toFixed(3)} ms against ${theirs.toFixed(3)} ms (×${(theirs / ours).toFixed(1)})`,
);
for (const [name, ms, ratio] of estimates) print(name, `${ms.toFixed(1)} ms (×${ratio.toFixed(1)})`);
const keys = ({ character, result }) => `character ${spread(character)}; result ${spread(result)}`;
print('A keystroke, CPU slowed 4 times', keys(await measureKeystrokes(browser)));
print('  with the months unfolded', keys(await measureKeystrokes(browser, { unfolded: true })));
print('  in a bill', keys(await measureBillKeystrokes(browser)));
const bare = (await measureBareField(browser)).character;
print('  in a bare text field, with no widget', spread(bare));
const quoting = await measureQuoteKeystrokes(browser);
const againstBare = (delays, goal) =>
  `${spread(delays)} (×${(delays[0] / bare[0]).toFixed(1)} the bare field; goal ${goal} or less)`;
print('  on the quote’s tablet: the character', againstBare(quoting.character, 1.5));
print('    then 6 plans and 5 campaigns', againstBare(quoting.result, 4));
for (const [name, { ms, kb }] of Object.entries(scaling))
  print(`10 times the ${name}, engine`, `${growth(ms, 'ms')}, ${growth(kb, 'kB')}`);
print('10 times the programs, cards', growth(await measureCards(browser), 'ms'));
print(
  'After 100, 300 and 500 customers',
  (await measureCustomers(browser)).map(({ mb, nodes }) => `${mb.toFixed(2)} MB, ${nodes} nodes`).join('; '),
);
await browser.close();
await import('./quote.js');
