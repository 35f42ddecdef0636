import { strictEqual } from 'node:assert';
import { createReadStream } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { createFileManager, DataReader, TextFile } from 'urlfs';
import { startHttp } from 'urlfs/testing';
import { median, roundsNote, table, verdict } from './report.js';
import { picks, type Settings } from './settings.js';

const COUNT = 1_000_000;
const MOST_REQUESTS = 10;
const SAMPLES = {
  'short ASCII': 'ok',
  ASCII: 'GET /reports/2026/summary.csv 200',
  'non-ASCII': 'Zoë las 合同 über die Straße',
};

/** Reads a million lines of a local file, in turn with node:readline. */
export async function lines({ only, rounds = 15 }: Settings): Promise<void> {
  await using files = createFileManager();
  const directory = await mkdtemp(join(tmpdir(), 'urlfs-bench-'));
  const path = join(directory, 'lines.txt');
  const readers = [
    async (): Promise<number> => {
      await using file = await TextFile.open(files.locate(path));
      return await lengthOf(file);
    },
    (): Promise<number> => lengthOf(createInterface({ input: createReadStream(path), crlfDelay: Infinity })),
  ];
  const print = table(`A million lines by \`for await\`: ${roundsNote(rounds)}`, [
    'job',
    'TextFile',
    'node:readline',
    'ratio',
    'at most 1',
  ]);
  try {
    for (const [name, sample] of Object.entries(SAMPLES)) {
      const title = `lines, ${name}`;
      if (!picks(only, title)) continue;
      const text = Array.from({ length: COUNT }, (_, index) => `${index} ${sample}\n`).join('');
      await writeFile(path, text);
      const times = readers.map((): number[] => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, read] of readers.entries()) {
          const began = performance.now();
          strictEqual(await read(), text.length - COUNT);
          times[index]?.push(performance.now() - began);
        }
      }
      const [ours = NaN, theirs = NaN] = times.map(median);
      print([
        title,
        `${ours.toFixed(0)} ms`,
        `${theirs.toFixed(0)} ms`,
        (ours / theirs).toFixed(2),
        verdict(ours <= theirs),
      ]);
    }
  } finally {
    await rm(directory, { recursive: true });
  }
}

async function lengthOf(lines: AsyncIterable<string>): Promise<number> {
  let length = 0;
  for await (const line of lines) length += line.length;
  return length;
}

/** Reads a million integers one by one from nginx, whose log counts the requests. */
export async function records({ only }: Settings): Promise<void> {
  const title = 'records, HTTP';
  if (!picks(only, title)) return;
  await using server = await startHttp({ webdav: false });
  await using files = createFileManager();
  const bytes = Buffer.alloc(4 * COUNT);
  for (let index = 0; index < COUNT; index++) bytes.writeInt32BE(index, 4 * index);
  await writeFile(join(server.directory, 'integers'), bytes);

  const began = performance.now();
  await using handle = await files.at(server.url).open('integers');
  const reader = new DataReader(handle);
  for (let index = 0; index < COUNT; index++) strictEqual(await reader.readInt32(), index);
  const time = performance.now() - began;
  // nginx logs a request after it has answered it.
  await sleep(200);
  const requests = (await readFile(server.accessLog, 'utf8'))
    .split('\n')
    .filter((line) => line.includes('integers')).length;
  const print = table('A million `readInt32` calls on a file over HTTP', [
    'job',
    'requests',
    'time',
    `at most ${MOST_REQUESTS} requests`,
  ]);
  print([title, `${requests}`, `${time.toFixed(0)} ms`, verdict(requests > 0 && requests <= MOST_REQUESTS)]);
}
