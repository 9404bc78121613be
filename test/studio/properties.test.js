import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { addDays, isDay } from '../../src/basics/calendar.ts';
import { textsIn } from '../../src/format/texts.ts';
import { readDraft, writeDraft } from '../../src/studio/project/draft-file.ts';
import { marksIn } from '../../src/studio/project/marks.ts';
import { review } from '../../src/studio/project/review.ts';
import { readSite, sourceFiles } from '../../src/studio/project/site-file.ts';
import { kansaiCampaign, kansaiPrices } from '../support/kansai.js';
import { bytesOf, entered, projectOf, readJson } from '../support/projects.js';

const RUNS = { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 80) };

const FILES = ['demo/campaigns', 'src/programs']
  .flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (name.endsWith('.json') ? readJson(`${folder}/${name}`) : [])),
  )
  .map((file) => ({ ...file, version: JSON.stringify(file).includes('"ifKnown"') ? 4 : 3 }));

const leavesOf = (node, path = '') =>
  typeof node === 'object'
    ? Object.entries(node).flatMap(([key, child]) => leavesOf(child, path ? `${path}.${key}` : key))
    : [[path, node]];

const isUnder = (path, root) => `${path}.`.startsWith(`${root}.`);

/** What a clerk could type over: a text of their own, a day, a count or an amount. */
function editsOf(project) {
  const stored = {
    company: project.company,
    plans: project.plans,
    campaigns: project.campaigns,
    prices: project.prices,
  };
  const texts = new Set(textsIn(stored).map(([path]) => path));
  const written = marksIn(stored).filter((path) => !/questions\.\d+$/.test(path));
  return leavesOf(stored).flatMap(([path, value]) => {
    if (written.some((root) => isUnder(path, root)) || /version$|\.options\.\d+\.value$/.test(path)) return [];
    if (texts.has(path)) return [[path, `${value}（改）`]];
    if (typeof value === 'number') return [[path, value + 1]];
    if (isDay(`${value}`)) return [[path, addDays(value, 1)]];
    return /^\d+$/.test(value) ? [[path, `${+value + 1}`]] : [];
  });
}

const edited = (check) =>
  fc.assert(
    fc.property(
      fc.shuffledSubarray(FILES, { minLength: 1, maxLength: 2 }),
      fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 4 }),
      (files, rolls) => {
        let project = projectOf(kansaiCampaign, ...files, kansaiPrices);
        for (const roll of rolls) {
          const edits = editsOf(project);
          const [path, value] = edits[roll % edits.length];
          const before = project;
          project = entered(project, { [path]: value });
          check(before, project, path, value);
        }
      },
    ),
    RUNS,
  );

test('an edit changes its own value, and otherwise only what is marked as the studio’s', () =>
  edited((before, after, path, value) => {
    const [was, now] = [before, after].map((project) => new Map(leavesOf({ ...project, questions: [] })));
    const written = marksIn(before);
    assert.equal(now.get(path), value);
    const changed = [...new Set([...was.keys(), ...now.keys()])].filter((one) => was.get(one) !== now.get(one));
    assert.deepEqual(
      changed.filter((one) => one !== path && !written.some((root) => isUnder(one, root))),
      [],
    );
  }));

test('saving or publishing, and opening again, loses nothing', () =>
  edited((_, project) => {
    assert.deepEqual(readDraft(JSON.parse(writeDraft(project))), project);
    const { programs, prices } = review(project);
    if (!prices || programs.includes(undefined)) return;
    const files = Object.entries(sourceFiles(project)).map(([name, text]) => [name, bytesOf(text)]);
    assert.deepEqual(readSite(new Map(files)), project);
  }));
