import { expect } from 'chai';
import { checkText } from '../../src/files/check.ts';
import prices from '../fixtures/version-4/prices.json';
import { edited } from '../support/engine.js';

const check = (changes, others) =>
  checkText(JSON.stringify(edited(prices, { examples: undefined, ...changes })), others);
const paths = (found) => found.map(({ path }) => path);

describe('the checker, on version 4 prices', () => {
  it('finds nothing in a file that uses every key', () =>
    expect(checkText(JSON.stringify(prices))).to.deep.include({ issues: [], warnings: [] }));

  it('fails an example that leaves out a charge on top', () => {
    const [{ message }] = checkText(JSON.stringify(edited(prices, { 'examples.0.payable': '15480' }))).issues;
    expect(message).to.match(/expects 15480, but the prices give 18480/);
  });

  it('lets a charge on top swing as a fuel adjustment would not', () => {
    const byMonth = { '2026-04': '2', '2026-05': '18', '2026-06': '-3' };
    expect(check({ 'fuel.1.byMonth': byMonth }).warnings).to.eql([]);
    expect(paths(check({ 'fuel.2.byMonth': byMonth }).warnings)).to.eql([
      'fuel.2.byMonth.2026-05',
      'fuel.2.byMonth.2026-06',
    ]);
  });

  for (const path of ['tariffs.1.energy.bands.0.tiers.1.price', 'tariffs.1.basic.perKva.steps.1.price'])
    it(`finds a slipped point at ${path}`, () => expect(paths(check({ [path]: '25000' }).warnings)).to.eql([path]));

  it('warns of a plan with no tariff in any file, and is strict about it from version 4', () => {
    const stray = { 'plans.5': { id: 'next' } };
    expect(check(stray).warnings[0].message).to.match(/No tariff is for the plan "next"/);
    expect([3, 4].map((version) => check({ ...stray, version }).failsStrict)).to.eql([false, true]);
    expect(check(stray, [edited(prices, { 'tariffs.0.plan': 'next' })]).warnings).to.eql([]);
  });

  it('holds a plan with no cap against a capped plan in another file', () => {
    const other = { tariffs: [{ ...prices.tariffs[4], plan: 'capped', fuelCapped: true }] };
    const changes = { 'fuel.4.follows': 'capped', 'tariffs.4.fuelCapped': false };
    expect(check(changes).issues[0].message).to.match(/No price file has the plan "capped"/);
    expect(check(changes, [other]).issues[0].message).to.match(/"former" has no cap/);
  });
});
