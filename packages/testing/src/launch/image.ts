import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Engine } from './engine.js';

const DEFAULT_BASE = 'debian:bookworm-slim';
const FILES = ['Dockerfile', 'sandbox.sh'];
const HEARTBEAT = 1000;
const ABANDONED_AFTER = 20_000;

/** Gives the name of the image with these packages, and builds it unless the engine has it. */
export async function imageWith(engine: Engine, packages: readonly string[]): Promise<string> {
  // This module is two levels below that directory in the sources, in the package and in the bundle.
  const context = fileURLToPath(new URL('../../image', import.meta.url));
  const settings = { BASE: process.env.URLFS_BASE_IMAGE || DEFAULT_BASE, PACKAGES: packages.join(' ') };
  const hash = createHash('sha256').update(JSON.stringify(settings));
  for (const file of FILES) hash.update(await readFile(join(context, file)));
  const tag = `${packages[0]}-${hash.digest('hex').slice(0, 12)}`;
  const name = `localhost/urlfs-server:${tag}`;
  const exists = (): Promise<boolean> => engine.client.image.exists(engine.testcontainers.ImageName.fromString(name));
  if (!(await exists())) await inTurn(tag, async () => (await exists()) || build(engine, name, context, settings));
  return name;
}

/** The builder of testcontainers would fetch its reaper's image, and keep to itself why a build fails. */
async function build(
  { client, testcontainers }: Engine,
  name: string,
  context: string,
  buildargs: { BASE: string; PACKAGES: string },
): Promise<void> {
  // Only if the engine lacks it. Unlike the build, this knows the user's registry logins.
  await client.image.pull(testcontainers.ImageName.fromString(buildargs.BASE));
  const options = { t: name, buildargs, forcerm: true };
  const input = await client.container.dockerode.buildImage({ context, src: [...FILES] }, options);
  let output = '';
  for await (const line of createInterface({ input })) {
    const { stream = '', error } = JSON.parse(line || '{}') as { stream?: string; error?: string };
    output = `${output}${stream}`.slice(-2000);
    if (error) throw new Error(`its image does not build from ${buildargs.BASE}:\n${output}${error}`);
  }
}

/**
 * Keeps parallel test workers from building the same image, by means that every system has: a directory that its
 * holder keeps touching. Should two ever get in, they only do the work twice.
 */
async function inTurn(name: string, task: () => Promise<unknown>): Promise<void> {
  const lock = join(tmpdir(), `urlfs-image-${process.getuid?.() ?? 'user'}-${name}.lock`);
  const release = (): Promise<void> => rm(lock, { recursive: true, force: true });
  while ((await mkdir(lock, { recursive: true })) === undefined) {
    const touched = (await stat(lock).catch(() => undefined))?.mtimeMs ?? Date.now();
    await (Math.abs(Date.now() - touched) > ABANDONED_AFTER ? release() : sleep(100));
  }
  const heartbeat = setInterval(() => void utimes(lock, new Date(), new Date()).catch(() => undefined), HEARTBEAT);
  try {
    await task();
  } finally {
    clearInterval(heartbeat);
    await release();
  }
}
