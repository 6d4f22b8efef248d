import assert from 'node:assert/strict';
import { test } from 'node:test';
import { load } from '../../dist/antdrift.mjs';
import { antdriftJson, antdrift as command } from '../support/command.mjs';
import { temporaryFile } from '../support/files.mjs';

const antdrift = await load();

function start(t, options) {
  const run = antdrift.run(options);
  t.after(() => run.dispose());
  return run;
}

test('one seed gives the same tours natively and in WebAssembly', (t) => {
  // Sines, a fractional α and lists that run out: where C libraries would differ.
  const rows = Array.from(
    { length: 600 },
    (_, i) => `${((i * 37.7) % 160) - 80},${((i * i * 1.3) % 360) - 180}`,
  );
  const text = `lat,lon\n${rows.join('\n')}`;
  for (const [instance, argument, algorithm, iterations] of [
    ['random100', 'random100', 'self-adaptive', 400],
    [text, temporaryFile('world.csv', text), 'adaptive:alpha=1.3:beta=2.5', 25],
    ['random100', 'random100', 'memetic:ls=lk', 25],
  ]) {
    const run = start(t, {
      instance,
      algorithm,
      frequency: 10,
      magnitude: 0.25,
      seed: 2 ** 53 - 1,
    });
    run.step(iterations);
    const flags = ['--algorithm', algorithm, '--frequency', 10, '--seed', 2 ** 53 - 1];
    const native = antdriftJson(['run', argument, '--bound', ...flags, '--iterations', iterations]);
    assert.deepEqual(run.tour, native.tour);
    assert.equal(run.offlinePerformance, native.offline_performance);
    assert.equal(run.lowerBound(), native.lower_bound);
  }
});

test('bad input throws an Error with the message that the command prints', () => {
  for (const [name, value] of [
    ['magnitude', 2],
    ['frequency', 2.5],
    ['seed', 'x'],
    ['algorithm', 'adaptive:sigma=-1'],
    ['dynamics', 'storm'],
  ]) {
    const message = command(['run', `--${name}`, value])
      .stderr.replace('antdrift: ', '')
      .trim();
    assert.throws(() => antdrift.run({ [name]: value }), { name: 'Error', message });
  }
  assert.throws(() => antdrift.run({ magnitdue: 1 }), /no setting "magnitdue"/);
  assert.throws(() => antdrift.run({ instance: 7 }), /instance must be/);
});

test('a refused call leaves the run as it was, however often it is made', (t) => {
  const run = start(t, { instance: 'small' });
  run.step(3);
  for (let i = 0; i < 5000; i++) assert.throws(() => run.step(-1), /iterations/);
  assert.throws(() => run.edit({ kind: 'move', place: 0, x: 'a', y: 0 }), /x must be a number/);
  assert.throws(() => run.trail(0, 10), /from 0 to 9/);
  assert.throws(() => run.walk(0), /recordClosely/);
  run.step();
  assert.equal(run.iteration, 4);
  run.dispose();
  assert.throws(() => run.step(), /disposed/);
});

test('a rule that gives 0.5 equals the fixed rate 0.5', (t) => {
  const own = start(t, { instance: 'circle', frequency: 5, rule: () => 0.5 });
  const fixed = start(t, { instance: 'circle', frequency: 5, algorithm: 'fixed-0.5' });
  assert.deepEqual(own.record(20), fixed.record(20));
});

test('a constant rule differs from a fixed rate only by its first trails', (t) => {
  const recorded = (options) =>
    start(t, { instance: 'clusters', frequency: 10, ...options }).record(60);
  const rule = () => 0.2;
  assert.notDeepEqual(recorded({ rule }), recorded({ algorithm: 'fixed-0.2' }));
  assert.deepEqual(
    recorded({ algorithm: 'custom:limits=once', rule }),
    recorded({ algorithm: 'fixed:rho=0.2:limits=once' }),
  );
});

test("a rule's exception, wrong type and wrong value each get a message", (t) => {
  const failing = (rule) => () => start(t, { instance: 'small', rule }).step(5);
  assert.throws(
    failing((seen) => (seen.iteration < 3 ? 0.5 : seen.no.such)),
    /iteration 3 the rule threw TypeError/,
  );
  assert.throws(
    failing(() => '0.5'),
    /the text "0.5"/,
  );
  assert.throws(
    failing(() => 2),
    /gave 2\. ρ must be/,
  );
});

test('arrays are copies, which outlive a growth of the memory', (t) => {
  const run = start(t, { instance: 'small' });
  run.step();
  const { tour } = run.snapshot();
  const rows = Array.from({ length: 3000 }, (_, i) => `${i},${(i * i) % 997}`);
  start(t, { instance: `x,y\n${rows.join('\n')}`, algorithm: 'fixed:ants=1000:candidates=300' });
  assert.deepEqual(
    Array.from(tour, (city) => city + 1),
    run.tour,
  );
});
