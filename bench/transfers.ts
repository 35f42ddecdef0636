import { join } from 'node:path';
import type { Contender, Job } from './contenders/contender.js';
import { curl } from './contenders/curl.js';
import { awsSdk, filesSdk, flydrive, flystorage, sftpClient } from './contenders/node-peers.js';
import { rclone, tunedRclone } from './contenders/rclone.js';
import { scp } from './contenders/scp.js';
import { urlfs } from './contenders/urlfs.js';
import { makeFile, makeTree, type Sample, scratchDirectory } from './data.js';
import { race } from './race.js';
import { counted, roundsNote, sized, table } from './report.js';
import { down, idleSync, jobOf, ORIGINAL, remove, type Stage, up } from './runs.js';
import { picks, type Settings } from './settings.js';
import { START } from './stores/start.js';
import type { Protocol } from './stores/store.js';
import { BEST_PEER, HEAD, isNamedBy, judged, peer, type Target } from './targets.js';

/** Rows that share a server and a sample. */
interface Group {
  readonly protocol: Protocol;
  readonly link: 'near' | 'far';
  /** Of one file, in MiB. Without it, the sample is a tree. */
  readonly size?: number;
  readonly rows: Partial<Record<Job['action'], readonly Target[]>>;
}

/** Those likely to be fast come first, since they set the time after which the others are stopped. */
const PEERS = [tunedRclone, awsSdk, sftpClient, curl, rclone, scp, filesSdk, flydrive, flystorage];
const PROTOCOLS = ['SFTP', 'FTP', 'WebDAV', 'S3'] as const;
const RCLONE = peer(rclone.name, tunedRclone.name);
const ACTIONS = { up: 'up', down: 'down', sync: 'sync with nothing to do', remove: 'remove' };

export function trees(settings: Settings): Promise<void> {
  const upward = {
    SFTP: { ratio: 0.25, of: BEST_PEER },
    FTP: { ratio: 0.7, of: BEST_PEER },
    WebDAV: { ratio: 0.25, of: BEST_PEER },
    S3: { ratio: 1.3, of: peer(tunedRclone.name) },
  };
  const groups = PROTOCOLS.map((protocol): Group => {
    const others = [{ ratio: protocol === 'S3' ? 1.3 : 1, of: BEST_PEER }];
    return { protocol, link: 'far', rows: { up: [upward[protocol]], down: others, sync: others, remove: others } };
  });
  const { files, directories } = shapeOf(settings);
  return runGroups(
    `${counted(files)} files of 4 KiB in ${directories === 1 ? 'one directory' : `${counted(directories)} directories`}`,
    groups,
    PEERS,
    settings,
  );
}

export function large(settings: Settings): Promise<void> {
  const groups: Group[] = [
    { protocol: 'SFTP', link: 'far', size: 64, rows: bothWays({ ratio: 0.9, of: BEST_PEER }) },
    {
      protocol: 'SFTP',
      link: 'near',
      size: 128,
      rows: bothWays({ ratio: 1, of: peer(sftpClient.name) }, { ratio: 1.5, of: RCLONE }),
    },
    { protocol: 'S3', link: 'near', size: 128, rows: bothWays({ ratio: 0.95, of: peer(awsSdk.name) }) },
    { protocol: 'FTP', link: 'near', size: 128, rows: bothWays({ ratio: 0.7, of: peer(filesSdk.name) }) },
  ];
  return runGroups('One large file', groups, PEERS, settings);
}

export function huge(settings: Settings): Promise<void> {
  const rows = bothWays({ ratio: 1.25, of: RCLONE }, { rss: 250 });
  const groups = PROTOCOLS.map((protocol): Group => ({ protocol, link: 'near', size: 1024, rows }));
  return runGroups('One huge file', groups, [tunedRclone, rclone], settings);
}

function bothWays(...targets: Target[]): Group['rows'] {
  return { up: targets, down: targets };
}

function shapeOf({ files = 400, directories = 20 }: Settings): { files: number; directories: number } {
  return { files, directories: Math.min(files, directories) };
}

async function runGroups(
  heading: string,
  groups: readonly Group[],
  peers: readonly Contender[],
  settings: Settings,
): Promise<void> {
  const { rounds = 5, latency } = settings;
  const { files, directories } = shapeOf(settings);
  const print = table(`${heading}: whole processes, ${roundsNote(rounds)}; far is ${latency} ms`, HEAD);
  const ours = urlfs(settings);
  const contenders = [ours, ...peers.filter(({ name }) => picks(settings.peers, name))];

  for (const { protocol, link, rows, ...group } of groups) {
    const size = group.size && (settings.size ?? group.size);
    const subject = size ? sized(size) : `${counted(files)} files`;
    const titleOf = (action: Job['action']): string => `${subject}, ${link}, ${protocol} ${ACTIONS[action]}`;
    const actions = (Object.keys(rows) as Job['action'][]).filter((action) => picks(settings.only, titleOf(action)));
    if (actions.length === 0) continue;

    await using scratch = scratchDirectory();
    await using store = await START[protocol](latency);
    const path = join(scratch.path, 'sample');
    const sample: Sample = await (size ? makeFile(path, size) : makeTree(path, files, directories));
    const stage: Stage = { store, endpoint: store[link], sample, scratch: scratch.path };
    for (const action of actions) {
      if (action === 'down') await store.contents.put(ORIGINAL, sample);
      const targets = rows[action] ?? [];
      const run = { up, down, remove, sync: idleSync() }[action];
      const runners = contenders
        .filter((contender) => contender.takes(jobOf(stage, action, ORIGINAL)))
        .map((contender) => ({
          name: contender.name,
          essential: contender === ours || isNamedBy(targets, contender.name),
          run: (limit?: number) => run(stage, contender, limit),
        }));
      print(judged(titleOf(action), await race(runners, rounds), targets));
    }
  }
}
