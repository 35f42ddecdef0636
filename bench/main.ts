// Usage: npm run bench [-- name...]
import { cpus, totalmem } from 'node:os';
import { lines, records } from './formats.js';
import { memory } from './memory.js';
import { scp } from './scp.js';

const BENCHMARKS = new Map(Object.entries({ scp, memory, lines, records }));

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !BENCHMARKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${[...BENCHMARKS.keys()].join(', ')}`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB`,
);
for (const [name, run] of BENCHMARKS) if (asked.length === 0 || asked.includes(name)) await run();
