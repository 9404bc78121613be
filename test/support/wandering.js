// Customers who answer at random, for the property tests of the interview.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { parsePrices, parseProgram, programs } from '../../src/api.ts';
import { addDays } from '../../src/basics/calendar.ts';
import { stepsInPlay } from '../../src/interview/flow.ts';
import { whatIfsFor } from '../../src/interview/steps/what-if.ts';
import { priceFile, talk } from './interview.js';

const RUNS = { seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? 3) };

const EXAMPLES = readdirSync('demo/campaigns').map((name) =>
  parseProgram(JSON.parse(readFileSync(`demo/campaigns/${name}`))),
);
export const PROGRAMS = [...Object.values(programs), ...EXAMPLES];

// Invented prices, which start late, stop early, go by kVA or lack an energy charge.
const tiers = { tiers: [{ upToKwh: 120, price: '30' }, { price: '35' }] };
const PRICES = parsePrices(
  priceFile({
    tariffs: [
      ['nanto-akari-b', '2026-04', '2027-03', { basic: { byAmperes: { 30: '900', 60: '1800' } }, energy: tiers }],
      ['nanto-akari-c', '2026-06', '2028-03', { basic: { perKva: { price: '300' } } }],
      ['tohoku-family-value', '2025-03', '2025-03', { basic: { perKva: { price: '350' } }, energy: tiers }],
      ['example-plan-1', '2021-01', '2023-12', { basic: { flat: '858' }, energy: tiers }],
    ].map(([plan, first, last, prices]) => ({ plan, months: { first, last }, standing: 'official', ...prices })),
  }),
);

/** Whole numbers on demand, so that each choice can depend on what the interview has come to. */
const dice = fc.infiniteStream(fc.noBias(fc.nat(9999))).map((stream) => {
  const roll = (sides) => stream.next().value % sides;
  return { roll, pick: (list) => list[roll(list.length)] };
});

function textFor(field, program, { roll, pick }) {
  if (field.options) {
    // The first options are more often those that qualify, and a refusal ends the interview early.
    const option = roll(2) ? field.options[0] : pick(field.options);
    return field.type === 'choices' && roll(3) === 0 ? field.options.slice(0, 2).join('\n') : (option ?? '');
  }
  if (field.type === 'date')
    return pick([
      '1955/6/1',
      '2015/6/1',
      '1980/1/1',
      ...[0, 20, 45, 130, 400].map((days) => addDays(program.window.from, days)),
    ]);
  if (field.type === 'count') return `${field.bounds[0] + pick([0, 0, 1, 2, 11, 30])}`;
  return pick(
    {
      kwh: ['0', '260', '480'],
      number: ['6', '10'],
      'unit-price': ['-9.28', '1.5'],
      signed: ['-300', '0'],
      deduction: ['55'],
    }[field.type] ?? ['1,200', '9000円', '14000'],
  );
}

export const textsFor = ({ fields }, program, die) =>
  Object.fromEntries(
    fields
      .filter((field, index) => field.required || (index === 0 ? die.roll(8) : die.roll(4) === 0))
      .map((field) => [field.name, die.roll(40) ? textFor(field, program, die) : field.options ? '' : '1x']),
  );

export function start(program, die, isStaff = false) {
  const day = addDays(program.window.from, die.pick([-20, 10, 10, 19, 60, 1500]));
  const settings = { offered: PROGRAMS, priceFiles: die.pick([[], [PRICES]]), day, isStaff };
  const example = die.roll(3) === 0 && die.pick(program.examples);
  const begin = () =>
    talk(settings)
      .prefill(example ? { [program.id]: example.input } : {})
      .open(program.id);
  return { begin, settings };
}

/** Answers the question on screen, or says わからない where that will not do. */
export function reply(customer, program, die) {
  const turns = customer.assessment().visit.trail.length;
  if (die.roll(6)) customer.answer(textsFor(customer.form(), program, die));
  if (customer.step() && customer.form().isQueried && die.roll(2))
    customer.act({ type: 'confirm', step: customer.step() });
  if (customer.assessment().visit.trail.length === turns) customer.skip();
}

export function finish(customer, program, die) {
  const asked = new Set();
  while (customer.step()) {
    assert.ok(!asked.has(customer.asking()), `${customer.asking()} is asked again`);
    asked.add(customer.asking());
    const { outlook, result } = customer.assessment().actual;
    assert.ok(outlook || result.eligibility === 'ineligible', 'there is no figure');
    reply(customer, program, die);
  }
}

/** Finishes, then changes answers, goes back, visits another program and supposes things, finishing each time. */
export function wander(customer, program, die) {
  finish(customer, program, die);
  for (let left = die.roll(5); left > 0; left--) {
    const move = die.roll(5);
    if (move < 2) reply(customer.change(die.pick(stepsInPlay(customer.assessment()))), program, die);
    else if (move === 2) customer.act({ type: 'back' }).open(program.id);
    else if (move === 3) {
      const other = die.pick(PROGRAMS);
      finish(customer.open(other.id), other, die);
      customer.open(program.id);
    } else {
      const step = { kind: 'whatIf', of: die.pick(whatIfsFor(program)) };
      customer.act({ type: 'what-if', kind: step.of });
      if (step.of !== 'month-later')
        customer.act({ type: 'type', step, texts: textsFor(customer.form(step), program, die) });
    }
    // A step that was opened on purpose may be one whose answer a later step then makes insufficient.
    if (customer.assessment().visit.step) reply(customer, program, die);
    finish(customer, program, die);
  }
  return customer;
}

export const holds = (name, check) =>
  describe(name, () => {
    for (const program of PROGRAMS)
      test(program.id, () =>
        fc.assert(
          fc.property(dice, (die) => void check(program, die)),
          { ...RUNS, endOnFailure: true },
        ),
      );
  });
