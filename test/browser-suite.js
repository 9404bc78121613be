// Run by Node's test runner, so that it shares the cores with the other suites.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('the engine, widget and host-page tests pass under @web/test-runner', () => {
  const { status, stdout, stderr } = spawnSync('npx --no wtr', { shell: true, encoding: 'utf8' });
  console.log(stdout + stderr);
  assert.equal(status, 0);
});
