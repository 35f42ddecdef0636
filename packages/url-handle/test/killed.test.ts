import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { digest, MiB, noise, scratch } from '#support';
import { relayTo, startFtp, startHttp, startS3, startSftp } from '@urlfs/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { manager } from './support.js';

const SIZE = 16 * MiB;
const IMPORTS = `
  import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
  import { URLDownload } from ${JSON.stringify(new URL('../../../dist/urlfs/index.js', import.meta.url).href)};
  const source = process.env.SOURCE;`;

/** It kills itself as soon as the record beside the destination says that some bytes are safe. */
const FIRST = `${IMPORTS}
  const isRecorded = (name) => {
    try {
      return statSync('to/' + name).size < 10_000 && JSON.parse(readFileSync('to/' + name, 'utf8')).state.offset > 0;
    } catch {
      return false;
    }
  };
  // Only the record under its final name counts, so there may be no third file that is about to replace it.
  setInterval(() => {
    const names = readdirSync('to');
    if (names.length === 2 && names.some(isRecorded)) process.kill(process.pid, 'SIGKILL');
  }, 5).unref();
  const delegate = {
    didCreateDestination: (_, download) => writeFileSync('resume.json', JSON.stringify(download.resumeData)),
  };
  await new URLDownload(source, { destination: 'to/f', deletesFileUponFailure: false, delegate }).result;`;

const SECOND = `${IMPORTS}
  const data = JSON.parse(readFileSync('resume.json', 'utf8'));
  const seen = { offset: 0, received: 0 };
  const delegate = { willResume: (offset) => (seen.offset = offset), didReceiveData: (length) => (seen.received += length) };
  await URLDownload.resume(data, { delegate, source: data.incomplete.includes('source') ? source : undefined }).result;
  console.log(JSON.stringify(seen));`;

describe.for([
  ['nginx', () => startHttp()],
  ['s3', () => startS3()],
  ['sftp', () => startSftp()],
  ['ftp', () => startFtp({ server: 'proftpd' })],
] as const)('a download from %s that was killed', ([, start]) => {
  let server: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server.stop());

  test.for(['unchanged', 'changed'])('is resumed by a new process, with the file %s', async (name) => {
    const root = manager().at(server.url);
    const [old, fresh] = [noise(SIZE), noise(SIZE, 1)];
    await root.write(name, old);
    // Most servers tell two versions of one size apart only by the second in which they were written.
    if ('directory' in server) utimesSync(join(server.directory, name), 1e9, 1e9);
    await using relay = await relayTo(server);
    const cwd = scratch();
    mkdirSync(join(cwd, 'to'));
    const options = { cwd, env: { ...process.env, HOME: cwd, SOURCE: relay.url.replace(/\/?(\?|$)/, `/${name}$1`) } };
    const run = (program: string) =>
      promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], options);

    // However slow the machine is, the first process cannot finish.
    const callOff = relay.after(SIZE - MiB, relay.stall, 'down');
    await expect(run(FIRST)).rejects.toMatchObject({ signal: 'SIGKILL' });
    callOff();
    expect(readdirSync(join(cwd, 'to'))).not.toContain('f');
    if (name === 'changed') await root.write(name, fresh);

    const { offset, received } = JSON.parse((await run(SECOND)).stdout);
    expect(digest(readFileSync(join(cwd, 'to/f')))).toBe(digest(name === 'changed' ? fresh : old));
    expect([readdirSync(join(cwd, 'to')), offset > 0, offset + received]).toEqual([['f'], name === 'unchanged', SIZE]);
  });
});
