import { expect } from 'chai';
import government from '../fixtures/version-1/government-2026.json';
import { checkText } from '../../src/files/check.ts';
import { readDocument } from '../../src/files/document.ts';
import { edited, expectRefusal } from '../support/engine.js';

// 割 is the only character outside ASCII, so that each encoding can be written out by hand.
const program = {
  ...edited(government, { examples: undefined, assumptions: undefined }),
  name: '割',
  retailer: 'x',
  summary: 'x',
};
const text = JSON.stringify(program, null, 2);

const utf8 = (source) => new TextEncoder().encode(source);
const utf16 = (source, isBig) =>
  [...source]
    .map((one) => one.charCodeAt(0))
    .flatMap((unit) => (isBig ? [unit >> 8, unit & 255] : [unit & 255, unit >> 8]));
const legacy = (bytes) => [...text].flatMap((one) => (one === '割' ? bytes : one.charCodeAt(0)));

describe('files as people save them', () => {
  const saved = {
    'UTF-8 with a BOM and CRLF': utf8(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'UTF-16LE with a BOM': utf16(`\ufeff${text}`),
    'UTF-16BE with a BOM': utf16(`\ufeff${text}`, true),
    'UTF-16LE without one': utf16(text),
    Shift_JIS: legacy([0x8a, 0x84]),
    'EUC-JP': legacy([0xb3, 0xe4]),
  };
  for (const [name, bytes] of Object.entries(saved))
    it(`reads ${name}`, () => expect(readDocument(Uint8Array.from(bytes))).to.eql(program));

  it('says so where a few characters could be either of two encodings', () => {
    // ﾃﾞﾝｷ and ｽﾀﾝﾀﾞｰﾄﾞ in Shift_JIS
    for (const bytes of [
      [0xc3, 0xde, 0xdd, 0xb7],
      [0xbd, 0xc0, 0xdd, 0xc0, 0xde, 0xb0, 0xc4, 0xde],
    ])
      expectRefusal(() => readDocument(Uint8Array.from(legacy(bytes))), '', /unclear/);
  });

  it('reads half-width kana that only Shift_JIS can hold', () =>
    expect(readDocument(Uint8Array.from(legacy([0xcd, 0xde, 0xb0, 0xbc, 0xaf, 0xb8]))).name).to.equal('ﾍﾞｰｼｯｸ'));

  it('reads a file with very little Japanese', () => {
    // 店長 and ㈱ﾃﾞﾝｷ in Shift_JIS
    expect(readDocument(Uint8Array.from(legacy([0x93, 0x58, 0x92, 0xb7]))).name).to.equal('店長');
    expect(readDocument(Uint8Array.from(legacy([0x87, 0x8a, 0xc3, 0xde, 0xdd, 0xb7]))).name).to.equal('㈱ﾃﾞﾝｷ');
    for (const name of ['割\u0085', 'a\u0085', 'Café', '¥500'])
      expect(readDocument(utf8(text.replace('割', name))).name).to.equal(name);
  });

  it('reads comments and trailing commas', () => {
    const byHand = text
      .replace('{', '{ // 見本, "x"\n/* ,] */')
      .replace(/"x"(?=,\s+"window")/, '"x,]//"')
      .replace(/\s*}$/, ', /* end */ }')
      .replace(/}\s*\]/, '},]');
    expect(readDocument(byHand)).to.eql({ ...program, summary: 'x,]//' });
  });

  it('has one limit, in bytes, for a file, its text and its data', () => {
    const large = { ...program, notes: Array(200).fill({ text: '割'.repeat(2000) }) };
    for (const source of [large, JSON.stringify(large), utf8(JSON.stringify(large))])
      expectRefusal(() => readDocument(source), '', /over 1 MB/);
  });

  it('lets no direction mark into a message', () =>
    expectRefusal(() => readDocument({ ...program, 'a\u202eb': 1 }), 'ab'));

  it('refuses bytes that are no text', () =>
    expectRefusal(
      () => readDocument(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13)),
      '',
      /encoding/,
    ));

  it('gives the line of a syntax error', () => {
    expectRefusal(() => readDocument('{\r\n"a": 1\r\n"b": 2}'), '', /Line 3/);

    expectRefusal(() => readDocument('{\n　"a": 1}'), '', /Line 2.*full-width/);
    expectRefusal(() => readDocument('{\n"a": 1,\n"a": 2}'), '', /Line 3.*twice/);
  });

  it('refuses at once what is empty, too large or too deep', () => {
    expectRefusal(() => readDocument(' \n'), '', /empty/);
    expectRefusal(() => readDocument(new Uint8Array(1_000_001)), '', /over 1 MB/);
    expectRefusal(() => readDocument('['.repeat(900_000)), '', /deeper than 32/);
  });

  it('touches no prototype', () => {
    expectRefusal(() => readDocument(text.replace('{', '{"__proto__": {"polluted": 1},')), '__proto__');
    expect({}.polluted).to.equal(undefined);
  });

  it('gives the line of a problem', () => {
    const broken = text.replace('2026-04-30', '2025-04-30');
    const [{ path, place }] = checkText(broken).issues;
    expect(path).to.equal('window.to');
    expect(broken.split('\n')[place.line - 1]).to.include('2025-04-30');
  });
});
