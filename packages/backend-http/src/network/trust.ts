import { readFile } from 'node:fs/promises';
import type { SecureContext } from 'node:tls';
import { StorageError } from '@urlfs/core';

/** The authorities that a root trusts. With none, Node's own count. */
export interface Trust {
  readonly ca: readonly string[];
  readonly caFile: string | undefined;
}

export async function secureContextFor({ ca, caFile }: Trust): Promise<SecureContext | undefined> {
  const authorities = caFile === undefined ? [...ca] : [...ca, await readAuthorities(caFile)];
  if (authorities.length === 0) return undefined;
  const { createSecureContext } = await import('node:tls');
  return createSecureContext({ ca: authorities });
}

async function readAuthorities(file: string): Promise<string> {
  // Passed on as it is, the file system's ENOENT would say that the remote file is missing.
  const text = await readFile(file, 'utf8').catch((cause: NodeJS.ErrnoException) => {
    throw new StorageError('EINVAL', `caFile ${file} cannot be read (${cause.code})`, { cause });
  });
  if (!text.includes('-----BEGIN ')) throw new StorageError('EINVAL', `caFile ${file} holds no PEM certificate`);
  return text;
}
