import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { filesSdk, flydrive, flystorage, installedPeer } from './contenders/node-peers.js';
import { profiledNode, URLFS } from './contenders/urlfs.js';
import { discard, makeTree, scratchDirectory } from './data.js';
import { AT_ONCE } from './parallel.js';
import { measure, type Measurement, run } from './programs.js';
import { race } from './race.js';
import { counted, roundsNote, table } from './report.js';
import { freshName } from './runs.js';
import { picks, type Settings } from './settings.js';
import { HEAD, isNamedBy, judged, peer } from './targets.js';

const PROBE = join(import.meta.dirname, 'probes/small-files.js');
const NODE_FS = 'node:fs';
const TARGETS = { read: [{ ratio: 1.2, of: peer(NODE_FS) }], write: [{ ratio: 1, of: peer(flystorage.name) }] };

/** Reads and writes small local files by each library's own calls. Each run is timed inside a process of its own. */
export async function local(settings: Settings): Promise<void> {
  const { files = 5000, rounds = 5 } = settings;
  const titleOf = (action: string): string => `${counted(files)} files, local ${action}`;
  const actions = (['read', 'write'] as const).filter((action) => picks(settings.only, titleOf(action)));
  if (actions.length === 0) return;

  const print = table(`Local files of 4 KiB, ${AT_ONCE} at once: in process, ${roundsNote(rounds)}`, HEAD);
  const peers = [NODE_FS, flystorage.name, flydrive.name, filesSdk.name].filter((name) => picks(settings.peers, name));
  await using scratch = scratchDirectory();
  const { path: source } = await makeTree(join(scratch.path, 'sample'), files, 1);

  async function probe(name: string, action: string): Promise<Measurement> {
    const destination = join(scratch.path, freshName());
    await mkdir(destination);
    const library = [URLFS, NODE_FS].includes(name) ? name : pathToFileURL(installedPeer(`libraries/${name}.js`)).href;
    const args = [PROBE, library, action, source, destination];
    const command = name === URLFS ? profiledNode(settings, ...args) : { argv: [process.execPath, ...args] };
    let printed = '';
    const { rss } = await measure(command, { output: (chunk) => (printed += chunk.toString()) });
    // files-sdk keeps a file of attributes beside each one.
    if (action === 'write') await run('diff', '--recursive', '--brief', '--exclude=*.meta.json', source, destination);
    await discard(destination);
    return { seconds: Number(printed), rss };
  }

  for (const action of actions) {
    const targets = TARGETS[action];
    const runners = [URLFS, ...peers].map((name) => ({
      name,
      essential: name === URLFS || isNamedBy(targets, name),
      run: () => probe(name, action),
    }));
    print(judged(titleOf(action), await race(runners, rounds), targets));
  }
}
