import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { COSTLY_FILES } from '../support/costly-files.js';
import { scratchFolder } from '../support/scratch.js';

const { write } = scratchFolder();

for (const [name, program] of Object.entries(COSTLY_FILES)) {
  test(`${name}: a result, or a refusal that names the limit or the count, in a small heap`, () => {
    const file = write('costly.json', JSON.stringify(program));
    // Each takes a second or so. The timeout is for a machine that is busy with other tests.
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=256', 'dist/cli.js', 'check', file],
      { encoding: 'utf8', timeout: 15_000 },
    );
    assert.match(`${status} ${stdout}${stderr}`, /^0 .*: ok|^1 [^]*(the limit is \d+|\d{5} problems in all)/);
    assert.ok(stderr.split('\n').length < 105);
  });
}
