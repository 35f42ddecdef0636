import { createHmac, hash } from 'node:crypto';
import type { S3Credentials } from '../options.js';
import { searchOf } from './request.js';
import type { Message } from './transport.js';

const ALGORITHM = 'AWS4-HMAC-SHA256';
const HASH_OF_NOTHING = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';
/** Proxies may change these. */
const UNSIGNED = new Set(['cache-control', 'user-agent', 'x-amzn-trace-id']);

/** Signature Version 4, as S3 takes it. */
export class Signer {
  /** Deriving a key takes four HMACs, and it serves for a day. */
  #derived: { secret: string; scope: string; key: Buffer } | undefined;

  /** Adds the headers. A body that brings no SHA-256 of its own is covered by its MD5, which is signed. */
  sign(message: Message, credentials: S3Credentials, region: string, time: Date): void {
    const { headers, blocks } = message;
    const stamp = (headers['x-amz-date'] = stampOf(time));
    const payload = (headers['x-amz-content-sha256'] ??= blocks.length > 0 ? 'UNSIGNED-PAYLOAD' : HASH_OF_NOTHING);
    if (credentials.sessionToken) headers['x-amz-security-token'] = credentials.sessionToken;

    const scope = scopeOf(stamp, region);
    const names = signedNames(message);
    const signature = this.#signature(message, names, payload, credentials, stamp, scope);
    headers.authorization = `${ALGORITHM} Credential=${credentials.accessKeyId}/${scope}, SignedHeaders=${names.join(';')}, Signature=${signature}`;
  }

  /** The message's query with the signature in it, which holds for any body. */
  presign(message: Message, credentials: S3Credentials, region: string, time: Date, seconds: number): string {
    const stamp = stampOf(time);
    const scope = scopeOf(stamp, region);
    const names = signedNames(message);
    const search = searchOf({
      ...Object.fromEntries(new URLSearchParams(message.search)),
      'X-Amz-Algorithm': ALGORITHM,
      'X-Amz-Credential': `${credentials.accessKeyId}/${scope}`,
      'X-Amz-Date': stamp,
      'X-Amz-Expires': String(seconds),
      'X-Amz-SignedHeaders': names.join(';'),
      ...(credentials.sessionToken && { 'X-Amz-Security-Token': credentials.sessionToken }),
    });
    const signature = this.#signature({ ...message, search }, names, 'UNSIGNED-PAYLOAD', credentials, stamp, scope);
    return `${search}&X-Amz-Signature=${signature}`;
  }

  #signature(
    { method, path, search, headers }: Message,
    names: readonly string[],
    payload: string,
    credentials: S3Credentials,
    stamp: string,
    scope: string,
  ): string {
    const lines = names.map((name) => `${name}:${headers[name]?.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '')}\n`);
    const canonical = [method, path, search, lines.join(''), names.join(';'), payload].join('\n');
    return createHmac('sha256', this.#key(credentials.secretAccessKey, scope))
      .update([ALGORITHM, stamp, scope, hash('sha256', canonical)].join('\n'))
      .digest('hex');
  }

  #key(secret: string, scope: string): Buffer {
    if (this.#derived?.secret !== secret || this.#derived.scope !== scope) {
      let key = Buffer.from(`AWS4${secret}`);
      for (const part of scope.split('/')) key = createHmac('sha256', key).update(part).digest();
      this.#derived = { secret, scope, key };
    }
    return this.#derived.key;
  }
}

function stampOf(time: Date): string {
  return time.toISOString().replace(/[-:]|\.\d+/g, '');
}

function scopeOf(stamp: string, region: string): string {
  return `${stamp.slice(0, 8)}/${region}/s3/aws4_request`;
}

function signedNames({ headers }: Message): string[] {
  return Object.keys(headers)
    .filter((name) => !UNSIGNED.has(name))
    .sort();
}
