// Shows which figures a change moves. The expected values are the product's own, so this finds change and not error.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { CAMPAIGNS, CASES } from './record/cases.js';

const FILE = 'test/fixtures/figures.txt';
const REWRITE = 'RECORD=1 node --import tsx --test test/reference/record.test.js';
const HEAD = `# A record of change, not of truth: these are the product's own figures, and a wrong one is kept as faithfully.
# An "exact" line must never change. An "estimate" may, on purpose. To rewrite the estimates and add new cases:
#   ${REWRITE}
# That leaves exact lines alone. If the terms prove one wrong, test the right value elsewhere and delete the line first.
# A line is: campaign or set | function | household | exact or estimate | figures. A range is low~likely~high.
`;

const today = CASES.map(([name, run]) => {
  const { isExact, hasFigure, text } = run();
  return { name, isExact, hasFigure, line: `${name} | ${isExact ? 'exact' : 'estimate'} | ${text}` };
});

function readRecord() {
  const lines = readFileSync(FILE, 'utf8').split(/\r?\n/);
  return lines
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const parts = line.split(' | ');
      return { name: parts.slice(0, 3).join(' | '), isExact: parts[3] === 'exact', line };
    });
}

const linesByName = (cases) => new Map(cases.map(({ name, line }) => [name, line]));
const exactOf = (cases) => cases.filter(({ isExact }) => isExact);

if (process.env.RECORD) {
  const lines = new Map([...linesByName(today), ...linesByName(exactOf(readRecord()))]);
  writeFileSync(FILE, `${HEAD}${[...lines.values()].join('\n')}\n`);
}

const recorded = readRecord();
const [before, now] = [recorded, today].map(linesByName);

function assertUnchanged(names, advice) {
  const changes = names
    .filter((name) => before.get(name) !== now.get(name))
    .map((name) => `- ${before.get(name) ?? '(no line)'}\n+ ${now.get(name) ?? '(no case)'}`);
  assert.ok(changes.length === 0, [`${changes.length} changed. ${advice}`, ...changes.slice(0, 20)].join('\n'));
}

const exactNames = linesByName(exactOf(recorded));

test('no exact figure has changed', () => assertUnchanged([...exactNames.keys()], 'These must stay as they are.'));

test('the estimates are as recorded, and every case has a line', () =>
  assertUnchanged(
    [...new Set([...before.keys(), ...now.keys()])].filter((name) => !exactNames.has(name)),
    `If that is meant, run this and read the diff: ${REWRITE}`,
  ));

test('most cases reach a figure, and every campaign an exact one', (context) => {
  const reached = today.filter(({ hasFigure }) => hasFigure);
  const exact = exactOf(reached);
  context.diagnostic(`${reached.length} of ${today.length} cases give more than nothing, ${exact.length} exactly`);
  assert.equal(now.size, today.length, 'two cases share a name');
  assert.ok(reached.length >= 0.9 * today.length, `Only ${reached.length} of ${today.length}`);
  for (const { id } of CAMPAIGNS)
    assert.ok(
      exact.some(({ name }) => name.startsWith(`${id} |`)),
      id,
    );
});
