import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { quote } from '../../src/api.ts';
import { senOf } from './figures.js';
import { exact, most, sum } from './model/fraction.js';
import { campaignsOn, latestFor, linesOn } from './model/quote.js';
import { payableOf } from './model/tariff.js';
import { isPublic } from './model/together.js';
import { forAll } from './property.js';
import { weighted } from './random/basics.js';
import { anyUse, campaigns, clashingCampaigns, hiding, quoteCase, setUp, truths, wholeYear } from './random/quotes.js';

/** Each of twelve bills drops a fraction of a yen. */
const ROUNDING = 12;
const EDGES = [1, 100, 120, 121, 150, 299, 300, 400];

const total = (amounts) => amounts.reduce((a, b) => a + b, 0);
const planOf = (market, offer) => market.plans.find(({ id }) => id === offer.plan);
const countedIn = (offer, programs) => programs.filter(({ id }) => offer.programs.includes(id));
const amountReads = ({ discount, periods }, id) => JSON.stringify([discount, periods]).includes(`"${id}"`);

function useOf(kwh, nightShare) {
  const night = exact(kwh).times(nightShare).over(100);
  return { kwh, kwhByBand: { night, rest: exact(kwh).minus(night) } };
}

/** Years of whole kWh inside the band: its ends, one at random, and those best and worst for the offer. */
function yearsInside(band, along, savingOn) {
  const ends = band.map(({ low, high }) => [Math.ceil(low), Math.floor(high)]);
  const bySaving = ends.map(([low, high], index) =>
    [low, high, ...EDGES.filter((kwh) => low < kwh && kwh < high)]
      .map((kwh) => ({ kwh, saving: savingOn(index, kwh) }))
      .sort((a, b) => a.saving - b.saving),
  );
  return [
    ends.map(([low]) => low),
    ends.map(([, high]) => high),
    ends.map(([low, high], index) => low + Math.round(((high - low) * along[index]) / 100)),
    bySaving.map((tried) => tried[0].kwh),
    bySaving.map((tried) => tried.at(-1).kwh),
  ];
}

function assertClaims(each, truths) {
  const { year, market, hidesSize, household, options } = setUp(each);
  const { use, offers } = quote(household, options);
  const [present] = market.plans;

  for (const offer of offers) {
    const plan = planOf(market, offer);
    const counted = countedIn(offer, each.programs);
    // Only what is certain is counted, so the truth may be better where an answer could add to a campaign.
    const couldGrow = counted.some((program) => each.hidden.ids.some((id) => amountReads(program, id)));
    for (const { along, nightShare, gap } of truths) {
      const lines = (which, index, kwh) =>
        linesOn(market, which, year, year.months[index], { use: useOf(kwh, nightShare), amperes: each.amperes, gap });
      const payable = (which, index, kwh) => payableOf(lines(which, index, kwh));
      const savingOn = (index, kwh) => payable(present, index, kwh) - payable(plan, index, kwh);

      for (const kwh of yearsInside(use, along, savingOn)) {
        const bills = kwh.map((amount, index) => lines(plan, index, amount));
        const { isEligible, billsWith } = campaignsOn(year, plan, each.answers, bills);
        const before = total(kwh.map((amount, index) => payable(present, index, amount)));
        const saving = before - total(billsWith(counted).map((bill) => bill.payable));
        const said = `${plan.id} saves ${saving} on ${kwh} kWh, but is ${offer.finding}, ${JSON.stringify(offer.saving)}`;

        assert.ok(counted.every(isEligible), `${plan.id} counts ${offer.programs}, which this home cannot all have`);
        assert.ok(offer.finding !== 'cheaper' || saving > 0, said);
        assert.ok(saving >= Number(offer.saving.low) - ROUNDING, said);
        if (couldGrow) continue;
        assert.ok(offer.finding !== 'dearer' || saving < 0, said);
        assert.ok(saving <= Number(offer.saving.high) + ROUNDING, said);
      }
    }
  }

  const found = (...findings) => offers.some(({ finding }) => findings.includes(finding));
  return {
    cheaper: found('cheaper'),
    dearer: found('dearer'),
    eitherWay: found('depends', 'about-same'),
    hidesSize,
    discount: offers.some(({ bills }) => bills.some(({ discount }) => Number(discount) > 0)),
    openCampaign: offers.some(({ couldAdd }) => couldAdd.length > 0),
  };
}

