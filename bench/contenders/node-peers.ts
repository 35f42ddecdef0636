import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { resolve } from 'node:path';
import { CONCURRENCY, type Contender, type Job } from './contender.js';

const PNPM = 'pnpm@10.34.10';
const INSTALLED = resolve('build/peers');

let installed = false;

/** The path of a file of bench/peers, in a copy that has its dependencies. The project itself never sees those. */
export function installedPeer(file: string): string {
  if (!installed) {
    cpSync('bench/peers', INSTALLED, { recursive: true });
    const args = ['-y', PNPM, 'install', '--frozen-lockfile'];
    const { status, stdout, stderr } = spawnSync('npx', args, { cwd: INSTALLED, encoding: 'utf8' });
    if (status !== 0) throw new Error(`Cannot install the Node peers. --peers can leave them out.\n${stdout}${stderr}`);
    installed = true;
  }
  return resolve(INSTALLED, file);
}

const onS3 = ({ endpoint, action }: Job): boolean => endpoint.protocol === 'S3' && action !== 'sync';

export const awsSdk = nodePeer('AWS SDK', 'aws-sdk', onS3);
export const flydrive = nodePeer('flydrive', 'flydrive', onS3);
export const flystorage = nodePeer('flystorage', 'flystorage', onS3);
export const sftpClient = nodePeer(
  'ssh2-sftp-client',
  'ssh2-sftp-client',
  ({ endpoint, action }) => endpoint.protocol === 'SFTP' && action !== 'sync',
);
// It cannot remove a directory, and only S3 has none.
export const filesSdk = nodePeer(
  'files-sdk',
  'files-sdk',
  ({ endpoint, action }) => action !== 'remove' || endpoint.protocol === 'S3',
);

function nodePeer(name: string, library: string, takes: Contender['takes']): Contender {
  return {
    name,
    takes,
    command: ({ files, ...job }) => ({
      argv: [
        process.execPath,
        installedPeer('transfer.js'),
        library,
        JSON.stringify({ ...job, tree: files !== undefined, concurrency: CONCURRENCY }),
      ],
      // Ceph refuses the checksums that the SDK otherwise sends after a stream.
      env: {
        AWS_REQUEST_CHECKSUM_CALCULATION: 'WHEN_REQUIRED',
        AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
      },
    }),
  };
}
