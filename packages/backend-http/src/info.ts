import type { FileInfo } from '@urlfs/core';
import { withoutUndefined } from '@urlfs/core/internal';
import { unaskedCoding } from './compression.js';
import type { Reply } from './network/message.js';

/** The bytes that a 206 holds: from `start` up to but without `end`, of a file of `size` bytes. */
export interface ContentRange {
  readonly start: number;
  readonly end: number;
  readonly size: number | undefined;
}

/** What the headers of a reply to GET or HEAD say about the whole file. */
export function infoOf(reply: Reply): Partial<FileInfo> {
  const size = sizeOf(reply);
  // The other headers of a 416 describe its error page.
  if (reply.status === 416) return withoutUndefined({ type: 'file', size });
  const modified = dateOf(reply.header('last-modified'));
  return withoutUndefined({
    type: 'file',
    size,
    modified,
    version: versionOf(reply.header('etag'), modified, size),
    contentType: reply.header('content-type'),
    contentEncoding: unaskedCoding(reply) ? undefined : reply.header('content-encoding'),
    contentDisposition: reply.header('content-disposition'),
    cacheControl: reply.header('cache-control'),
  });
}

/** Apache marks a tag as weak during a file's first second, so the mark is no part of the version. */
export function versionOf(tag: string | undefined, modified?: Date, size?: number): string | undefined {
  if (tag) return tag.replace(/^W\//, '');
  return modified && size !== undefined ? `${modified.getTime()}-${size}` : undefined;
}

export function contentRangeOf(reply: Reply): ContentRange | undefined {
  const [, first, last, size] = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i.exec(reply.header('content-range') ?? '') ?? [];
  const [start, end] = [countOf(first), countOf(last)];
  return start === undefined || end === undefined ? undefined : { start, end: end + 1, size: countOf(size) };
}

export function countOf(text: string | undefined): number | undefined {
  return /^\d+$/.test(text ?? '') && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

export function dateOf(text: string | undefined): Date | undefined {
  const time = Date.parse(text ?? '');
  return Number.isNaN(time) ? undefined : new Date(time);
}

function sizeOf(reply: Reply): number | undefined {
  if (unaskedCoding(reply)) return undefined;
  const partial = reply.status === 206 || reply.status === 416;
  return countOf(partial ? reply.header('content-range')?.split('/')[1] : reply.header('content-length'));
}
