import { expect } from 'chai';
import { parseAmount, parseDate } from '../../src/api.ts';
import { expectRefusal } from '../support/engine.js';

const AMOUNTS = {
  234: ['２３４', ' 234 ', '　234円　', '+234'],
  1234: ['1,234', '１，２３４円', '¥1,234', '￥ 1,234', '\\1,234', '1、234'],
  1234.56: ['1234円56銭', '1,234.56', '１２３４．５６', '1234。56'],
  1234.05: ['1234円5銭'],
  12000: ['1.2万円', '1万2000円', '1万2千円'],
  260: ['260 kWh', '260ｋＷｈ', '260KWH'],
  '-1.01': ['−1.01', '－1.01', 'ー1.01', '▲1.01', '△1円01銭', '-¥1.01', 'ｰ1.01円/kWh'],
  0: ['0', '０円', '-0'],
};

const DATES = {
  '2001-04-02': [
    '2001/4/2',
    '2001年4月2日',
    '20010402',
    '平成13年4月2日',
    'H13.4.2',
    'ｈ１３．４．２',
    '2001ー04ー02',
    ' 2001 年 4 月 2 日（月）',
  ],
  '2019-07-27': ['令和元年7月27日', 'R1/7/27'],
  '2020-01-05': ['平成32年1月5日'],
  '1960-04-01': ['昭和35年4月1日', 'S35.4.1'],
  '2028-02-29': ['2028-02-29'],
};

describe('parseAmount', () => {
  for (const [amount, texts] of Object.entries(AMOUNTS)) {
    for (const text of texts) it(`reads "${text}"`, () => expect(parseAmount(text)).to.equal(amount));
  }

  const refused = {
    '12,34': /comma/,
    '0,123': /comma/,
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

describe('parseDate', () => {
  for (const [day, texts] of Object.entries(DATES)) {
    for (const text of texts) it(`reads "${text}"`, () => expect(parseDate(text)).to.equal(day));
  }

  const refused = {
    '2025/2/30': /no such day/,
    '2025/13/1': /no such day/,
    '13/4/2': /year is unclear/,
    'X13.4.2': /year is unclear/,
    令和元年4月30日: /had not begun/,
    '4/2': /year, month and day/,
    abc: /year, month and day/,
  };
  for (const [text, cause] of Object.entries(refused))
    it(`refuses "${text}"`, () => expectRefusal(() => parseDate(text), '', cause));
});
