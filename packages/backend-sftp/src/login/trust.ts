import { createHash } from 'node:crypto';
import { StorageError } from '@urlfs/core';
import type { ServerHostKeyAlgorithm } from 'ssh2';
import type { Settings } from '../options.js';
import type { Destination } from './destination.js';
import { type KnownKey, readKnownKeys } from './known-hosts.js';

/** Decides whether a server is the one that was meant. */
export interface Trust {
  /** The host key algorithms to ask for, best first. */
  readonly algorithms: readonly ServerHostKeyAlgorithm[];
  /** Gives the reason not to trust a key, if there is one. */
  objection(key: Buffer): StorageError | undefined;
}

const ALGORITHMS: readonly ServerHostKeyAlgorithm[] = [
  'ssh-ed25519',
  'ecdsa-sha2-nistp256',
  'ecdsa-sha2-nistp384',
  'ecdsa-sha2-nistp521',
  'rsa-sha2-512',
  'rsa-sha2-256',
  'ssh-rsa',
];

export async function trustFor({ verifyHostKey, fingerprints }: Settings, destination: Destination): Promise<Trust> {
  if (verifyHostKey === false) return { algorithms: ALGORITHMS, objection: () => undefined };
  if (fingerprints) return { algorithms: ALGORITHMS, objection: (key) => unlessPinned(key, fingerprints) };
  const known = await readKnownKeys(destination.knownHostsFiles, destination.knownAs);
  const isKnown = (algorithm: string): boolean => known.some(({ key, marker }) => !marker && signsWith(key, algorithm));
  return {
    algorithms: [...new Set([...ALGORITHMS.filter(isKnown), ...ALGORITHMS])],
    objection: (key) => unlessKnown(key, known, destination),
  };
}

export function signsWith(key: Buffer, algorithm: string): boolean {
  return typeOf(key) === algorithm.replace(/^rsa-.*/, 'ssh-rsa');
}

function unlessPinned(key: Buffer, fingerprints: readonly string[]): StorageError | undefined {
  if (fingerprints.includes(fingerprintOf(key))) return undefined;
  return refusal(key, 'is not the one in hostKey; if its owner confirms the new key, put that in hostKey');
}

function unlessKnown(key: Buffer, known: readonly KnownKey[], destination: Destination): StorageError | undefined {
  const revoked = known.find((entry) => entry.marker === '@revoked' && entry.key.equals(key));
  if (revoked) return refusal(key, `is revoked in ${revoked.source}; the server needs a new one`);
  const trusted = known.filter(({ marker }) => !marker);
  if (trusted.some((entry) => entry.key.equals(key))) return undefined;

  const { knownAs, knownHostsFiles } = destination;
  const line = `${knownAs} ${typeOf(key)} ${key.toString('base64')}`;
  const remedy = `if its owner confirms that fingerprint, pass hostKey=${fingerprintOf(key)} or`;
  const other = trusted.find((entry) => typeOf(entry.key) === typeOf(key)) ?? trusted[0];
  if (other) {
    const finding = `differs from the one in ${other.source}, so someone may be posing as the server`;
    return refusal(key, `${finding}; ${remedy} replace that line with "${line}"`);
  }
  const note = known.some(({ marker }) => marker === '@cert-authority') ? ' (certificates are not supported)' : '';
  return refusal(key, `is unknown${note}; ${remedy} add the line "${line}" to ${knownHostsFiles[0] ?? 'known_hosts'}`);
}

function refusal(key: Buffer, finding: string): StorageError {
  return new StorageError('EHOSTKEY', `the server's ${typeOf(key)} host key ${fingerprintOf(key)} ${finding}`);
}

function fingerprintOf(key: Buffer): string {
  return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=$/, '')}`;
}

/** A key starts with its type, after four bytes of length. */
function typeOf(key: Buffer): string {
  return key.length < 4 ? '' : key.toString('latin1', 4, 4 + key.readUInt32BE(0));
}
