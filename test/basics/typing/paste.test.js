import { expect } from 'chai';
import { monthsFrom } from '../../../src/basics/calendar.ts';
import { readPaste } from '../../../src/basics/typing/paste.ts';

const SUMMER = ['2024-07', '2024-08', '2024-09'];

function filled(text, months = SUMMER, startAt = 0) {
  const paste = readPaste(text, months, startAt);
  expect(paste?.columns, JSON.stringify(paste)).to.have.length(1);
  return paste.columns[0].byMonth;
}

describe('readPaste', () => {
  const julyAndAugust = [
    '300\t410',
    '300\r\n410\r\n\r\n',
    '300\t\t\n410\t\t\n\t\t\n',
    '300 410',
    '300, 410',
    '\u202a３００\u202c\n４１０',
    '使用量\n300\n410\n合計\n710',
    '300\t9,100\n410\t12,400',
    '300\t410\n9,100\t12,400',
    '料金\t使用量\n9100\t300\n12400\t410',
    '2024年07月分\t300\t9,100\n2024年08月分\t410\t12,400',
    '2024/8\t12,400\t410\n2024/7\t9,100\t300',
    '電気の記録\n\n年月\t日数\t使用量(kWh)\t電力量料金\n令和6年7月\t30\t300\t9100\n令和6年8月\t31\t410\t12400\n合計\t61\t710\t21500',
    '2024年7月~8月\nR6.7\t300\t\nR6.8\t410\t\n\t710',
    '\t8月\t7月\t合計\nkWh\t410\t300\t710\n円\t12,400\t9,100\t21,500',
    '7月\t8月\n300\t410',
    'Jul 2024 300 9,100\nAugust 2024 410 12,400',
    'Month,Usage,Bill\r\nJul-24,300,"9,100"\r\nAug-24,410,"12,400"\r\n',
    '"月"\t"使用量\n(kWh)"\n"7月"\t"300"\n"8月"\t"410"',
    '2024-07;300\n2024-08;410',
    '2024.7\t300\n2024.8\t410',
    '202407,300\n202408,410',
    '2024/7/10\t300\n2024/8/9\t410',
    '6/10～7/9\t300\n7/10～8/8\t410',
    '2024/8/2\t7月分\t300\n2024/9/2\t8月分\t410',
    '年\t月\tkWh\n2024\t8\t410\n\t7\t300',
    '8\t410\n7\t300',
    '7月\n300\n9,100円\n8月\n410\n12,400円',
    '出力日\t2024/12/20\n月\tkWh\n7月\t300\n8月\t410',
    '7月：300 8月：410',
    '七月 300\n八月 410\n九月 -',
    '7月\t300\n7月\t300.0\n8月\t410',
  ];
  for (const text of julyAndAugust)
    it(`reads ${JSON.stringify(text)}`, () => expect(filled(text)).to.eql({ '2024-07': '300', '2024-08': '410' }));

  it('leaves a single value to the browser', () => {
    for (const text of ['', '300', '1,234\r\n', '300\t\n', '約 300 kWh', 'abc', '1 234'])
      expect(readPaste(text, SUMMER, 0), text).to.equal(undefined);
  });

  it('fills unlabelled values from the field pasted into, past blanks', () => {
    expect(filled('1,200\n1,100', SUMMER, 1)).to.eql({ '2024-08': '1,200', '2024-09': '1,100' });
    expect(filled('300\t\t320')).to.eql({ '2024-07': '300', '2024-09': '320' });
    expect(filled('300,310,320')).to.eql({ '2024-07': '300', '2024-08': '310', '2024-09': '320' });
    expect(filled('1\t2\t3')).to.eql({ '2024-07': '1', '2024-08': '2', '2024-09': '3' });
  });

  it('puts a labelled value in its own month', () => {
    expect(filled('2023年7月 300 kWh 9,100 円', SUMMER, 2)).to.eql({ '2023-07': '300kWh' });
    expect(filled('6月\t280\n7月\t300')).to.eql({ '2024-06': '280', '2024-07': '300' });
    expect(filled('1月\t500\n12月\t450', ['2025-02'])).to.eql({ '2024-12': '450', '2025-01': '500' });
    expect(filled('2023年12月\t450\n1月\t500')).to.eql({ '2023-12': '450', '2024-01': '500' });
    expect(filled('7月\t300', monthsFrom('2024-06', '2026-05'), 12)).to.eql({ '2025-07': '300' });
  });

  it('knows the yen beside months of little use', () =>
    expect(Object.values(filled('7月\t0\t480\n8月\t5\t1100\n9月\t300\t9100'))).to.eql(['0', '5', '300']));

  it('offers each column where the kWh is unclear', () => {
    expect(readPaste('月\t自宅\t実家\n7月\t300\t250', SUMMER, 0).columns).to.eql([
      { heading: '自宅', byMonth: { '2024-07': '300' } },
      { heading: '実家', byMonth: { '2024-07': '250' } },
    ]);
    for (const text of ['7月\t30\t600\n8月\t31\t700', 'kWh\t円\n7月\t300\t9100'])
      expect(readPaste(text, SUMMER, 0).columns).to.have.length(2);
  });

  const problems = [
    ['300\n310\n320\n330', /more values \(4\)/],
    ['7月\t300\n8月\t310\n7月\t320', /2024\/7 appears twice/],
    ['7月\t9,100円\n8月\t9,400円', /No usage/],
    ['7月\t300\n13月\t310', /“13月”/],
    ['08/10/2024\t300\n07/10/2024\t310', /which month/],
    ['月,kWh\n7月,1,234', /Commas/],
    ['300\t310\n'.repeat(100_000), /Too much/],
    ['1\t'.repeat(3000) + '\n1'.repeat(3000), /Too much/],
  ];
  for (const [text, cause] of problems) {
    it(`names the problem with ${JSON.stringify(text.slice(0, 30))}`, () => {
      const { problem } = readPaste(text, SUMMER, 0);
      expect(problem.message).to.match(cause);
      expect(problem.messageJa).to.match(/ください/);
    });
  }
});
