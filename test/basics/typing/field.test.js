import { expect } from 'chai';
import { parseField } from '../../../src/basics/typing/parse-field.ts';

describe('parseField', () => {
  for (const text of ['十日', '毎月10日ごろ', '約十日', '10くらい', '\u202a10日\u202c', '10 日 頃', '10th'])
    it(`counts "${text}"`, () => expect(parseField({ type: 'count', bounds: [1, 31] }, text)).to.equal(10));

  it('reads a date by the day that it is near', () =>
    expect(parseField({ type: 'date', near: '2024-11-15' }, '12/1')).to.equal('2024-12-01'));
});
