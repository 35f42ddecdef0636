import { posix } from 'node:path';
import { debianProgram } from '../programs.js';
import type { Endpoint } from '../stores/store.js';
import { CONCURRENCY, type Contender } from './contender.js';

/** curl logs in once for each file under way, and OpenSSH refuses some of more than 10 logins at once. */
const SSH_LOGINS = 10;
/** Runs curl twice in a row, with the arguments after the first, and then with standard input as its configuration. */
const TWICE = 'curl=$1; shift; "$curl" "$@" </dev/null && exec "$curl" -q --config -';

export const curl: Contender = {
  name: 'curl',
  // It cannot walk a remote tree, but WebDAV removes one with a single request.
  takes: ({ action, endpoint: { protocol }, files }) =>
    protocol !== 'local' && { up: true, down: !files, sync: false, remove: protocol === 'WebDAV' }[action],

  async command({ action, endpoint, remote, local, files }) {
    const program = await debianProgram('curl');
    const { base, options } = reach(endpoint);
    const url = `${base}/${remote}`;
    const most = endpoint.ssh ? SSH_LOGINS : CONCURRENCY;
    const config = ['no-progress-meter', 'fail', 'fail-early', ...options];
    if (action === 'remove') config.push('request DELETE', `url "${url}/"`);
    else if (!files) config.push(`${action === 'up' ? 'upload-file' : 'output'} "${local}"`, `url "${url}"`);
    else config.push('parallel', 'parallel-immediate', `parallel-max ${most}`, 'ftp-create-dirs');
    const uploads = action === 'up' ? (files ?? []) : [];
    for (const file of uploads) config.push(`upload-file "${local}/${file}"`, `url "${url}/${file}"`);

    const command = { input: [config.join('\n')], ...(endpoint.ssh && { env: { HOME: endpoint.ssh.home } }) };
    if (endpoint.protocol !== 'WebDAV' || uploads.length === 0)
      return { ...command, argv: [program, '-q', '--config', '-'] };
    // A PUT makes no parents.
    const directories = new Set(
      ['.', ...uploads.map((file) => posix.dirname(file))].map((path) => `${base}/${posix.join(remote, path)}/`),
    );
    return { ...command, argv: ['sh', '-c', TWICE, 'sh', program, '-qsSf', '-XMKCOL', ...directories] };
  },
};

function reach({ protocol, host, port, root, username, password, ssh }: Endpoint): { base: string; options: string[] } {
  const user = `user "${username}:${password ?? ''}"`;
  switch (protocol) {
    case 'SFTP':
      return { base: `sftp://${host}:${port}${root}`, options: [user, `key "${ssh?.identityFile}"`] };
    case 'FTP':
      return { base: `ftp://${host}:${port}`, options: [user] };
    case 'S3': {
      const signing = ['aws-sigv4 "aws:amz:us-east-1:s3"', 'header "x-amz-content-sha256: UNSIGNED-PAYLOAD"'];
      // It would sign an empty Expect header that it does not send.
      return { base: `http://${host}:${port}/${root}`, options: [user, ...signing, 'expect100-timeout 0.001'] };
    }
    default:
      return { base: `http://${host}:${port}${root}`, options: ['header "Expect:"'] };
  }
}
