import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { antdrift, antdriftJson, commandPath } from '../support/command.mjs';
import { needsTsplib, temporaryFile, tsplibFile } from '../support/files.mjs';

test('a run limited by --seconds is repeated exactly by the iterations that it states', () => {
  const flags = ['run', 'random100', '--algorithm', 'memetic:ls=lk', '--frequency', 5];
  const timed = antdriftJson([...flags, '--seconds', 0.3]);
  assert.ok(timed.seconds >= 0.3 && !timed.cut_short);
  const repeated = antdriftJson([...flags, '--iterations', timed.iterations]);
  assert.deepEqual(repeated.tour, timed.tour);
  assert.equal(repeated.offline_performance, timed.offline_performance);
});

test('--seconds lifts the default limit on iterations, but not one that is given', () => {
  const triangle = temporaryFile('triangle.csv', 'x,y\n0,0\n3,4\n3,0\n');
  const flags = ['run', triangle, '--algorithm', 'fixed:ants=1', '--magnitude', 0];
  assert.notEqual(antdriftJson([...flags, '--seconds', 0.3]).iterations, 1000);
  assert.equal(antdriftJson([...flags, '--seconds', 600, '--iterations', 7]).iterations, 7);
  for (const bad of ['0', '-1', 'soon']) {
    const { status, stderr } = antdrift([...flags, '--seconds', bad]);
    assert.equal(status, 2);
    assert.match(stderr, /seconds must be/);
  }
});

test('cities without a known optimum get a lower bound', () => {
  const file = temporaryFile('rectangle.csv', 'x,y\n0,0\n3,4\n3,0\n0,4\n');
  const flags = ['run', file, '--magnitude', 0, '--iterations', 5];
  const bound = antdriftJson(flags).lower_bound;
  assert.ok(bound <= 14 && bound > 13.999, `${bound}`);
  assert.match(antdrift(flags).stdout, /at most 0\.01% above the optimum/);
  assert.equal(antdriftJson([...flags, '--no-bound']).lower_bound, null);
});

const KNOWN = ['burma14.tsp', 'gr96.tsp', 'si175.tsp', 'a280.tsp', 'dsj1000.tsp', 'ftv33.atsp'];

test('the bound is at most the published optimum, and near it', needsTsplib(...KNOWN), () => {
  for (const name of KNOWN) {
    const result = antdriftJson(['run', tsplibFile(name), '--iterations', 1, '--bound']);
    const share = result.lower_bound / result.optimum;
    assert.ok(share <= 1 && share > 0.96, `${name}: ${share}`);
  }
});

test('a long run tells its progress on standard error, and leaves the result alone', async () => {
  const running = spawn(commandPath, ['run', 'random100', '--seconds', '600', '--json']);
  const [progress] = await once(running.stderr, 'data');
  running.kill('SIGINT');
  assert.match(String(progress), /^Iteration \d+: best \d+.*, \d+ min \d+ s left\n$/);
  assert.ok((await json(running.stdout)).cut_short);
});
