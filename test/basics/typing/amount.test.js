import { expect } from 'chai';
import { parseAmount } from '../../../src/api.ts';
import { expectRefusal } from '../../support/engine.js';

const AMOUNTS = {
  234: ['２３４', ' 234 ', '　234円　', '+234'],
  1234: ['1,234', '１，２３４円', '¥1,234', '￥ 1,234', '\\1,234', '1、234', '¥1,234-', '1,234円（税込）'],
  1234.56: ['1234円56銭', '1,234.56', '１２３４．５６', '1234。56'],
  1234.05: ['1234円5銭'],
  12000: ['1.2万円', '1万2000円', '1万2千円', '一万二千', '壱万弐千円'],
  12500: ['1万2千5百', '一万二千五百円', '1万2千500円'],
  3000: [
    '三千円',
    '約3,000円',
    '3000円くらい',
    'およそ 三千円 ほど',
    '三〇〇〇',
    '\u202a3,000\u202c',
    '3\u00ad000',
    '3\ufe0f000',
  ],
  1015: ['千十五', '千15円'],
  105: ['百五', '一〇五'],
  100000: ['十万円'],
  260: ['260 kWh', '260ｋＷｈ', '260KWH'],
  '-1.01': ['−1.01', '－1.01', 'ー1.01', '▲1.01', '△1円01銭', '-¥1.01', 'ｰ1.01円/kWh'],
  0: ['0', '０円', '-0'],
};

describe('parseAmount', () => {
  for (const [amount, texts] of Object.entries(AMOUNTS)) {
    for (const text of texts) it(`reads "${text}"`, () => expect(parseAmount(text)).to.equal(amount));
  }

  const refused = {
    '12,34': /comma/,
    '0,123': /comma/,
    '1.5千': /not a number/,
    一5: /not a number/,
    二三百: /not a number/,
    十百: /not a number/,
    約: /not a number/,
    abc: /not a number/,
    '1.2.3': /not a number/,
    '1 234': /not a number/,
    '1e3': /not a number/,
    '--1': /not a number/,
    '1.5円20銭': /not a number/,
    円: /not a number/,
    '': /Nothing/,
    12345678901: /too many/,
  };
  for (const [text, cause] of Object.entries(refused))
    it(`refuses "${text}"`, () => expectRefusal(() => parseAmount(text), '', cause));

  it('notices the wrong line of the bill', () => {
    expectRefusal(() => parseAmount('260 kWh', { unit: 'yen' }), '', /in kWh/);
    expectRefusal(() => parseAmount('1,234円', { unit: 'kwh' }), '', /in yen/);
  });
});
