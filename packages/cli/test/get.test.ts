import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { digest, MiB, noise } from '#support';
import { type HttpServer, relayTo, startHttp } from '@urlfs/testing';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { outcomeOf, workspace } from './program.js';

const BIG = noise(8 * MiB);
let server: HttpServer;
beforeAll(async () => {
  const config = [
    `location = /files/hostile { add_header Content-Disposition 'attachment; filename="../../.profile"'; }`,
    'location = /files/whole { max_ranges 0; }',
  ];
  server = await startHttp({ webdav: false, config });
  const contents = { 'a.txt': 'new', 'b.txt.gz': gzipSync('unpacked'), hostile: 'text', whole: 'text', big: BIG };
  for (const [name, data] of Object.entries(contents)) writeFileSync(join(server.directory, name), data);
});
afterAll(() => server.stop());

test('saves under the name of the source, and replaces a file only when forced', async () => {
  const { run, tree } = workspace({ 'a.txt': 'old', 'd/a.txt': 'old' });
  const get = (...args) => run('get', `${server.url}/a.txt`, ...args);
  expect(await get()).toEqual({ status: 0, stdout: 'a-1.txt\n', stderr: '' });
  expect((await get('d', '-f')).stdout).toBe('d/a.txt\n');
  expect((await get('e/')).stdout).toBe('e/a.txt\n');
  expect((await get('named')).stdout).toBe('named\n');
  expect((await get('-')).stdout).toBe('new');
  expect(tree()).toEqual({ 'a.txt': 'old', 'a-1.txt': 'new', 'd/a.txt': 'new', 'e/a.txt': 'new', named: 'new' });
});

test("decodes on request, and keeps a server's name inside the directory", async () => {
  const { run, tree } = workspace();
  await run('get', '--decode', `${server.url}/b.txt.gz`);
  await run('get', `${server.url}/hostile`, 'x/y/');
  expect(tree()).toEqual({ 'b.txt': 'unpacked', 'x/y/profile': 'text' });
});

test('says what is wrong, and leaves nothing', async () => {
  const { run, tree } = workspace();
  expect(await run('get', '--resume', `${server.url}/missing`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/ENOENT/),
  });
  expect((await run('get', '-c', `${server.url}/a.txt`, '-')).status).toBe(2);
  expect(tree()).toEqual({});
  expect(await run('get', '-c', `${server.url}/whole`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/cannot resume/),
  });
  expect(await run('get', '-c', '-d', `${server.url}/b.txt.gz`)).toMatchObject({
    stdout: 'b.txt\n',
    stderr: expect.stringMatching(/cannot resume.*gzip/),
  });
});

test.for([{ flags: ['--resume'] }, { flags: [] }])(
  'after an interruption, keeps what has arrived only with --resume: $flags',
  async ({ flags }) => {
    await using relay = await relayTo(server);
    const { cwd, start, run } = workspace();
    const args = ['get', ...flags, `${relay.url}/big`];
    const callOff = relay.after(6 * MiB, relay.stall);
    const child = start(...args);
    onTestFinished(() => void child.kill('SIGKILL'));
    const outcome = outcomeOf(child);
    await vi.waitFor(
      () =>
        expect(
          readdirSync(cwd).some((name) => (statSync(join(cwd, name), { throwIfNoEntry: false })?.size ?? 0) > 4 * MiB),
        ).toBe(true),
      100_000,
    );
    child.kill('SIGINT');
    expect((await outcome).status).toBe(130);
    callOff();
    expect(readdirSync(cwd).length > 0).toBe(flags.length > 0);

    expect(await run(...args)).toEqual({ status: 0, stdout: 'big\n', stderr: '' });
    expect([readdirSync(cwd), digest(readFileSync(join(cwd, 'big')))]).toEqual([['big'], digest(BIG)]);
    if (flags.length > 0)
      await vi.waitFor(() => expect(readFileSync(server.accessLog, 'utf8')).toContain('GET /files/big 206'), 60_000);
  },
);
