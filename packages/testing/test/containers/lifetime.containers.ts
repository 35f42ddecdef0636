import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { scratch } from '#support';
import { startHttp } from '@urlfs/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { reservePorts } from '../../src/launch/ports.js';
import { containerIds, docker, expectInContainer } from './support.js';

vi.mock('../../src/launch/ports.js', { spy: true });

/** Gives the servers a temporary directory by which to know their containers. It gives the check that all is gone. */
function track(): () => Promise<void> {
  const directory = scratch();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, directory);
  onTestFinished(() => void vi.unstubAllEnvs());
  return async () => {
    const mounts = (await docker.listContainers({ all: true })).flatMap(({ Mounts }) => Mounts);
    expect(mounts.filter(({ Source }) => Source.includes(basename(directory)))).toEqual([]);
    expect(readdirSync(directory)).toEqual([]);
  };
}

test.each([
  ['a bad configuration', { config: ['nonsense;'] }, /Cannot start nginx: [^]*unknown directive "nonsense"/],
  ['a small disk', { capacity: 2 ** 20 }, /`capacity` is not available .* URLFS_SERVERS=unpacked/],
])('says why it cannot start with %s, and leaves nothing behind', async (_, options, message) => {
  const expectNothingLeft = track();
  await expect(startHttp(options)).rejects.toThrow(message);
  await expectNothingLeft();
});

test('takes another port when the engine finds the first one taken', async () => {
  const expectNothingLeft = track();
  const taken = await reservePorts(1);
  const squatter = createServer().listen(taken.first, '127.0.0.1');
  onTestFinished(() => void squatter.close());
  await once(squatter, 'listening');
  vi.mocked(reservePorts).mockClear().mockResolvedValueOnce(taken);

  await using server = await startHttp();
  expect(reservePorts).toHaveBeenCalledTimes(2);
  await expectInContainer(server, 'nginx');
  await server.stop();
  await expectNothingLeft();
});

test.each(['../../dist/index.js', '../../../../dist/urlfs/testing.js'])(
  '%s chooses the engine that answers, and its container goes when the process is killed',
  async (path) => {
    const program = `
      const { startHttp } = await import(${JSON.stringify(new URL(path, import.meta.url))});
      console.log((await startHttp()).container);`;
    const directory = scratch();
    const child = spawn(process.execPath, ['--input-type=module', '--eval', program], {
      env: { ...process.env, URLFS_SERVERS: '', TMPDIR: directory, TEMP: directory },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const { value: id } = await createInterface({ input: child.stdout })[Symbol.asyncIterator]().next();
    expect(await containerIds()).toContain(id);
    child.kill('SIGKILL');
    await expect.poll(containerIds, { timeout: 60_000 }).not.toContain(id);
  },
);
