import { type Call, type Range, type Reader, type ReadRequest, StorageError } from '@urlfs/core';
import { rangeHeader } from '@urlfs/core/internal';
import { checksumOf } from './checksum.js';
import { decompressed, unaskedCoding } from './compression.js';
import { readReply } from './custom-request.js';
import { statusError } from './errors.js';
import { contentRangeOf, infoOf } from './info.js';
import { lookUp } from './lookup.js';
import { Conversation } from './network/conversation.js';
import type { Reply } from './network/message.js';
import type { Site } from './site.js';

export const WHOLE: Range = { offset: 0 };
const WITH_CONTENTS = new Set([200, 203, 204, 206]);

export async function openReader(site: Site, path: string, range: ReadRequest, call: Call): Promise<Reader> {
  const conversation = Conversation.of(call);
  if (conversation && conversation.method !== 'GET') return readReply(site, path, range, conversation, call);
  let reply = await get(site, path, rangeHeader(range), call);
  if (reply.status === 416) {
    await reply.discard();
    return { info: infoOf(reply), chunks: [] };
  }
  if (reply.status === 206 && !covers(reply, range)) {
    await reply.discard();
    reply = await get(site, path, undefined, call);
  }
  try {
    return {
      info: infoOf(reply),
      checksum: checksumOf(reply),
      chunks: contentsOf(reply, range),
      close: () => reply.close(),
    };
  } catch (error) {
    await reply.discard();
    throw error;
  }
}

/** The bytes of a range, out of a reply that may hold more. It throws at once if the reply does not hold them. */
export function contentsOf(reply: Reply, range: ReadRequest): AsyncIterable<Uint8Array> {
  if (!WITH_CONTENTS.has(reply.status)) throw statusError(reply);
  if (reply.status === 206 && !covers(reply, range)) {
    throw new StorageError('EINTEGRITY', 'the server sends another part of the file than the one asked for');
  }
  const coding = unaskedCoding(reply);
  const body = coding ? decompressed(reply.body, coding) : range.borrows ? reply.borrowBody() : reply.body;
  const part = reply.status === 206 ? contentRangeOf(reply) : undefined;
  const end = range.offset + (range.length ?? Infinity);
  return within(body, { start: part?.start ?? 0, end: part?.end }, range.offset, end);
}

async function get(site: Site, path: string, range: string | undefined, call: Call): Promise<Reply> {
  const conversation = Conversation.of(call);
  const found = await lookUp(site, path, { method: 'GET', headers: { range }, conversation }, call);
  if (found.directory) throw new StorageError('EISDIR');
  conversation?.report(found.reply);
  return found.reply;
}

function covers(reply: Reply, { offset, length }: Range): boolean {
  const part = contentRangeOf(reply);
  // A part of a compressed stream cannot be decoded.
  if (!part || part.start > offset || unaskedCoding(reply)) return false;
  // Without the file's size, a part that ends early looks just like the end of the file.
  return part.end >= Math.min(offset + (length ?? Infinity), part.size ?? Infinity);
}

/** Cuts the bytes from `from` up to `to` out of a body that holds the given part of the file. */
async function* within(
  body: Reply['body'],
  part: { start: number; end: number | undefined },
  from: number,
  to: number,
): AsyncGenerator<Uint8Array, void> {
  let position = part.start;
  for await (const chunk of body) {
    const wanted = chunk.subarray(Math.max(0, from - position), Math.max(0, to - position));
    position += chunk.length;
    if (wanted.length > 0) yield wanted;
    // A body that ends here is read to its end, which keeps the connection.
    if (position >= to && position !== part.end) return;
  }
  if (part.end !== undefined && position !== part.end) {
    throw new StorageError('EINTEGRITY', 'the reply does not hold the bytes that its Content-Range announces');
  }
}
