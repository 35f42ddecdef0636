// Usage: private-engine.js PACKAGES BASE_ARCHIVE CONTROL_GROUP COMMAND...
// Starts Docker, imports the base image and runs the command. It belongs in namespaces of its own, with no network but
// loopback. All is kept in memory there, and so goes with them.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { environmentOf } from './prepare.js';

const HOME = '/run/urlfs';
const SOCKET = `${HOME}/docker.sock`;
const LOG = `${HOME}/log`;
const BASE_IMAGE = 'localhost/urlfs-base:latest';

const [packages = '', base = '', group = '', program = '', ...args] = process.argv.slice(2);
const env = { ...environmentOf(packages), HOME };

if (process.ppid !== 1 || process.pid > 100) throw new Error('Run `npm run test:containers -- --private-engine`.');

// This also hides the sockets of the machine's own engine.
execFileSync('mount', ['-t', 'tmpfs', '-o', 'mode=755', 'tmpfs', '/run'], { env });
execFileSync('ip', ['link', 'set', 'lo', 'up'], { env });
mkdirSync(`${HOME}/tmp`, { recursive: true });
await startEngine();
await importBase();
const { status } = spawnSync(program, args, {
  stdio: 'inherit',
  env: {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(DOCKER|TESTCONTAINERS)_/.test(name))),
    HOME,
    TMPDIR: `${HOME}/tmp`,
    DOCKER_HOST: `unix://${SOCKET}`,
    TESTCONTAINERS_HOST_OVERRIDE: '127.0.0.1',
    URLFS_BASE_IMAGE: BASE_IMAGE,
  },
});
process.exit(status ?? 1);

async function startEngine() {
  // Left to itself, Docker would start a containerd that makes /opt/containerd.
  const containerd = `${HOME}/containerd.sock`;
  const unwanted = ['io.containerd.internal.v1.opt', 'io.containerd.grpc.v1.cri'];
  writeFileSync(`${HOME}/containerd.toml`, `version = 2\ndisabled_plugins = ${JSON.stringify(unwanted)}\n`);
  const settings = {
    hosts: [`unix://${SOCKET}`],
    containerd,
    'data-root': `${HOME}/data`,
    'deprecated-key-path': `${HOME}/key.json`,
    'cgroup-parent': `/${group}`,
    'exec-opts': ['native.cgroupdriver=cgroupfs'],
    iptables: false,
    'ip-masq': false,
  };
  writeFileSync(`${HOME}/daemon.json`, JSON.stringify(settings));
  const log = openSync(LOG, 'a');
  const daemons = [
    ['containerd', `--config=${HOME}/containerd.toml`, `--root=${HOME}/containerd`, `--address=${containerd}`],
    ['dockerd', `--config-file=${HOME}/daemon.json`],
  ].map(([name = '', ...options]) => spawn(name, options, { env, stdio: ['ignore', log, log] }));
  const deadline = Date.now() + 120_000;
  while (!(await call('GET', '/_ping').catch(() => false))) {
    if (Date.now() > deadline || daemons.some(({ exitCode }) => exitCode !== null))
      throw new Error(`The private engine does not start:\n${readFileSync(LOG, 'utf8').slice(-4000)}`);
    await sleep(50);
  }
}

async function importBase() {
  const archive = createReadStream(base, { highWaterMark: 2 ** 20 });
  const answer = await call('POST', `/images/create?fromSrc=-&repo=${BASE_IMAGE}`, archive);
  if (!answer.includes('"status":"sha256:')) throw new Error(`Cannot import ${base}, so delete it: ${answer}`);
}

/**
 * @param {string} method
 * @param {string} path
 */
async function call(method, path, body = Readable.from([])) {
  const [response] = await once(body.pipe(request({ socketPath: SOCKET, method, path, agent: false })), 'response');
  return text(response);
}
