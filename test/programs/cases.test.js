import { expect } from 'chai';
import * as engine from '../../src/api.ts';
import { runExamples } from '../../src/engine/examples.ts';
import cases from '../fixtures/cases.json';
import { departuresFrom } from '../support/cases.js';

describe('worked cases', () => {
  for (const one of cases) it(`${one.program}: ${one.name}`, () => expect(departuresFrom(one, engine)).to.eql([]));
});

describe('bundled programs', () => {
  for (const [id, program] of Object.entries(engine.programs)) {
    it(`${id} is valid, needs no defaults, and passes its own examples`, () => {
      expect(engine.parseProgram(program)).to.eql(program);
      expect(runExamples(program)).to.eql([]);
    });

    it(`${id} has all its wording in English too`, () => {
      const untranslated = [];
      JSON.stringify(program, (_, value) => (value?.ja && !value.en ? untranslated.push(value.ja) : value));
      expect(untranslated).to.eql([]);
    });
  }
});
