import { readFile } from 'node:fs/promises';
import { createSecureContext, type SecureContext } from 'node:tls';
import { StorageError } from '@urlfs/core';
import type { Settings } from './options.js';

/** Gives `undefined` where Node's own authorities apply. */
export async function secureContextFor({ ca = [], caFile }: Settings): Promise<SecureContext | undefined> {
  const given = [ca, caFile === undefined ? [] : await readAuthorities(caFile)].flat();
  return given.length > 0 ? createSecureContext({ ca: given.map(checked) }) : undefined;
}

function readAuthorities(caFile: string): Promise<Buffer> {
  return readFile(caFile).catch((cause: unknown) => {
    throw new StorageError('EINVAL', `cannot read the caFile ${caFile}`, { cause });
  });
}

function checked(pem: unknown): string {
  const text = pem instanceof Uint8Array ? Buffer.from(pem).toString() : pem;
  if (typeof text === 'string' && text.includes('-----BEGIN ')) return text;
  throw new StorageError('EINVAL', 'ca and caFile must hold certificates in PEM form; a path belongs in caFile');
}
