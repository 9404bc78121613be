import { expect } from 'chai';
import { parseDate } from '../../../src/api.ts';
import { attempt } from '../../../src/basics/input-error.ts';
import { expectRefusal } from '../../support/engine.js';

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
  '2024-04-01': [
    '令和六年四月一日',
    '二〇二四年四月一日',
    '二○二四年4月1日ごろ',
    '二千二十四年四月一日',
    '\u20662024/4/1\u2069',
  ],
  '2019-12-31': ['令和元年十二月三十一日'],
  '2020-01-05': ['平成32年1月5日'],
  '1960-04-01': ['昭和35年4月1日', 'S35.4.1'],
  '2028-02-29': ['2028-02-29'],
};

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

  const messageOf = (text, hints) => attempt(() => parseDate(text, hints)).issues[0].messageJa;

  it('takes the year that is plainly meant', () => {
    expect(parseDate('12/1', { near: '2024-11-15' })).to.equal('2024-12-01');
    expect(parseDate('12月1日', { near: '2025-02-10' })).to.equal('2024-12-01');
    expect(parseDate('一月十日', { near: '2024-11-15' })).to.equal('2025-01-10');
  });

  it('names what is missing or impossible', () => {
    const near = '2024-11-15';
    expectRefusal(() => parseDate('5/15', { near }), '', /year is needed.*2024\/11\/15/);
    expectRefusal(() => parseDate('12/1', { example: near }), '', /year is needed/);
    for (const text of ['2/29', '2/30', '13/1']) expectRefusal(() => parseDate(text, { near }), '', /no such day/);
    for (const text of ['2027年3月', '2027/3', 'R9.3'])
      expectRefusal(() => parseDate(text, { near }), '', /day is missing.*2027\/3\/1/);
  });

  it('gives an example that fits the field', () => {
    expect(messageOf('abc')).to.include('2001/4/2');
    expect(messageOf('abc', { near: '2024-11-15', example: '1990-05-06' })).to.include('1990/5/6');
    expect(messageOf('24/4/2', { near: '2024-11-15' })).to.include('2024、令和6');
  });
});
