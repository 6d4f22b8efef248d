// Measures every figure in docs/performance.md, and the equal-time table in docs/algorithms.md.
// Run it on a machine that is doing nothing else.

import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { commandPath } from '../support/command.mjs';
import { dist, tsplibFile } from '../support/files.mjs';
import { equalTime } from './equal-time.mjs';
import { download, memory, opening, page, scaling } from './limits.mjs';
import { speed, tours } from './peer.mjs';
import { tracking } from './tracking.mjs';

const PARTS = {
  speed,
  tours,
  tracking,
  scaling,
  memory,
  download,
  opening,
  page,
  'equal-time': equalTime,
};
const USAGE = `Usage: node tests/benchmarks/run.mjs --faco BINARY [--rounds N] [--instances A,B] [${Object.keys(PARTS).join(' ')}]`;

function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    faco: { type: 'string' },
    instances: {
      type: 'string',
      default: 'pr1002,rl1323,fl1577,d1655,fl3795,fnl4461,rl5915,d15112',
    },
    rounds: { type: 'string', default: '5' },
  },
});
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
const rounds = Number(values.rounds);
for (const part of parts) if (!PARTS[part]) refuse(`There is no part "${part}".`);
if (!Number.isInteger(rounds) || rounds < 1) refuse('--rounds must be a whole number from 1.');
if ((parts.includes('speed') || parts.includes('tours')) && !existsSync(values.faco ?? '')) {
  refuse('--faco must be the path of a ready FocusedACO binary.');
}
if (!existsSync(commandPath) || !existsSync(join(dist, 'antdrift.mjs'))) {
  refuse('Build the command and dist/ first: tests/run.sh builds both.');
}
const instances = values.instances.split(',');
const needs = { tours: instances, tracking: ['pr2392'], memory: ['usa13509'], page: ['usa13509'] };
for (const name of ['kroA200', ...parts.flatMap((part) => needs[part] ?? [])]) {
  if (!tsplibFile(`${name}.tsp`)) refuse(`TSPLIB_DIR must hold ${name}.tsp.`);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}.`);
console.log(`Medians of ${rounds} rounds, with the least and the greatest.`);
for (const part of parts) {
  console.log(`\n${part}`);
  await PARTS[part]({ faco: resolve(values.faco ?? ''), rounds, instances });
}
