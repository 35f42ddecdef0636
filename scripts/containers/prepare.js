// Fetches what the private engine needs into the server cache: its programs, and the base of the servers' images.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { cacheDirectory, exclusively, unpack } from '#unpack';
import { isolated } from './namespaces.js';

const BOOTSTRAP = join(import.meta.dirname, 'bootstrap.sh');

/** The packages of all server recipes but vsftpd, which the script adds, and what vsftpd needs. */
const PACKAGES = [
  ...['radosgw', 'ceph-mon', 'ceph-osd', 'curl', 'openssl', 'openssh-server', 'openssh-client', 'libnss-wrapper'],
  ...['proftpd-core', 'proftpd-mod-crypto', 'nginx-light', 'libnginx-mod-http-dav-ext', 'apache2-bin'],
  ...['procps', 'netbase', 'libwrap0'],
];

/** @returns {Promise<{ engine: string, base: string }>} The directory of the engine's packages, and the base's archive. */
export async function prepare() {
  const tools = await unpack(['debootstrap']);
  const [engine, base] = await Promise.all([unpack(['docker.io', 'iproute2']), baseArchive(tools)]);
  return { engine, base };
}

/**
 * The variables with which unpacked programs run.
 * @param {string} root
 */
export function environmentOf(root) {
  const under = (/** @type {string[]} */ paths) => paths.map((path) => join(root, path)).join(':');
  const libraries = `lib/${machine()}-linux-gnu`;
  return {
    PATH: `${under(['usr/sbin', 'usr/bin', 'sbin', 'bin'])}:/usr/sbin:/usr/bin:/sbin:/bin`,
    LD_LIBRARY_PATH: under([`usr/${libraries}`, libraries]),
  };
}

/** @param {string} tools */
async function baseArchive(tools) {
  const hash = createHash('sha256').update(readFileSync('/etc/os-release')).update(readFileSync(BOOTSTRAP));
  const archive = join(cacheDirectory(), `base-${hash.update(PACKAGES.join()).digest('hex').slice(0, 8)}.tar`);
  await exclusively(archive, async () => existsSync(archive) || bootstrap(tools, archive));
  return archive;
}

/**
 * @param {string} tools
 * @param {string} archive
 */
async function bootstrap(tools, archive) {
  console.error('Building the base image with debootstrap. This takes a few minutes, once.');
  const work = `${archive}.work`;
  const [partial, mountPoint] = [join(work, 'base.tar'), join(work, 'memory')];
  const scripts = join(tools, 'usr/share/debootstrap');
  const env = { ...process.env, ...environmentOf(tools), ...(existsSync(scripts) && { DEBOOTSTRAP_DIR: scripts }) };
  mkdirSync(mountPoint, { recursive: true });
  const [program, ...args] = isolated([], ['sh', BOOTSTRAP, partial, mountPoint, ...PACKAGES]);
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const tidy = () => rmSync(work, { recursive: true, force: true });
  process.once('exit', tidy);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`Cannot build the base image:\n${output.slice(-4000)}`);
  renameSync(partial, archive);
  tidy();
}
