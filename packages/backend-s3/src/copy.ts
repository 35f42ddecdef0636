import { type Call, type CopySource, type ErrorCode, type FileInfo, type Range, StorageError } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import type { Output } from './client/operations.js';
import { type Condition, publish } from './conditions.js';
import { codeOf } from './errors.js';
import { headersForCopy, placement } from './headers.js';
import { versionOf } from './info.js';
import { Multipart } from './multipart.js';
import { inParallel } from './parallel.js';
import { LARGEST_PART, partSize } from './part-sizes.js';
import { keyOf } from './paths.js';

/** No byte passes through this process, so parts can be large. */
const SMALLEST_COPIED_PART = 128 * 1024 * 1024;
const PARTS_AT_ONCE = 16;
/** A download and an upload may succeed in spite of these, and otherwise tell which end is at fault. */
const DECLINED: (ErrorCode | undefined)[] = ['ENOTSUP', 'EACCES', 'ENOENT', 'EINVAL'];

export interface Copy {
  readonly source: CopySource;
  readonly from: Bucket;
  readonly to: Bucket;
  readonly key: string;
  readonly condition: Condition;
}

export async function copyObject(copy: Copy, call: Call): Promise<FileInfo | undefined> {
  const { size } = copy.source;
  try {
    const whole = size <= LARGEST_PART && (await copyWhole(copy, call).catch(unlessTooLarge));
    return { type: 'file', size, version: whole || (await copyInParts(copy, call)) };
  } catch (error) {
    if (DECLINED.includes(codeOf(error))) return undefined;
    // A store gives one answer for a condition on the source and for one on the target.
    if (codeOf(error) === 'ECHANGED' || codeOf(error) === 'EEXIST') await describeSource(copy, call);
    throw error;
  }
}

async function copyWhole(copy: Copy, call: Call): Promise<string> {
  const { source, to, key, condition } = copy;
  const input = { ...placement(to.settings), ...sourceHeaders(source), Key: key };
  const reply = await publish(to, key, condition, call, (ifs) => to.send('CopyObject', { ...input, ...ifs }, call));
  const version = versionOf(reply.CopyObjectResult?.ETag);
  if (!version) throw new StorageError('EIO', 'the store did not confirm the copy', { retryable: true });
  // Ceph ignores the condition on the source.
  if (version !== source.version && (await to.isCustom())) await describeSource(copy, call);
  return version;
}

async function copyInParts(copy: Copy, call: Call): Promise<string> {
  const { source, to, key, condition } = copy;
  const step = Math.max(SMALLEST_COPIED_PART, partSize(1, source.size));
  const numbers = Array.from({ length: Math.ceil(source.size / step) }, (_, index) => index + 1);
  const multipart = new Multipart(
    to,
    key,
    headersForCopy(await describeSource(copy, call), to.settings),
    condition,
    call,
  );
  try {
    await inParallel(numbers, PARTS_AT_ONCE, (number) => {
      const offset = (number - 1) * step;
      return copyPart(multipart, number, to, source, { offset, length: Math.min(step, source.size - offset) });
    });
    // Where the condition on the source is ignored, the parts could stem from two versions.
    await describeSource(copy, call);
    return await multipart.complete();
  } catch (error) {
    await multipart.abort(call).catch(() => undefined);
    throw error;
  }
}

export function copyPart(
  multipart: Multipart,
  number: number,
  to: Bucket,
  source: Omit<CopySource, 'size'>,
  { offset, length }: Required<Range>,
): Promise<void> {
  const input = { ...sourceHeaders(source), CopySourceRange: `bytes=${offset}-${offset + length - 1}` };
  return multipart.add(
    number,
    async (name, call) => (await to.send('UploadPartCopy', { ...name, ...input }, call)).CopyPartResult?.ETag,
  );
}

/** Rejects unless the source is still the version that is to be copied. */
async function describeSource({ source, from }: Copy, call: Call): Promise<Output<'HeadObject'>> {
  const reply = await call.retry((call) => from.send('HeadObject', { Key: keyOf(source.path) }, call));
  const version = versionOf(reply.ETag);
  if (reply.ContentLength !== source.size || version !== (source.version ?? version)) {
    throw new StorageError('ECHANGED', 'the source changed while it was being copied; copy it again');
  }
  return reply;
}

function sourceHeaders({ host, path, version }: Omit<CopySource, 'size'>): {
  CopySource: string;
  CopySourceIfMatch?: string;
} {
  return {
    CopySource: host + path.split('/').map(encodeURIComponent).join('/'),
    CopySourceIfMatch: version && `"${version}"`,
  };
}

/** Other stores may have a lower limit than AWS. */
function unlessTooLarge(error: unknown): undefined {
  if (codeOf(error) !== 'EFBIG') throw error;
}
