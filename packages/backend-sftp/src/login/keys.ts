import { StorageError } from '@urlfs/core';
import type { BaseAgent, ParsedKey } from 'ssh2';
import type { Ssh2 } from '../library/client.js';
import type { Settings } from '../options.js';
import type { Destination } from './destination.js';
import { expandHome, readIfThere } from './local-files.js';

export interface Keys {
  readonly privateKeys: readonly ParsedKey[];
  readonly agent: BaseAgent | undefined;
  /** Why keys that were found cannot be used. */
  readonly problems: readonly string[];
}

interface Identity {
  readonly privateKey?: ParsedKey;
  /** Names a key that only the agent can use. */
  readonly publicKey?: ParsedKey;
  readonly problem?: string;
}

/** Named credentials are tried alone. Without any, the agent's keys and the configured or default ones are. */
export async function findKeys(ssh2: Ssh2, settings: Settings, destination: Destination): Promise<Keys> {
  const { identityFile, privateKey, password, passphrase } = settings;
  const namesKey = (identityFile ?? privateKey) !== undefined;
  const ambient = !namesKey && password === undefined;
  const files = ambient ? destination.identityFiles : identityFile === undefined ? [] : [expandHome(identityFile)];
  const identities = await Promise.all(files.map((file) => readIdentity(ssh2, file, passphrase, namesKey)));
  if (privateKey !== undefined) identities.unshift(parseIdentity(ssh2, privateKey, 'privateKey', passphrase));

  const privateKeys = identities.flatMap((identity) => identity.privateKey ?? []);
  const problems = identities.flatMap(({ problem }) => problem ?? []);
  const agentMayHelp = passphrase === undefined && identities.some((it) => it.publicKey && !it.privateKey);
  const socket = ambient || agentMayHelp || settings.agent !== undefined ? destination.agent : undefined;
  if (namesKey && problems.length > 0 && !(agentMayHelp && socket))
    throw new StorageError('EAUTH', problems.join('; '));

  const agent = socket === undefined ? undefined : ssh2.createAgent(socket);
  if (agent && (namesKey ? agentMayHelp : destination.identitiesOnly)) limitTo(identities, agent);
  return { privateKeys, agent, problems };
}

async function readIdentity(
  ssh2: Ssh2,
  file: string,
  passphrase: string | undefined,
  named: boolean,
): Promise<Identity> {
  let text: string | undefined;
  try {
    text = await readIfThere(file);
  } catch (error) {
    return { problem: (error as StorageError).reason };
  }
  if (text === undefined) return named ? { problem: `the key file ${file} does not exist` } : {};
  const identity = parseIdentity(ssh2, text, `the key ${file}`, passphrase);
  if (identity.publicKey) return identity;
  const beside = await readIfThere(`${file}.pub`).catch(() => undefined);
  return { ...identity, publicKey: parseIdentity(ssh2, beside ?? '', file).publicKey };
}

function parseIdentity(ssh2: Ssh2, data: string | Uint8Array, label: string, passphrase?: string): Identity {
  const key = parseKey(ssh2, data, passphrase);
  if (!(key instanceof Error)) {
    return key.isPrivateKey()
      ? { privateKey: key, publicKey: key }
      : { publicKey: key, problem: `${label} is a public key` };
  }
  if (/no passphrase/.test(key.message))
    return { problem: `${label} is encrypted; pass its passphrase, or add it to the agent` };
  if (passphrase !== undefined && /bad passphrase/i.test(key.message))
    return { problem: `the passphrase does not fit ${label}` };
  return { problem: `${label} is not an Ed25519, ECDSA or RSA key in OpenSSH or traditional PEM format` };
}

function parseKey(ssh2: Ssh2, data: string | Uint8Array, passphrase?: string): ParsedKey | Error {
  try {
    // Whatever the types say, a file that holds no key parses to nothing.
    return ssh2.utils.parseKey(Buffer.from(data), passphrase) ?? new Error('empty');
  } catch (error) {
    return error as Error;
  }
}

/** Servers hang up after a few wrong keys, so an agent with many must not offer them all. */
function limitTo(identities: readonly Identity[], agent: BaseAgent): void {
  const getIdentities = agent.getIdentities.bind(agent);
  const isWanted = (key: unknown): boolean =>
    identities.some(({ publicKey }) => publicKey?.getPublicSSH().equals((key as ParsedKey).getPublicSSH()));
  agent.getIdentities = (done) => getIdentities((error, keys) => done(error, keys?.filter(isWanted)));
}
