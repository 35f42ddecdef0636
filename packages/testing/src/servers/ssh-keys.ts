import { readFile } from 'node:fs/promises';
import { join } from 'node:path/posix';
import { notInContainers, type Sandbox } from '../launch/launcher.js';

export type KeyType = 'ed25519' | 'ecdsa' | 'rsa';

export interface TestKey {
  /** The private key. The public one is beside it, with `.pub` added. */
  readonly file: string;
  /** The type and the key, as known_hosts and authorized_keys have them. */
  readonly publicKey: string;
  /** `SHA256:…` */
  readonly fingerprint: string;
}

/** Exit status 2 of ssh-add means that the agent is not listening yet. */
const ADD_KEYS =
  'export SSH_AUTH_SOCK="$1"; shift; until ssh-add -l; [ $? != 2 ]; do sleep 0.05; done; exec ssh-add "$@"';

export async function generateKey(sandbox: Sandbox, name: string, type: KeyType, passphrase = ''): Promise<TestKey> {
  const keygen = sandbox.locate('/usr/bin/ssh-keygen');
  const file = join(sandbox.directory, name);
  const output = await sandbox.run(keygen, ['-t', type, '-N', passphrase, '-a', '2', '-C', '', '-f', file]);
  const [fingerprint = ''] = /SHA256:\S+/.exec(output) ?? [];
  const publicKey = (await readFile(await sandbox.expose(`${file}.pub`), 'utf8')).trim();
  return { file: await sandbox.expose(file), publicKey, fingerprint };
}

export async function startAgent(sandbox: Sandbox, socket: string, identityFiles: readonly string[]): Promise<string> {
  if (sandbox.container) throw notInContainers('`startAgent`');
  await sandbox.start(sandbox.locate('/usr/bin/ssh-agent'), ['-D', '-a', socket]);
  // Without arguments ssh-add would look for the user's own keys.
  if (identityFiles.length === 0) throw new Error('an agent needs at least one key');
  await sandbox.run('/bin/sh', ['-c', ADD_KEYS, 'sh', socket, ...identityFiles]);
  return socket;
}
