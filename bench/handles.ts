import { join } from 'node:path';
import type { Contender } from './contenders/contender.js';
import { rclone } from './contenders/rclone.js';
import { profiledNode, urlfs } from './contenders/urlfs.js';
import { makeFile, scratchDirectory } from './data.js';
import { race } from './race.js';
import { roundsNote, sized, table } from './report.js';
import { down, ORIGINAL, up } from './runs.js';
import { picks, type Settings } from './settings.js';
import { START } from './stores/start.js';
import { urlOf } from './stores/store.js';
import { shown } from './targets.js';

const PROBE = join(import.meta.dirname, 'probes/one-file.js');

/** Moves one file over a far link by the command, by a stream and by a handle. */
export async function handles(settings: Settings): Promise<void> {
  const { size = 64, rounds = 5, latency } = settings;
  const peers = picks(settings.peers, rclone.name) ? [rclone] : [];
  const contenders = [urlfs(settings), probe('stream', settings), probe('handle', settings), ...peers];
  const print = table(
    `${sized(size)} by streams and handles: whole processes, ${roundsNote(rounds)}; far is ${latency} ms`,
    ['job', 'urlfs cp', 'stream', 'handle', ...peers.map(({ name }) => name)],
  );

  for (const protocol of ['SFTP', 'FTP', 'WebDAV', 'S3'] as const) {
    const titleOf = (action: string): string => `one file, far, ${protocol} ${action}`;
    const actions = (['up', 'down'] as const).filter((action) => picks(settings.only, titleOf(action)));
    if (actions.length === 0) continue;

    await using scratch = scratchDirectory();
    await using store = await START[protocol](latency);
    const sample = await makeFile(join(scratch.path, 'sample'), size);
    const stage = { store, endpoint: store.far, sample, scratch: scratch.path };
    await store.contents.put(ORIGINAL, sample);
    for (const action of actions) {
      const runners = contenders.map((contender) => ({
        name: contender.name,
        essential: true,
        run: () => ({ up, down })[action](stage, contender),
      }));
      print([titleOf(action), ...(await race(runners, rounds)).map(shown)]);
    }
  }
}

function probe(way: 'stream' | 'handle', settings: Settings): Contender {
  return {
    name: way,
    takes: () => true,
    command: ({ action, endpoint, remote, local }) =>
      profiledNode(settings, PROBE, way, action, local, urlOf(endpoint, remote)),
  };
}
