import { strictEqual } from 'node:assert';
import { createHash } from 'node:crypto';
import { rcloneCommand, rclonePath } from './contenders/rclone.js';
import { urlfsCommand } from './contenders/urlfs.js';
import { digestOf, noise } from './data.js';
import { type Command, measure, type Measurement } from './programs.js';
import { sized, table, verdict } from './report.js';
import { picks, type Settings } from './settings.js';
import { START } from './stores/start.js';
import { urlOf } from './stores/store.js';

const MOST_RSS = 250;

/** Pipes a stream of unknown length to each server and back. */
export async function memory(settings: Settings): Promise<void> {
  const { size = 2048 } = settings;
  const head = ['job', 'urlfs', 'rclone', `under ${MOST_RSS} MiB`];
  const print = table(`A ${sized(size)} stream of unknown length: peak RSS and time of one run`, head);
  for (const protocol of ['S3', 'SFTP', 'FTP', 'WebDAV'] as const) {
    const titleOf = (direction: string): string => `stream, ${protocol} ${direction}`;
    const directions = (['up', 'down'] as const).filter((direction) => picks(settings.only, titleOf(direction)));
    if (directions.length === 0) continue;

    await using store = await START[protocol](0);
    const { near, contents } = store;
    const [url, path] = [urlOf(near, 'ours'), rclonePath(near, 'theirs')];
    const ours = await thereAndBack(urlfsCommand(settings, 'cp', '-', url), urlfsCommand(settings, 'cat', url), size);
    await contents.discard('ours');
    const theirs = picks(settings.peers, 'rclone')
      ? await thereAndBack(await rcloneCommand(near, 'rcat', path), await rcloneCommand(near, 'cat', path), size)
      : undefined;
    for (const direction of directions) {
      print([
        titleOf(direction),
        shown(ours[direction]),
        theirs ? shown(theirs[direction]) : '–',
        verdict(ours[direction].rss < MOST_RSS),
      ]);
    }
  }
}

async function thereAndBack(
  upload: Command,
  download: Command,
  size: number,
): Promise<Record<'up' | 'down', Measurement>> {
  const up = await measure({ ...upload, input: noise(size) });
  const hash = createHash('sha1');
  const down = await measure(download, { output: (chunk) => hash.update(chunk) });
  strictEqual(hash.digest('hex'), await digestOf(noise(size)), 'the stream came back changed');
  return { up, down };
}

function shown({ rss, seconds }: Measurement): string {
  return `${rss.toFixed(0)} MiB, ${seconds.toFixed(1)} s`;
}
