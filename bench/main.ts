import { cpus, totalmem } from 'node:os';
import { lines, records } from './formats.js';
import { memory } from './memory.js';
import { parseSettings, type Settings, USAGE } from './settings.js';
import { sync } from './sync.js';
import { huge, large, trees } from './transfers.js';

const BENCHMARKS = new Map(Object.entries({ trees, large, huge, sync, memory, lines, records }));

function settingsOrExit(): Settings {
  try {
    const settings = parseSettings(process.argv.slice(2));
    const unknown = settings.names.find((name) => !BENCHMARKS.has(name));
    if (unknown !== undefined) throw new Error(`There is no benchmark "${unknown}".`);
    return settings;
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}\nNames: ${[...BENCHMARKS.keys()].join(', ')}`);
    process.exit(2);
  }
}

const settings = settingsOrExit();
console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB`,
);
for (const [name, run] of BENCHMARKS)
  if (settings.names.length === 0 || settings.names.includes(name)) await run(settings);