test('no use inside the band contradicts a finding on plans alone, or falls outside its range', () => {
  const cases = fc.tuple(quoteCase({ programs: [], use: anyUse, hidden: hiding }), truths);
  const atLeast = { cheaper: 0.4, dearer: 0.4, eitherWay: 0.3, hidesSize: 0.05 };
  forAll(cases, { runs: 40, atLeast }, ([each, truths]) => assertClaims(each, truths));
});

test('nor does any with campaigns, whatever the answers that were not given', () => {
  const cases = fc.tuple(quoteCase({ programs: campaigns, use: anyUse, hidden: hiding }), truths);
  const atLeast = { cheaper: 0.4, dearer: 0.3, discount: 0.4, openCampaign: 0.15 };
  forAll(cases, { runs: 30, atLeast }, ([each, truths]) => assertClaims(each, truths));
});

const someCampaigns = weighted([1, campaigns], [2, clashingCampaigns]);

test('with everything answered, an offer has the set of campaigns worth most, and the bills that it gives', () => {
  const atLeast = { several: 0.1, passedOver: 0.12, discount: 0.4 };
  forAll(quoteCase({ programs: someCampaigns, use: wholeYear }), { runs: 40, atLeast }, (each) => {
    const { year, market, household, options } = setUp(each);
    // Months of kWh do not say how much is used by night.
    const offers = quote(household, options).offers.filter((offer) => !planOf(market, offer).tariff.energy.bands);

    for (const offer of offers) {
      const plan = planOf(market, offer);
      const bills = year.months.map((month) => {
        const use = { kwh: latestFor(month, household.usage.kwh.byMonth) };
        return linesOn(market, plan, year, month, { use, amperes: each.amperes });
      });
      const { isEligible, billsWith, choicesAmong } = campaignsOn(year, plan, each.answers, bills);
      const counted = countedIn(offer, each.programs).filter((program) => !isPublic(program));
      const ids = counted.map(({ id }) => id).sort();
      const choices = choicesAmong(each.programs.filter(isEligible));
      const taken = choices.find((choice) => choice.ids.join() === ids.join());
      const worths = choices.map((choice) => `[${choice.ids}] ${choice.worth}`).join(', ');

      assert.ok(taken, `${plan.id} cannot have ${ids}`);
      assert.equal(taken.worth, most(...choices.map(({ worth }) => worth)), `${plan.id} has [${ids}] of ${worths}`);
      assert.deepEqual(
        offer.bills.map(({ discount, payable }) => ({ discount: senOf(discount), payable: Number(payable) })),
        billsWith(counted),
      );
    }

    return {
      several: offers.some(({ programs }) => programs.length > 1),
      passedOver: offers.some(({ passedOver }) => passedOver.length > 0),
      discount: offers.some(({ bills }) => bills.some(({ discount }) => Number(discount) > 0)),
    };
  });
});

/** What the customer reads of each offer, whatever order its lists are in. */
const figuresOf = ({ offers }) =>
  offers.map(({ plan, programs, year, saving, finding, later, bills, planSaving, campaigns, passedOver }) => ({
    ...{ plan, year, saving, finding, later, bills, planSaving },
    programs: programs.toSorted(),
    adds: Object.fromEntries(campaigns.map(({ program, adds }) => [program, adds])),
    passedOver: passedOver.map(({ program }) => program).sort(),
  }));

test('the parts of a saving add up to it, and the order of plans and programs changes nothing', () => {
  const atLeast = { severalParts: 0.08, passedOver: 0.15 };
  forAll(quoteCase({ programs: someCampaigns, use: anyUse, hidden: hiding }), { runs: 40, atLeast }, (each) => {
    const { household, options } = setUp(each);
    const result = quote(household, options);
    const [file] = options.prices;
    const reversed = quote(household, {
      ...options,
      plans: options.plans.toReversed(),
      programs: options.programs.toReversed(),
      prices: [{ ...file, tariffs: file.tariffs.toReversed(), fuel: file.fuel.toReversed() }],
    });

    for (const { planSaving, campaigns, saving, year } of result.offers) {
      assert.equal(senOf(planSaving) + sum(campaigns.map(({ adds }) => senOf(adds))), senOf(saving.likely));
      assert.equal(senOf(result.present.year.likely) - senOf(year.likely), senOf(saving.likely));
    }
    assert.deepEqual(figuresOf(reversed), figuresOf(result));
    assert.deepEqual([reversed.present, reversed.best], [result.present, result.best]);

    return {
      severalParts: result.offers.some(({ campaigns }) => campaigns.filter(({ adds }) => Number(adds) > 0).length > 1),
      passedOver: result.offers.some(({ passedOver }) => passedOver.length > 0),
    };
  });
});
