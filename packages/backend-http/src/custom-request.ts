import { type Call, type Range, type Reader, StorageError } from '@urlfs/core';
import { withoutUndefined } from '@urlfs/core/internal';
import { decompressed, unaskedCoding } from './compression.js';
import { classify, statusError } from './errors.js';
import { infoOf } from './info.js';
import type { Conversation } from './network/conversation.js';
import { isSafe, isSuccess } from './network/message.js';
import type { Site } from './site.js';

/** Reads the reply to another method than GET. That is no file, so it has no version and no ranges. */
export async function readReply(
  site: Site,
  path: string,
  range: Range,
  conversation: Conversation,
  call: Call,
): Promise<Reader> {
  const { method, body } = conversation;
  const request = { method, url: site.url(path), body, conversation };
  const once = !isSafe(request);
  // Core also repeats a read for reasons that never pass through here, such as its own deadline.
  if (conversation.spent) {
    const reason = `the ${method} got no whole reply and is not sent again, since the server may have acted on it`;
    throw new StorageError('ECONNECTION', reason, { retryable: false });
  }
  if (range.offset > 0 || range.length !== undefined) {
    throw new StorageError('ENOTSUP', `the reply to ${method} can be read only as a whole`);
  }
  conversation.spent = once;

  const reply = await site.session.send(request, call).catch((error: unknown) => {
    throw once ? final(classify(error) ?? error) : error;
  });
  conversation.report(reply);
  if (!isSuccess(reply)) {
    await reply.discard();
    throw once ? final(statusError(reply)) : statusError(reply);
  }
  const { size, ...info } = infoOf(reply);
  const empty = reply.request.method === 'HEAD';
  const coding = empty ? undefined : unaskedCoding(reply);
  return {
    info: withoutUndefined({ ...info, size: empty ? 0 : size, version: undefined }),
    chunks: coding ? decompressed(reply.body, coding) : reply.body,
    close: () => reply.close(),
  };
}

function final(error: unknown): unknown {
  if (!(error instanceof StorageError) || !error.retryable) return error;
  return new StorageError(error.code, error.reason, { retryable: false, retryAfter: error.retryAfter });
}
