import { readFile } from 'node:fs/promises';
import type { SecureContext } from 'node:tls';
import { StorageError } from '../errors/storage-error.js';
import type { Endpoint } from './backend.js';

/** The certificate authorities that a root trusts, from its `ca` and `caFile` settings. With neither, Node's own. */
export class Authorities {
  readonly #given: readonly string[];
  readonly #file: string | undefined;

  constructor({ settings: { ca = [], caFile } }: Endpoint) {
    this.#given = [ca]
      .flat()
      .map((pem) => checked(pem, 'ca must hold certificates in PEM form; a path belongs in caFile'));
    this.#file = caFile as string | undefined;
  }

  /** Equal for roots that may share a connection. */
  get key(): string {
    return JSON.stringify([this.#file, this.#given]);
  }

  async secureContext(): Promise<SecureContext> {
    const ca = this.#file === undefined ? [...this.#given] : [...this.#given, await readAuthorities(this.#file)];
    const { createSecureContext } = await import('node:tls');
    return createSecureContext(ca.length > 0 ? { ca } : {});
  }
}

async function readAuthorities(file: string): Promise<string> {
  // Passed on as it is, the file system's ENOENT would say that the remote file is missing.
  const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    throw new StorageError('EINVAL', `cannot read the caFile ${file} (${cause.code})`, { cause });
  });
  return checked(bytes, `the caFile ${file} holds no certificate in PEM form`);
}

function checked(pem: unknown, complaint: string): string {
  const text = pem instanceof Uint8Array ? Buffer.from(pem).toString() : pem;
  if (typeof text === 'string' && text.includes('CERTIFICATE-----')) return text;
  throw new StorageError('EINVAL', complaint);
}
