import { posix } from 'node:path';
import { type Command, debianProgram, run } from '../programs.js';
import type { Endpoint } from '../stores/store.js';
import { CONCURRENCY, type Contender, type Job } from './contender.js';

const TUNING = [
  `--transfers=${CONCURRENCY}`,
  `--checkers=${CONCURRENCY}`,
  '--s3-no-head',
  '--s3-no-check-bucket',
  '--s3-upload-concurrency=8',
];

export const rclone: Contender = {
  name: 'rclone',
  takes: () => true,
  command: (job) => rcloneCommand(job.endpoint, ...argumentsFor(job)),
};

export const tunedRclone: Contender = {
  name: 'rclone tuned',
  // For one file, the flags matter on S3 only.
  takes: ({ files, endpoint }) => files !== undefined || endpoint.protocol === 'S3',
  command(job) {
    // A sync has to look at its destination.
    const blind = job.action === 'sync' ? [] : ['--no-check-dest'];
    return rcloneCommand(job.endpoint, ...argumentsFor(job), ...TUNING, ...blind);
  },
};

function argumentsFor({ action, endpoint, remote, local, files }: Job): string[] {
  const path = rclonePath(endpoint, remote);
  const copy = files ? 'copy' : 'copyto';
  return { up: [copy, local, path], down: [copy, path, local], sync: ['sync', local, path], remove: ['purge', path] }[
    action
  ];
}

export function rclonePath({ protocol, root }: Endpoint, name: string): string {
  if (protocol === 'local') return posix.join(root, name);
  return `peer:${protocol === 'WebDAV' ? name : posix.join(root, name)}`;
}

export async function rcloneCommand(endpoint: Endpoint, ...args: string[]): Promise<Command> {
  const program = await debianProgram('rclone');
  const env: Record<string, string> = { RCLONE_CONFIG: '' };
  for (const [key, value] of Object.entries(await configure(endpoint, program)))
    env[`RCLONE_CONFIG_PEER_${key.toUpperCase()}`] = `${value}`;
  // Its downloads in several streams fail on ProFTPD's answer to a range that is broken off.
  if (endpoint.protocol === 'FTP') env.RCLONE_MULTI_THREAD_STREAMS = '0';
  return { argv: [program, ...args], env };
}

async function configure(endpoint: Endpoint, program: string): Promise<Record<string, string | number | undefined>> {
  const { protocol, url, host, port, username: user, password = '', ssh } = endpoint;
  switch (protocol) {
    case 'SFTP':
      // Without a shell it runs no md5sum for each file, which would slow it down.
      return {
        type: 'sftp',
        host,
        port,
        user,
        key_file: ssh?.identityFile,
        disable_hashcheck: 'true',
        shell_type: 'none',
      };
    case 'FTP':
      return { type: 'ftp', host, port, user, pass: (await run(program, '--config=', 'obscure', password)).trim() };
    case 'WebDAV':
      return { type: 'webdav', url };
    case 'S3':
      return {
        type: 's3',
        provider: 'Ceph',
        endpoint: `http://${host}:${port}`,
        access_key_id: user,
        secret_access_key: password,
      };
    case 'local':
      return {};
  }
}
