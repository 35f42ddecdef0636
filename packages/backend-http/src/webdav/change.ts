import { type Call, StorageError } from '@urlfs/core';
import { instead, statusError } from '../errors.js';
import { isSuccess, type Reply, type Request } from '../network/message.js';
import type { Site } from '../site.js';
import { parseMultistatus } from './multistatus.js';
import { describe, SHORT_REPLY } from './properties.js';

/** Sends a change, and gives the reply. A 207 lists what went wrong, so its first failure is thrown. */
export async function change(site: Site, request: Request, call: Call): Promise<Reply> {
  const reply = await site.session.send(request, call);
  if (reply.status !== 207) {
    await reply.discard();
    return reply;
  }
  for await (const outcome of parseMultistatus(reply, SHORT_REPLY)) {
    if (isSuccess(outcome)) continue;
    const { code, reason } = statusError(reply, outcome.status);
    const part = JSON.stringify(outcome.href.slice(0, 200));
    // ENOENT would pass for a removal that had nothing to do.
    throw new StorageError(code === 'ENOENT' ? 'EIO' : code, `the server failed on ${part}: ${reason}`);
  }
  return reply;
}

/** Servers answer a missing parent with 404, 409 or 500, and nginx only once it has the whole upload. */
export async function checkParent(site: Site, parent: string, call: Call): Promise<void> {
  // A drop box takes files, and answers no questions.
  const info = await describe(site, parent, call).catch(instead(null, 'EACCES', 'ENOTSUP'));
  if (info !== null && info?.type !== 'directory') throw new StorageError('ENOENT', 'the parent directory is missing');
}
