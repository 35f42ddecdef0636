import { strictEqual } from 'node:assert';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startSftp } from 'urlfs/testing';
import { digestOf, noise } from './data.js';
import { type Command, measure, urlfs } from './programs.js';
import { fileOn } from './remotes.js';
import { median, printTable, verdict } from './report.js';

const MEBIBYTES = 128;
const ROUNDS = 5;
const MOST_RATIO = 3;

/** Copies one file over SFTP, in turn with scp. */
export async function scp(): Promise<void> {
  await using server = await startSftp();
  const disk = await mkdtemp(join(tmpdir(), 'urlfs-bench-'));
  const expected = await digestOf(noise(MEBIBYTES));
  const peer = (...operands: string[]): Command => ({
    argv: [
      server.programs.scp,
      '-F/dev/null',
      `-P${server.port}`,
      `-i${server.identityFile}`,
      `-oUserKnownHostsFile=${server.knownHosts}`,
      '-B',
      ...operands,
    ],
  });
  const remotePath = (name: string): string => `${server.username}@127.0.0.1:${join(server.directory, name)}`;

  async function race(commands: Command[], result: string): Promise<string[]> {
    const times = commands.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, command] of commands.entries()) {
        times[index]?.push((await measure(command)).seconds);
        strictEqual(await digestOf(createReadStream(result)), expected, 'the copy differs');
        await rm(result);
      }
    }
    const [ours = NaN, theirs = NaN] = times.map(median);
    return [
      `${ours.toFixed(2)} s`,
      `${theirs.toFixed(2)} s`,
      (ours / theirs).toFixed(2),
      verdict(ours / theirs <= MOST_RATIO),
    ];
  }

  try {
    for (const directory of [disk, server.directory]) await writeFile(join(directory, 'source'), noise(MEBIBYTES));
    const [source, copy] = [join(disk, 'source'), join(disk, 'copy')];
    printTable(`${MEBIBYTES} MiB over SFTP on loopback: whole processes, median of ${ROUNDS}`, [
      ['direction', 'urlfs', 'scp', 'ratio', `at most ${MOST_RATIO}`],
      [
        'up',
        ...(await race(
          [urlfs('cp', source, fileOn(server, 'copy')), peer(source, remotePath('copy'))],
          join(server.directory, 'copy'),
        )),
      ],
      ['down', ...(await race([urlfs('cp', fileOn(server, 'source'), copy), peer(remotePath('source'), copy)], copy))],
    ]);
  } finally {
    await rm(disk, { recursive: true });
  }
}
