// `memetic` and `memetic:ls=lk` under DBGP on pr2392, with the same time between changes.

import { tsplibFile } from '../support/files.mjs';
import { repeated, showTable, spread } from './figures.mjs';
import { natively } from './solvers.mjs';

const PERIODS = 4;
const MEMETIC_FREQUENCY = 5;
const LK = 'memetic:ls=lk';

function solve(algorithm, magnitude, frequency, seed) {
  const settings = { algorithm, magnitude, frequency, iterations: PERIODS * frequency, seed };
  return natively(tsplibFile('pr2392.tsp'), settings);
}

/** A period's first iteration prepares the search. The others vary, so the estimate is corrected. */
function frequencyWithin(seconds, magnitude) {
  const secondsAt = (frequency) =>
    Math.min(...repeated(3, () => solve(LK, magnitude, frequency, 1).seconds));
  const first = secondsAt(1);
  let frequency = 101;
  for (let correction = 0; correction < 3 && frequency > 1; correction++) {
    const share = (seconds - first) / (secondsAt(frequency) - first);
    frequency = Math.max(1, 1 + Math.floor((frequency - 1) * share));
  }
  return frequency;
}

function row(label, results) {
  const figure = (of, unit) => spread(results.map(of), unit, 2);
  return [
    label,
    results[0].frequency,
    figure(({ seconds }) => seconds / PERIODS, ' s'),
    figure((result) => 100 * (result.offline_performance / result.optimum - 1), '%'),
    figure((result) => 100 * (result.best_before_change / result.optimum - 1), '%'),
  ];
}

export function tracking({ rounds }) {
  const rows = [0.1, 0.5].flatMap((magnitude) => {
    const runs = (algorithm, frequency) =>
      repeated(rounds, (round) => solve(algorithm, magnitude, frequency, round + 1));
    const plain = runs('memetic', MEMETIC_FREQUENCY);
    const frequency = frequencyWithin(Math.min(...plain.map(({ seconds }) => seconds)), magnitude);
    return [
      row(`m = ${magnitude}, \`memetic\``, plain),
      row(`m = ${magnitude}, \`${LK}\``, runs(LK, frequency)),
    ];
  });
  showTable(['pr2392', 'f', 'Time between changes', 'Offline gap', 'Gap before a change'], rows);
}
