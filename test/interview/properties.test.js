import assert from 'node:assert/strict';
import { stepsInPlay, unfinishedForm } from '../../src/interview/flow.ts';
import { linkOf } from '../../src/interview/link/sharing.ts';
import { inputsOf } from '../../src/interview/reports.ts';
import { holdsAnything, newInterview } from '../../src/interview/state/state.ts';
import { keyOf } from '../../src/interview/state/step.ts';
import { verdictOf } from '../../src/interview/verdict/verdict.ts';
import { talk } from '../support/interview.js';
import { holds, reply, start, textsFor, wander } from '../support/wandering.js';

holds('the interview ends, and asks no answered step again', (program, die) =>
  wander(start(program, die).begin(), program, die),
);

holds('every interview ends in a figure, or in a refusal with its cause', (program, die) => {
  const assessment = wander(start(program, die).begin(), program, die).assessment();
  const verdict = verdictOf(assessment);
  if (verdict.kind === 'refused') assert.ok(verdict.causes.length > 0);
  else assert.match(assessment.shown.outlook.total.likely, /^\d+\.\d\d/);
});

holds('the result depends on what the fields finally show, not on the order or the keystrokes', (program, die) => {
  const { begin } = start(program, die, true);
  const first = begin();
  const touched = new Map();
  for (let changes = 0; changes < 14; changes++) {
    const forms = first.listed();
    const blank = forms.filter(({ isAnswered }) => !isAnswered);
    const form = blank.length > 0 && die.roll(4) ? blank[0] : first.form(die.pick(stepsInPlay(first.assessment())));
    for (const [name, text] of Object.entries(textsFor(form, program, die))) {
      if (form.fields.find((field) => field.name === name).options)
        first.act({ type: 'type', step: form.step, texts: { [name]: text } });
      else first.type(form.step, name, die.roll(6) ? text : '');
      touched.set(form.key, form.step);
    }
  }
  const second = begin();
  for (const step of [...touched.values()].sort(() => die.roll(3) - 1)) {
    const blanks = Object.fromEntries(second.form(step).fields.map(({ name }) => [name, '']));
    const shown = Object.fromEntries(first.form(step).fields.map(({ name, text }) => [name, text]));
    second.act({ type: 'type', step, texts: { ...blanks, ...shown } });
  }
  for (const staff of [first, second]) for (const step of touched.values()) staff.act({ type: 'confirm', step });
  assert.deepEqual(second.result(), first.result());
  assert.equal(unfinishedForm(second.assessment())?.key, unfinishedForm(first.assessment())?.key);
});

holds('back undoes an answer, and returns to its question', (program, die) => {
  const customer = start(program, die).begin();
  const before = [];
  while (customer.step()) {
    before.push([customer.asking(), customer.assessment().household, customer.result()]);
    reply(customer, program, die);
  }
  for (const stood of before.reverse()) {
    customer.act({ type: 'back' });
    assert.deepEqual([keyOf(customer.step()), customer.assessment().household, customer.result()], stood);
  }
});

holds('a link reopens the same result, on any day', (program, die) => {
  const { begin, settings } = start(program, die);
  const sender = wander(begin(), program, die);
  const phone = talk({ ...settings, day: '2031-01-01' }).act({
    type: 'open-link',
    fragment: linkOf(sender.assessment()),
  });
  assert.equal(phone.interview.linkProblem, undefined);
  assert.equal(phone.asking(), undefined);
  assert.deepEqual(phone.result(), sender.result());
});

holds('the state is plain data, and a wipe leaves none of it', (program, die) => {
  const customer = wander(start(program, die).begin(), program, die);
  const before = customer.interview;
  assert.deepEqual(JSON.parse(JSON.stringify(before)), before);
  const { interview, context } = customer.act({ type: 'wipe' });
  assert.deepEqual(interview, newInterview());
  assert.notEqual(interview.customer, before.customer);
  assert.deepEqual([holdsAnything(interview), inputsOf(interview, context)], [false, {}]);
});
