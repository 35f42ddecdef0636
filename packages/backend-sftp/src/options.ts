import { type Endpoint, type RootOptions, type SettingKind, StorageError } from '@urlfs/core';
import { hasControls } from '@urlfs/core/internal';

/** One round of questions in a keyboard-interactive login. */
export interface KeyboardChallenge {
  readonly name: string;
  readonly instructions: string;
  /** `echo` is false for an answer that should not show while it is typed. */
  readonly prompts: readonly { readonly prompt: string; readonly echo: boolean }[];
}

declare module '@urlfs/core' {
  interface RootOptions {
    /** sftp: the file of a private key. */
    identityFile?: string;
    /** sftp: a private key itself. */
    privateKey?: string | Uint8Array;
    /** sftp: decrypts the private key. */
    passphrase?: string;
    /** sftp: the socket of an SSH agent, or `none`. The default is `SSH_AUTH_SOCK`. */
    agent?: string;
    /** sftp: gives one answer for each prompt. It is asked again for each new connection. */
    keyboardInteractive?: (challenge: KeyboardChallenge) => readonly string[] | Promise<readonly string[]>;
    /** sftp: the file of trusted host keys, in place of `~/.ssh/known_hosts`. */
    knownHosts?: string;
    /** sftp: the only host key to trust, as `SHA256:…`. Separate several with commas. */
    hostKey?: string;
    /** sftp: false trusts whoever answers. */
    verifyHostKey?: boolean;
    /** sftp: the file to read in place of `~/.ssh/config`, or `none`. */
    sshConfig?: string;
  }
}

export const SETTINGS = {
  username: 'string',
  password: 'secret',
  connections: 'number',
  identityFile: 'string',
  privateKey: 'object',
  passphrase: 'secret',
  agent: 'string',
  keyboardInteractive: 'object',
  knownHosts: 'string',
  hostKey: 'string',
  verifyHostKey: 'boolean',
  sshConfig: 'string',
} as const satisfies Record<string, SettingKind>;

type Given = Pick<RootOptions, keyof typeof SETTINGS>;

/** What the URL and the options say. The SSH configuration fills the gaps at each login. */
export interface Settings extends Readonly<Omit<Given, 'hostKey'>> {
  readonly host: string;
  readonly port: number | undefined;
  readonly connections: number;
  readonly fingerprints: readonly string[] | undefined;
}

export function settingsOf(endpoint: Endpoint): Settings {
  const { host, port } = endpoint;
  const { hostKey, ...given } = endpoint.settings as Given;
  const { username = endpoint.username, password = endpoint.password, connections = 4 } = given;
  const { privateKey, keyboardInteractive } = given;
  const fingerprints = hostKey?.split(',').map((fingerprint) => fingerprint.trim().replace(/=$/, ''));

  check(/^[^\s/]+$/.test(host) && !hasControls(host), 'an sftp: URL needs a host, as in sftp://user@example.com/path');
  check(port !== 0, 'the port must be between 1 and 65535');
  check(!hasControls(username ?? ''), 'a user name cannot contain control characters');
  check(
    privateKey === undefined || typeof privateKey === 'string' || privateKey instanceof Uint8Array,
    'privateKey must be a string or bytes',
  );
  check(['undefined', 'function'].includes(typeof keyboardInteractive), 'keyboardInteractive must be a function');
  // The path shows in URLs and errors.
  check(!given.identityFile?.includes('\n'), 'identityFile takes a path; pass the key itself as privateKey');
  check(
    fingerprints?.every((fingerprint) => /^SHA256:[A-Za-z0-9+/]{43}$/.test(fingerprint)) ?? true,
    'hostKey must be a fingerprint as ssh-keygen -l shows it: SHA256: and 43 characters',
  );
  check(
    given.verifyHostKey !== false || (hostKey ?? given.knownHosts) === undefined,
    'verifyHostKey=false contradicts hostKey and knownHosts; give one or the other',
  );
  return { ...given, host, port, username, password, connections, fingerprints };
}

function check(condition: boolean, reason: string): void {
  if (!condition) throw new StorageError('EINVAL', reason);
}
