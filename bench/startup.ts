import { strictEqual } from 'node:assert';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { profiledNode } from './contenders/urlfs.js';
import { scratchDirectory } from './data.js';
import { type Command, measure, type Measurement, run } from './programs.js';
import { summarize } from './race.js';
import { roundsNote, table, verdict } from './report.js';
import { picks, type Settings } from './settings.js';

const TITLE = "start-up: `import 'urlfs'` and one local read";
const TEXT = 'a small file';
const MOST_MILLISECONDS = 50;
const PROTOCOL_LIBRARY = /(?<=\/node_modules\/)(@aws-sdk|@smithy|ssh2[\w-]*|basic-ftp)(?=\/)/g;

/** What a script pays for reading one file with urlfs instead of node:fs. */
export async function startup(settings: Settings): Promise<void> {
  if (!picks(settings.only, TITLE)) return;
  const { rounds = 21 } = settings;
  await using scratch = scratchDirectory();
  const file = join(scratch.path, 'file');
  await writeFile(file, TEXT);
  const probe = (name: string): string[] => [join(import.meta.dirname, 'probes', name), file];

  const [ourRuns, bareRuns]: [Measurement[], Measurement[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ourRuns.push(await read(profiledNode(settings, ...probe('read-urlfs.js'))));
    bareRuns.push(await read({ argv: [process.execPath, ...probe('read-bare.js')] }));
  }
  const [ours, bare] = [summarize(ourRuns), summarize(bareRuns)];
  const extra = (ours.seconds - bare.seconds) * 1000;

  const scripts = await run(process.execPath, ...probe('loaded-scripts.js'));
  if (!scripts.includes('/dist/urlfs/')) throw new Error('the list of loaded scripts lacks urlfs itself');
  const libraries = [...new Set(scripts.match(PROTOCOL_LIBRARY))];

  const head = ['job', 'urlfs', 'bare Node', 'difference', `≤ ${MOST_MILLISECONDS} ms`, 'protocol libraries loaded'];
  table(
    `Start-up: whole processes, ${roundsNote(rounds)}`,
    head,
  )([
    TITLE,
    shown(ours),
    shown(bare),
    `${extra.toFixed(0)} ms`,
    verdict(extra <= MOST_MILLISECONDS),
    `${libraries.join(', ') || 'none'}: ${verdict(libraries.length === 0)}`,
  ]);
}

async function read(command: Command): Promise<Measurement> {
  let printed = '';
  const measurement = await measure(command, { output: (chunk) => (printed += chunk.toString()) });
  strictEqual(printed, TEXT);
  return measurement;
}

function shown({ seconds, rss }: Measurement): string {
  return `${(seconds * 1000).toFixed(0)} ms, ${rss.toFixed(0)} MiB`;
}
