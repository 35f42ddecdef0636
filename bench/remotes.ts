import { posix } from 'node:path';
import { startFtp, startHttp, startS3, startSftp, type TestServer } from 'urlfs/testing';
import { type Command, debianProgram, measure } from './programs.js';

/** A running server, and how each program names a file on it. */
export interface Remote extends AsyncDisposable {
  url(name: string): string;
  rclone(command: string, name: string): Command;
}

export const REMOTES: Record<string, () => Promise<Remote>> = {
  async S3() {
    const server = await startS3();
    const { accessKeyId, secretAccessKey } = server.credentials;
    const login = { access_key_id: accessKeyId, secret_access_key: secretAccessKey };
    return remote(server, server.bucket, { type: 's3', provider: 'Ceph', endpoint: server.endpoint, ...login });
  },
  async SFTP() {
    const server = await startSftp();
    const login = { user: server.username, key_file: server.identityFile };
    const settings = {
      type: 'sftp',
      host: '127.0.0.1',
      port: `${server.port}`,
      disable_hashcheck: 'true',
      shell_type: 'none',
    };
    return remote(server, server.directory, { ...settings, ...login });
  },
  async FTP() {
    const server = await startFtp();
    const login = { user: server.username, pass: await obscured(server.password) };
    return remote(server, '.', { type: 'ftp', host: '127.0.0.1', port: `${server.port}`, ...login });
  },
  async WebDAV() {
    const server = await startHttp();
    return remote(server, '.', { type: 'webdav', url: server.url });
  },
};

async function remote(server: TestServer, directory: string, settings: Record<string, string>): Promise<Remote> {
  const program = await debianProgram('rclone');
  const variables = Object.entries(settings).map(([key, value]) => [`RCLONE_CONFIG_PEER_${key.toUpperCase()}`, value]);
  const env = { ...(Object.fromEntries(variables) as Record<string, string>), RCLONE_CONFIG: '' };
  return {
    url: (name) => fileOn(server, name),
    rclone: (command, name) => ({ argv: [program, command, `peer:${posix.join(directory, name)}`], env }),
    [Symbol.asyncDispose]: () => server.stop(),
  };
}

export function fileOn({ url }: TestServer, name: string): string {
  return url.replace(/\/?(\?|$)/, `/${name}$1`);
}

async function obscured(password: string): Promise<string> {
  let text = '';
  const argv = [await debianProgram('rclone'), 'obscure', password];
  await measure({ argv }, { output: (chunk) => (text += chunk.toString()) });
  return text.trim();
}
