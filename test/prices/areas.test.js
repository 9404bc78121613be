import { expect } from 'chai';
import { estimate, parsePrices, priceBill } from '../../src/api.ts';
import { PREFECTURES } from '../../src/basics/prefectures.ts';
import { bundledPrices } from '../../src/prices/every-area.ts';
import { edited, expectRefusal } from '../support/engine.js';
import modelBills from '../fixtures/model-bills.json';
import { campaign, onBills } from '../support/campaign.js';

const [japan, ...areaFiles] = bundledPrices;
const placed = japan.areas.filter(({ prefectures }) => prefectures);
const country = japan.areas.at(-1);

describe('the bundled areas', () => {
  it('are sound price files', () => {
    for (const file of bundledPrices) expect(parsePrices(file)).to.eql(file);
  });

  it('hold each prefecture once', () => {
    expect(placed.flatMap(({ prefectures }) => prefectures)).to.have.members(PREFECTURES.map(({ ja }) => ja));
  });

  it('give each of the 120 published model bills to the yen, through estimate', () => {
    const found = modelBills.rows.map(([area, month, kwh, amperes, debitDiscount]) => {
      const input = {
        answers: { prefecture: placed.find(({ id }) => id === area).prefectures[0] },
        typicalBills: { [month]: { kwh, debitDiscount } },
      };
      const usage = amperes ? { size: { amperes } } : {};
      return estimate(campaign({ periods: onBills(month) }), { input, usage }).result.months[0].payableBefore;
    });
    expect(found)
      .to.have.length(120)
      .and.eql(modelBills.rows.map((row) => row[5]));
  });

  it('have the country’s prices as their plain mean', () => {
    const mean = (figure) => areaFiles.reduce((total, file) => total + Number(figure(file)), 0) / areaFiles.length;
    for (const [month, price] of Object.entries(country.fuel[0].byMonth)) {
      const expected = mean(({ areas }) => areas[0].fuel.find(({ byMonth }) => byMonth[month]).byMonth[month]);
      expect(Number(price), month).to.be.closeTo(expected, 0.0051);
    }
    for (const { name, ...standIn } of country.standIns) {
      const month = standIn.months.first;
      for (const kwh of ['120', '300', '600']) {
        const charges = (tariff) => priceBill(tariff, { month, kwh, amperes: 30, surchargeUnitPrice: '0' }).payable;
        const expected = mean(({ tariffs, areas }) =>
          charges(
            tariffs.findLast(({ plan, months }) => plan.startsWith(`${areas[0].id}-juryo`) && months.first <= month),
          ),
        );
        expect(Number(charges(standIn)), `${name.en}, ${month}`).to.be.closeTo(expected, 3);
      }
    }
  });
});

describe('a 最低料金 tariff', () => {
  const tariff = {
    basic: { block: { upToKwh: 15, price: '520' } },
    energy: { tiers: [{ upToKwh: 120, price: '20.00' }, { upToKwh: 300, price: '25.50' }, { price: '28.50' }] },
  };
  const linesAt = (kwh, more) => priceBill(tariff, { month: '2026-12', kwh, ...more }).lines;
  const fuel = { fuelUnitPrice: '2.24', fuelBlockAmount: '33.66' };

  it('charges its first kWh once, and needs no amperes', () => {
    // 105 × 20 + 180 × 25.50 + 276 × 28.50, and 33.66 + 561 × 2.24
    expect(linesAt('576', fuel)).to.include({ basic: '520.00', energy: '14556.00', fuelAdjustment: '1290.30' });
  });

  it('is whole at any use within the block, none included', () => {
    for (const kwh of ['0', '9', '15'])
      expect(linesAt(kwh, fuel)).to.include({ basic: '520.00', energy: '0.00', fuelAdjustment: '33.66' });
  });

  it('guesses neither half of its fuel adjustment', () => {
    expectRefusal(() => linesAt('100', { fuelUnitPrice: '2.24' }), 'fuelBlockAmount', /first 15 kWh/);
    expectRefusal(() => linesAt('100', { fuelBlockAmount: '33.66' }), 'fuelUnitPrice');
  });

  it('is refused with a tier inside the block, or with time bands', () => {
    const file = (changes) => ({
      format: 'denki-savings/prices',
      version: 3,
      tariffs: [edited({ plan: 'a', months: { first: '2026-01' }, standing: 'official', ...tariff }, changes)],
    });
    const tier = 'energy.tiers.0.upToKwh';
    expectRefusal(() => parsePrices(file({ [tier]: 15 })), `tariffs.0.${tier}`, /Overlap/);
    const bands = [{ id: 'day', label: 'x', price: '1' }];
    expectRefusal(() => parsePrices(file({ energy: { bands } })), 'tariffs.0.energy.bands', /needs tiers/);
  });
});
