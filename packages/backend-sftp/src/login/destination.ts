import { homedir } from 'node:os';
import { StorageError } from '@urlfs/core';
import type { Settings } from '../options.js';
import { expandHome, localUser } from './local-files.js';
import { readHostConfig } from './ssh-config.js';

/** Where to log in and with which files: the settings first, then the SSH configuration, then OpenSSH's defaults. */
export interface Destination {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  /** The name under which known_hosts has the server. */
  readonly knownAs: string;
  readonly knownHostsFiles: readonly string[];
  /** The keys to try when the settings name no credential. */
  readonly identityFiles: readonly string[];
  readonly identitiesOnly: boolean;
  readonly agent: string | undefined;
  /** In milliseconds. 0 sends none. */
  readonly keepaliveInterval: number;
}

const DEFAULT_IDENTITIES = ['~/.ssh/id_ed25519', '~/.ssh/id_ecdsa', '~/.ssh/id_rsa'];

export async function destinationOf(settings: Settings): Promise<Destination> {
  const config = await readHostConfig(settings);
  const value = (keyword: string): string | undefined => config.get(keyword.toLowerCase())?.[0];
  const number = (keyword: string, fallback: number): number => {
    const text = value(keyword) ?? String(fallback);
    if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
    throw new StorageError('EINVAL', `${keyword} in the SSH configuration must be a number up to 65535, not "${text}"`);
  };

  const proxy = ['ProxyJump', 'ProxyCommand'].find((keyword) => (value(keyword) ?? 'none') !== 'none');
  if (proxy) {
    const advice = 'forward a port with ssh -L and use that, or pass sshConfig=none to connect directly';
    throw new StorageError(
      'ENOTSUP',
      `the SSH configuration has a ${proxy} for this host, which is not supported; ${advice}`,
    );
  }
  const host = value('HostName')?.replaceAll('%h', settings.host) ?? settings.host;
  const port = settings.port ?? number('Port', 22);
  const username = settings.username ?? value('User') ?? localUser();
  if (username === undefined) throw new StorageError('EINVAL', 'the URL needs a user, as in sftp://user@example.com/');

  const tokens = { '%': '%', d: homedir(), h: host, n: settings.host, p: String(port), r: username, u: localUser() };
  const paths = (keyword: string, fallback: string[]): string[] =>
    (config.get(keyword.toLowerCase()) ?? fallback)
      .filter((path) => path !== 'none')
      .map((path) => expand(path, tokens));
  const [configuredAgent] = paths('IdentityAgent', ['SSH_AUTH_SOCK']);
  return {
    host,
    port,
    username,
    knownAs: (value('HostKeyAlias') ?? (port === 22 ? host : `[${host}]:${port}`)).toLowerCase(),
    knownHostsFiles:
      settings.knownHosts === undefined
        ? [
            ...paths('UserKnownHostsFile', ['~/.ssh/known_hosts', '~/.ssh/known_hosts2']),
            ...paths('GlobalKnownHostsFile', ['/etc/ssh/ssh_known_hosts']),
          ]
        : [expandHome(settings.knownHosts)],
    identityFiles: paths('IdentityFile', DEFAULT_IDENTITIES),
    identitiesOnly: value('IdentitiesOnly')?.toLowerCase() === 'yes',
    agent: agentSocket(settings.agent ?? configuredAgent ?? 'none'),
    keepaliveInterval: number('ServerAliveInterval', 15) * 1000,
  };
}

function expand(path: string, tokens: Record<string, string | undefined>): string {
  return expandHome(path).replace(/%(.)|\$\{(\w+)\}/g, (all, token?: string, variable?: string) =>
    token === undefined ? (process.env[variable ?? ''] ?? all) : (tokens[token] ?? all),
  );
}

/** Reads a name as OpenSSH's `IdentityAgent` does. */
function agentSocket(name: string): string | undefined {
  if (name === 'none') return undefined;
  const variable = /^(?:SSH_AUTH_SOCK|\$\w+)$/.test(name) ? name.replace('$', '') : undefined;
  return (variable === undefined ? expandHome(name) : process.env[variable]) || undefined;
}
