import { expect } from 'chai';
import { doubtsAbout } from '../../../src/basics/typing/doubts.ts';
import { parseField } from '../../../src/basics/typing/parse-field.ts';
import { PUBLISHED_BILL } from '../../support/households.js';

const TYPES = { kwh: 'kwh', '2024-07': 'kwh', fuelUnitPrice: 'unit-price', fuelAdjustment: 'signed' };

function doubts(texts, fuelUnitPrice) {
  const fields = Object.entries(texts).map(([name, text]) => {
    const type = TYPES[name] ?? 'yen';
    return { name, type, text, value: text ? parseField({ type }, text) : undefined };
  });
  return doubtsAbout(fields, { fuelUnitPrice });
}

describe('doubtsAbout', () => {
  const slips = [
    [{ basic: '1.284' }, 'basic', '1.284円になっています。1,284円ではありませんか？'],
    [{ energy: '９．０００円', kwh: '300' }, 'energy', '9.000円になっています。9,000円では'],
    [{ total: '38000', kwh: '1.284' }, 'kwh', '1,284kWhでは'],
    [{ total: '98,000', kwh: '300' }, 'total', '300kWhで98,000円になっています。9,800円では'],
    [{ total: '980', kwh: '300' }, 'total', '9,800円では'],
    [{ energy: '2544', energy2: '46206', kwh: '300' }, 'energy2', '合計48,750円'],
    [{ surcharge: '3.49', kwh: '300' }, 'surcharge', '単価ではありませんか'],
    [{ surcharge: '10470', kwh: '300' }, 'surcharge', '1,047円では'],
    [{ fuelUnitPrice: '9.28' }, 'fuelUnitPrice', '−9.28円では'],
    [{ fuelAdjustment: '2784', kwh: '300' }, 'fuelAdjustment', '−2,784円では'],
    [{ fuelAdjustment: '-9.28', kwh: '300' }, 'fuelAdjustment', '単価ではありませんか'],
    [{ fuelUnitPrice: '-2784' }, 'fuelUnitPrice', '金額ではありませんか'],
    [{ amount: '980000' }, 'amount', '高い'],
    [{ amount: '300' }, 'amount', '安い'],
    [{ basic: '96342' }, 'basic', '高い'],
    [{ '2024-07': '9,100' }, '2024-07', '多い'],
  ];
  for (const [texts, path, words] of slips) {
    it(`queries ${JSON.stringify(texts)}`, () => {
      const found = doubts(texts, '-9.28');
      expect(found.map((doubt) => doubt.path)).to.eql([path]);
      expect(found[0].messageJa).to.include(words);
    });
  }

  const real = [
    [PUBLISHED_BILL, '-1.01'],
    [{ total: '7,963', kwh: '260', basic: '963.42', fuelAdjustment: '10.40', surcharge: '907' }, '0.04'],
    [{ total: '7,628', kwh: '260', fuelUnitPrice: '-1.25' }, '0.04'],
    [{ total: '7,084', kwh: '230', energy: '7525.70', fuelAdjustment: '-2150.50' }, '-9.35'],
    [{ total: '7,738', kwh: '230', fuelUnitPrice: '-7.000' }, '-9.35'],
    [{ total: '160', kwh: '0', energy: '0', surcharge: '0' }],
    [{ total: '2,340', kwh: '5', basic: '2217.60', energy: '148.10', surcharge: '17' }],
    [{ basic: '1284.56', discount: '0.5', amount: '1.234万円', '2024-07': '300.125', energy: '' }],
  ];
  for (const [texts, usual] of real)
    it(`passes ${JSON.stringify(texts)}`, () => expect(doubts(texts, usual)).to.eql([]));
});
