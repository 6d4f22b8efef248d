// antdrift against FocusedACO's program, which holds both a plain MMAS and FocusedACO itself.

import { serve } from '../../bin/serve.mjs';
import { outputOf } from '../support/command.mjs';
import { dist, temporaryFolder, tsplibFile } from '../support/files.mjs';
import { closeBrowsers } from '../support/launch.mjs';
import { median, repeated, secondsOf, showTable, spread } from './figures.mjs';
import { inNode, inTab, natively, STATIC } from './solvers.mjs';

// The peer's ρ is the share that stays.
const MMAS =
  '--alg mmas -i 1000 -a 50 --beta 5 --cand-list-size 20 --local-search 0 --rho 0.2 --p-best 0.05';
const CHANGING = { ...STATIC, frequency: 10, magnitude: 0.75 };

function peerOn(binary, file, flags, seed) {
  const args = ['-p', file, '--seed', seed, '--threads', 1, '--picture=false', ...flags.split(' ')];
  const cwd = temporaryFolder();
  let output;
  const seconds = secondsOf(() => {
    output = outputOf(binary, args, { cwd });
  });
  const best = /final cost: ([\d.e+]+)/.exec(output);
  if (!best) throw new Error(`${binary} reported no tour:\n${output}`);
  return { seconds, best_length: Number(best[1]) };
}

const column = (results, key) => results.map((result) => result[key]);

/** The programs take turns on the same work: 50,000 tours of MMAS on kroA200. */
export async function speed({ faco, rounds }) {
  const server = await serve(dist);
  const file = tsplibFile('kroA200.tsp');
  const places = Object.entries({
    Native: natively,
    'WebAssembly, a new Node process': inNode,
    'WebAssembly, a new tab': (file, settings) => inTab(server.url, file, settings),
  }).map(([label, solve]) => ({ label, solve, still: [], changing: [], acs: [] }));
  const theirs = [];
  try {
    for (let seed = 1; seed <= rounds; seed++) {
      theirs.push(peerOn(faco, file, MMAS, seed));
      for (const { solve, still, changing, acs } of places) {
        still.push(await solve(file, { ...STATIC, seed }));
        changing.push(await solve(file, { ...CHANGING, seed }));
        acs.push(await solve(file, { ...STATIC, algorithm: 'acs', seed }));
      }
    }
  } finally {
    await closeBrowsers();
    server.close();
  }
  const ratio = (over, under) =>
    spread(
      over.map(({ seconds }, round) => seconds / under[round].seconds),
      '',
    );
  showTable(
    ['Times as fast as the peer', 'Static', 'f = 10, m = 0.75', '`acs`’s time ÷ MMAS’s'],
    places.map(({ label, still, changing, acs }) => [
      label,
      ratio(theirs, still),
      ratio(theirs, changing),
      ratio(acs, still),
    ]),
  );
  const best = (results) => median(column(results, 'best_length'));
  console.log(`The peer takes ${spread(column(theirs, 'seconds'), ' s', 2)}.`);
  console.log(`Its median best tour is ${best(theirs)}, and antdrift's ${best(places[0].still)}.`);
}

/** `memetic:ls=lk` gets the time that FocusedACO took for 600 iterations, and ends its last iteration. */
export function tours({ faco, rounds, instances }) {
  const rows = instances.map((name) => {
    const file = tsplibFile(`${name}.tsp`);
    const theirs = [];
    const ours = repeated(rounds, (round) => {
      const seed = round + 1;
      theirs.push(peerOn(faco, file, '-i 600', seed));
      const { seconds } = theirs[round];
      return natively(file, { algorithm: 'memetic:ls=lk', magnitude: 0, seconds, seed });
    });
    const [{ optimum }] = ours;
    if (!optimum) throw new Error(`The optimum of ${name} is not known.`);
    const gaps = (results) =>
      spread(
        column(results, 'best_length').map((length) => 100 * (length / optimum - 1)),
        '%',
        2,
      );
    const time = (results) => spread(column(results, 'seconds'), ' s');
    return [name, gaps(theirs), time(theirs), gaps(ours), time(ours)];
  });
  showTable(['Gap to the optimum', 'FocusedACO', 'Its time', '`memetic:ls=lk`', 'Its time'], rows);
}
