import { readFile } from 'node:fs/promises';
import { get, type RequestOptions } from 'node:http';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type * as Testcontainers from 'testcontainers';

/** A container engine that answers, and the library that drives it. */
export interface Engine {
  readonly testcontainers: typeof Testcontainers;
  readonly client: Testcontainers.ContainerRuntimeClient;
}

const LOOPBACK = ['localhost', '127.0.0.1'];
const WINDOWS_PIPE = '//./pipe/docker_engine';
const ANSWER_TIME = 30_000;

/** Finds an engine that can run the servers. It rejects with the reason why there is none. */
export async function findEngine(): Promise<Engine> {
  if (process.env.DOCKER_HOST) await checkNamedEngine(process.env.DOCKER_HOST);
  const testcontainers = await import('testcontainers').catch((cause: NodeJS.ErrnoException) => {
    const missing = cause.code === 'ERR_MODULE_NOT_FOUND';
    throw new Error(`the package testcontainers ${missing ? 'is not installed' : `does not load: ${cause.message}`}`);
  });
  const client = await testcontainers.getContainerRuntimeClient().catch((cause: unknown) => {
    throw new Error('no container engine answers', { cause });
  });
  if (client.info.containerRuntime.operatingSystemType !== 'linux')
    throw new Error('the engine is not set to run Linux containers');
  return { testcontainers, client };
}

/** testcontainers goes on to other engines when the named one fails, so it gets its turn only once that has answered. */
async function checkNamedEngine(host: string): Promise<void> {
  const address = addressOf(host);
  const settings = await readFile(join(homedir(), '.testcontainers.properties'), 'utf8').catch(() => '');
  if (/^\s*tc\.host\s*=/m.test(settings))
    throw new Error('tc.host in ~/.testcontainers.properties would overrule DOCKER_HOST, so remove one of them');
  const failure = await new Promise<string | undefined>((resolve) => {
    get({ ...address, path: '/info', agent: false, signal: AbortSignal.timeout(ANSWER_TIME) }, (response) => {
      response.resume();
      resolve(response.statusCode === 200 ? undefined : `status ${response.statusCode}`);
    }).on('error', ({ code }: NodeJS.ErrnoException) => resolve(code === 'ABORT_ERR' ? 'ETIMEDOUT' : String(code)));
  });
  if (failure) throw new Error(`no container engine answers at DOCKER_HOST, ${host} (${failure})`);
}

/** The servers' ports and files are on the engine's machine, so that must be this one. */
function addressOf(host: string): RequestOptions {
  if (host === `npipe://${WINDOWS_PIPE}`) return { socketPath: WINDOWS_PIPE };
  const url = URL.canParse(host) ? new URL(host) : undefined;
  if (url?.protocol === 'unix:' && url.hostname === '' && url.pathname !== '') return { socketPath: url.pathname };
  if (url?.protocol === 'tcp:' && LOOPBACK.includes(url.hostname) && url.port && process.env.DOCKER_TLS_VERIFY !== '1')
    return { host: url.hostname, port: url.port };
  throw new Error(
    `DOCKER_HOST must name an engine on this machine: unix:///path, tcp://127.0.0.1:port without TLS, or npipe://${WINDOWS_PIPE}`,
  );
}
