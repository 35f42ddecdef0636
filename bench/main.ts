import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { lines, records } from './formats.js';
import { handles } from './handles.js';
import { local } from './local.js';
import { memory } from './memory.js';
import { rowsPrinted } from './report.js';
import { parseSettings, type Settings, USAGE } from './settings.js';
import { startup } from './startup.js';
import { sync } from './sync.js';
import { huge, large, trees } from './transfers.js';

// A container's port forwarding would be measured too.
process.env.URLFS_SERVERS ||= existsSync('/usr/bin/apt-get') ? 'unpacked' : 'containers';

const BENCHMARKS = new Map(
  Object.entries({ trees, large, huge, handles, local, startup, sync, memory, lines, records }),
);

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
if (rowsPrinted() === 0) {
  console.error('--only matches no row. Titles look like "400 files, far, SFTP up" and "128 MiB, near, S3 down".');
  process.exitCode = 2;
}
