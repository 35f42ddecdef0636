// The files in this directory need a container engine. `npm run test:containers` runs them.
import type { Backend } from '@urlfs/core';
import { describeBackend, type TestServer } from '@urlfs/testing';
import { beforeAll, expect, test } from 'vitest';
import { findEngine } from '../../src/launch/engine.js';

export const docker = (await findEngine()).client.container.dockerode;

export async function containerIds(): Promise<string[]> {
  return (await docker.listContainers({ all: true })).map(({ Id }) => Id);
}

/** The engine itself must say that the program runs in the container which holds the server's port. */
export async function expectInContainer(server: TestServer, program: string): Promise<void> {
  const container = docker.getContainer(server.container!);
  const { NetworkSettings, HostConfig } = await container.inspect();
  const published = Object.values(NetworkSettings.Ports).flat();
  expect(published).toContainEqual({ HostIp: '127.0.0.1', HostPort: String(server.port) });
  expect(published.filter(({ HostIp }) => HostIp !== '127.0.0.1')).toEqual([]);
  expect(HostConfig.NetworkMode).not.toBe('host');
  const processes = await (await findEngine()).client.container.exec(container, ['sh', '-c', 'cat /proc/[0-9]*/comm']);
  expect(processes.stdout.split('\n')).toContain(program);
}

export async function describeInContainer(
  program: string,
  backend: () => Backend,
  start: () => Promise<TestServer>,
  refusedNames?: RegExp,
): Promise<void> {
  let server: TestServer;
  beforeAll(async () => {
    server = await start();
    return async () => {
      await server.stop();
      expect(await containerIds()).not.toContain(server.container);
    };
  });
  test(`${program} runs in a container`, () => expectInContainer(server, program));
  await describeBackend(`${program} in a container`, { backend, root: () => server.url, refusedNames });
}
