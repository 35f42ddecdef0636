import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scratch } from '#support';
import { startHttp } from '@urlfs/testing';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { canUnpack } from '../src/launch/unpack.js';

vi.mock('../src/launch/unpack.js', { spy: true });

// The real one would go on to the machine's own engine.
const searchForEngines = vi.hoisted(() => vi.fn(() => Promise.reject(new Error('none'))));
vi.mock('testcontainers', () => ({ getContainerRuntimeClient: searchForEngines }));

let home: string;
beforeEach(() => {
  home = scratch();
  vi.stubEnv('HOME', home);
  vi.stubEnv('DOCKER_HOST', `unix://${home}/engine.sock`);
  vi.stubEnv('URLFS_SERVERS', '');
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.mocked(canUnpack).mockReset();
  expect(searchForEngines).not.toHaveBeenCalled();
});

/** Answers at DOCKER_HOST, and gives the list of the paths that are asked for. */
async function answerWith(status: number): Promise<string[]> {
  const asked: string[] = [];
  const engine = createServer((request, response) => {
    asked.push(request.url!);
    response.writeHead(status).end('{}');
  });
  onTestFinished(() => void engine.close());
  await once(engine.listen(join(home, 'engine.sock')), 'listening');
  return asked;
}

test('unpacks the servers when the engine at DOCKER_HOST does not answer, and asks no other', async () => {
  await using server = await startHttp();
  expect(server.container).toBeUndefined();
  expect((await fetch(server.url, { method: 'OPTIONS' })).headers.has('dav')).toBe(true);
});

test('asks no engine when told to unpack', async () => {
  const asked = await answerWith(200);
  vi.stubEnv('URLFS_SERVERS', 'unpacked');
  await using server = await startHttp();
  expect(server.container).toBeUndefined();
  expect(asked).toEqual([]);
});

test('does not fall back when told to use containers', async () => {
  vi.stubEnv('URLFS_SERVERS', 'containers');
  await expect(startHttp()).rejects.toThrow(
    /no container engine answers at DOCKER_HOST, unix:.*engine.sock \(ENOENT\)/,
  );
  await answerWith(500);
  await expect(startHttp()).rejects.toThrow(/status 500/);
});

test.each(['engine.sock', 'unix://', 'ssh://127.0.0.1', 'tcp://127.0.0.1'])('refuses DOCKER_HOST=%s', async (host) => {
  vi.stubEnv('URLFS_SERVERS', 'containers');
  vi.stubEnv('DOCKER_HOST', host);
  await expect(startHttp()).rejects.toThrow(/DOCKER_HOST must name an engine on this machine/);
});

test('does not let the settings of testcontainers overrule DOCKER_HOST', async () => {
  await answerWith(200);
  vi.stubEnv('URLFS_SERVERS', 'containers');
  writeFileSync(join(home, '.testcontainers.properties'), `tc.host=unix://${home}/other.sock\n`);
  await expect(startHttp()).rejects.toThrow(/tc\.host .* would overrule DOCKER_HOST/);
});

test.each(['docker', 'Containers', ' unpacked'])('refuses URLFS_SERVERS=%j', async (value) => {
  vi.stubEnv('URLFS_SERVERS', value);
  await expect(startHttp()).rejects.toThrow(`URLFS_SERVERS is "${value}". Set it to "containers" or "unpacked"`);
});

test.each(['', 'unpacked'])('says what to install on a machine with neither, with URLFS_SERVERS=%j', async (value) => {
  vi.stubEnv('URLFS_SERVERS', value);
  vi.mocked(canUnpack).mockReturnValue(false);
  await expect(startHttp()).rejects.toThrow(/need Debian or Ubuntu.*start Docker.*install --save-dev testcontainers/);
});

test('serves node:test where neither Vitest nor testcontainers is installed', async () => {
  await answerWith(200);
  for (const name of ['package.json', 'dist'])
    cpSync(new URL(`../../../${name}`, import.meta.url), join(home, 'node_modules/urlfs', name), { recursive: true });
  const program = `
    import assert from 'node:assert';
    import { test } from 'node:test';
    import { startHttp } from 'urlfs/testing';

    test('lacks both', async () => {
      for (const name of ['vitest', 'testcontainers']) await assert.rejects(import(name));
    });
    test('stores', async (context) => {
      const server = await startHttp();
      context.after(server.stop);
      await fetch(server.url + '/f', { method: 'PUT', body: 'text' });
      assert.equal(await (await fetch(server.url + '/f')).text(), 'text');
    });
    test('names the missing package', async () => {
      process.env.URLFS_SERVERS = 'containers';
      await assert.rejects(startHttp(), /testcontainers is not installed/);
    });`;
  writeFileSync(join(home, 'app.test.mjs'), program);
  const { stdout } = await promisify(execFile)(process.execPath, ['--test', '--test-reporter=tap'], { cwd: home });
  expect(stdout).toContain('# pass 3');
});
