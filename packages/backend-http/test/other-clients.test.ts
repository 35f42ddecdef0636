import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { clientProgram, digest, inChunks, MiB, noise, pathsOf, scratch } from '#support';
import { manager, serverForAll } from './support.js';

const curl = await clientProgram('curl', '/usr/bin/curl');
const lftp = await clientProgram('lftp', '/usr/bin/lftp');

const FILES = Object.entries({
  empty: Buffer.alloc(0),
  'line ends': Buffer.from('a\r\nb\nc\r'),
  '合同 #1+100%.bin': noise(MiB + 1),
});
const NAMES = FILES.map(([name]) => name).sort();

describe.for(['nginx', 'apache'] as const)('on %s', (kind) => {
  const server = serverForAll({ server: kind });
  const runLftp = (directory: string, ...commands: string[]) =>
    lftp([
      '--norc',
      '-c',
      [
        'set cmd:fail-exit yes; set cmd:verify-path no; set net:max-retries 3; set xfer:log no',
        `open ${server().url}/${directory}/`,
        ...commands,
      ].join('; '),
    ]);

  test('curl and lftp read what urlfs wrote', async () => {
    const [root, local] = [manager().at(`${server().url}/ours`), scratch()];
    for (const [name, bytes] of FILES) await root.write(name, inChunks(bytes, 50_000));
    await runLftp('ours', ...NAMES.map((name) => `get "${name}" -o "${local}/${name}"`));
    expect(readdirSync(local).sort()).toEqual(NAMES);
    for (const [name, bytes] of FILES) {
      expect(digest(await curl(['-sSf', root.locate(name).url]))).toBe(digest(bytes));
      expect(digest(readFileSync(join(local, name)))).toBe(digest(bytes));
    }
  });

  test('urlfs reads what curl and lftp wrote', async () => {
    const [root, local] = [manager().at(server().url), scratch()];
    for (const client of ['curl', 'lftp']) await curl(['-sSf', '-X', 'MKCOL', `${server().url}/${client}/`]);
    for (const [name, bytes] of FILES) {
      writeFileSync(join(local, name), bytes);
      await curl(['-sSf', '-T', join(local, name), `${server().url}/curl/`]);
    }
    await runLftp('lftp', ...NAMES.map((name) => `put "${local}/${name}"`));
    for (const client of ['curl', 'lftp']) {
      expect(await pathsOf(root.list(client))).toEqual(NAMES);
      for (const [name, bytes] of FILES) expect(digest(await root.read(`${client}/${name}`))).toBe(digest(bytes));
    }
  });
});
