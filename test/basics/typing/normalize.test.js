import { expect } from 'chai';
import { isBlank } from '../../../src/basics/typing/normalize.ts';

describe('isBlank', () => {
  it('sees through spaces and invisible characters', () => {
    for (const text of ['', ' 　\n', '\u202c \u00ad\u2066\ufe0f\u{e0100}']) expect(isBlank(text)).to.equal(true);
    for (const text of ['0', '\u202c-']) expect(isBlank(text)).to.equal(false);
  });
});
