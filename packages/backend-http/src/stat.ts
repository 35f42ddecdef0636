import type { Call, FileInfo } from '@urlfs/core';
import { isMissing, isOverloaded, statusError } from './errors.js';
import { infoOf } from './info.js';
import { lookUp } from './lookup.js';
import { isSuccess, type Reply } from './network/message.js';
import { contentsOf, WHOLE } from './reader.js';
import type { Site } from './site.js';

export async function stat(site: Site, path: string, call: Call): Promise<FileInfo | undefined> {
  const found = await lookUp(site, path, { method: 'HEAD' }, call);
  if (found.directory) return found.directory;
  const { reply } = found;
  await reply.discard();
  if (isMissing(reply)) return undefined;
  if (reply.status === 401 || isOverloaded(reply)) throw statusError(reply);
  // Some servers omit the length, some refuse HEAD, and a signed URL is signed for GET alone.
  return sizedInfo(reply) ?? (await statByFirstByte(site, path, call));
}

async function statByFirstByte(site: Site, path: string, call: Call): Promise<FileInfo | undefined> {
  const url = site.url(path);
  const reply = await site.session.send({ method: 'GET', url, headers: { range: 'bytes=0-0' } }, call);
  const info = sizedInfo(reply);
  if (!info && reply.status === 200) return measure(reply);
  await reply.discard();
  if (info || isMissing(reply)) return info;
  // A 416 comes for an empty file, and a 206 may not know the whole size.
  if (reply.status !== 416 && reply.status !== 206) throw statusError(reply);
  return measure(await site.session.send({ method: 'GET', url }, call));
}

function sizedInfo(reply: Reply): FileInfo | undefined {
  const { size, ...info } = isSuccess(reply) ? infoOf(reply) : {};
  return size === undefined ? undefined : { ...info, type: 'file', size };
}

/** The last resort for a true size: counting the bytes. */
async function measure(reply: Reply): Promise<FileInfo> {
  try {
    let size = 0;
    for await (const chunk of contentsOf(reply, WHOLE)) size += chunk.length;
    return { ...infoOf(reply), type: 'file', size };
  } finally {
    reply.close();
  }
}
