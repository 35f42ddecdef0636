// Real processes that race each other, each with a connection of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { pathsOf, scratch } from '#support';
import { startS3, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, expect, test } from 'vitest';

const PROCESSES = 8;
const ROUNDS = 10;
const files = createFileManager();
const servers = {};
let racers = [];

beforeAll(async () => {
  [servers.s3, servers.sftp] = await Promise.all([startS3(), startSftp()]);
  racers = Array.from({ length: PROCESSES }, () =>
    fork(new URL('campaign/racer.js', import.meta.url), { execArgv: [] }),
  );
});

afterAll(async () => {
  for (const racer of racers) racer.kill();
  await files.close();
  await Promise.all(Object.values(servers).map((server) => server.stop()));
});

/** Releases all processes at once, and gives their answers. */
function everyone(step, argumentsOf) {
  return Promise.all(
    racers.map(async (racer, index) => {
      racer.send([step, ...argumentsOf(index)]);
      return (await once(racer, 'message'))[0];
    }),
  );
}

/** With the libraries loaded and the connections open, nothing staggers the start. */
async function lineUp(url) {
  expect(await everyone('connect', () => [url])).toEqual(Array(PROCESSES).fill('ready'));
  return files.at(url);
}

test.each(['file', 'sftp', 's3'])(
  'exactly one of eight processes creates a name on %s:',
  async (scheme) => {
    const root = await lineUp(servers[scheme]?.url ?? scratch());
    const names = Array.from({ length: ROUNDS }, (_, round) => `${round}/lock`);
    const textOf = (index) => `process ${index}\n`.repeat(1000);
    for (const name of names) {
      const answers = await everyone('create', (index) => [name, textOf(index)]);
      expect(answers.toSorted()).toEqual([...Array(PROCESSES - 1).fill('EEXIST'), 'created']);
      expect(await root.readText(name)).toBe(textOf(answers.indexOf('created')));
    }
    expect((await pathsOf(root.walk(''))).filter((path) => !path.endsWith('/'))).toEqual(names);
  },
  300_000,
);

test('eight processes that increment a counter with ifMatch on s3: lose no update', async () => {
  const root = await lineUp(await servers.s3.createBucket('counters'));
  await root.write('counter', JSON.stringify({ value: 0, marks: [] }));
  const answers = [];
  for (let round = 0; round < ROUNDS; round++) {
    // All start from one version, so every round has seven conflicts at least.
    await everyone('look', () => ['counter']);
    answers.push(...(await everyone('increment', (index) => ['counter', `${round}.${index}`])));
  }
  const total = PROCESSES * ROUNDS;
  const values = answers.map((answer) => answer.value ?? answer).sort((a, b) => a - b);
  expect(values).toEqual(Array.from({ length: total }, (_, index) => index + 1));
  const { value, marks } = JSON.parse(await root.readText('counter'));
  expect([value, new Set(marks).size]).toEqual([total, total]);
  expect(answers.filter(({ conflicts }) => conflicts > 0)).toHaveLength(total - ROUNDS);
}, 300_000);
