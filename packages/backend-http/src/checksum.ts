import type { Checksum } from '@urlfs/core';
import { unaskedCoding } from './compression.js';
import type { Reply } from './network/message.js';

/** HTTP's name for each algorithm, ours, and the digest's length in bytes. The strongest comes first. */
const ALGORITHMS = [
  ['sha-512', 'sha512', 64],
  ['sha-256', 'sha256', 32],
  ['md5', 'md5', 16],
] as const;

/** The digest that a reply announces for the whole file. One that is malformed counts as none. */
export function checksumOf(reply: Reply): Checksum | undefined {
  // It would be that of the compressed bytes, which nobody gets to see.
  if (unaskedCoding(reply) || (reply.status !== 200 && reply.status !== 206)) return undefined;
  // Content-MD5 covers only the body, which in a 206 is a part.
  const md5 = reply.status === 200 ? reply.header('content-md5') : undefined;
  const announced = [reply.header('repr-digest'), reply.header('digest'), md5 && `md5=${md5}`].join().split(',');
  const digests = announced.map((item) => /^\s*([\w-]+)=:?([A-Za-z\d+/]+=*):?\s*(?:;|$)/.exec(item) ?? []);
  for (const [name, algorithm, length] of ALGORITHMS) {
    const bytes = Buffer.from(digests.find(([, given]) => given?.toLowerCase() === name)?.[2] ?? '', 'base64');
    if (bytes.length === length) return { algorithm, value: bytes.toString('hex') };
  }
  return undefined;
}
