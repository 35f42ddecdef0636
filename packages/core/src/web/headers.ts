import { posix } from 'node:path';
import mime from 'mime';
import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import type { Answer } from './answer.js';
import { checkPresentation, dispositionOf, isMediaType } from './presentation.js';

export interface RespondOptions extends CallOptions {
  /** The name to save the file under. It may be any text, also an end user's. */
  downloadName?: string;
  /** The default is `inline` for types that cannot run scripts, unless there is a `downloadName`. */
  disposition?: 'inline' | 'attachment';
  /** The default is the stored type, or else that of the file's extension. */
  contentType?: string;
  /** Added to a 200, 206 or 304, in place of the defaults of the same names. */
  headers?: ResponseInit['headers'];
}

/** These describe the bytes, so no other value can be right. */
const COMPUTED = ['content-length', 'content-range', 'etag', 'last-modified', 'transfer-encoding'];
/** What a browser shows without running anything as the site. No `+xml` type is among them. */
const PASSIVE = /^((image|audio|video|font)\/(?!xml)[\w.-]+|text\/(plain|css|csv)|application\/(pdf|json)) *(;|$)/i;

export function checkRespondOptions(item: Item, options: RespondOptions): void {
  checkPresentation(item, options);
  if (![undefined, 'inline', 'attachment'].includes(options.disposition)) {
    throw item.error('EINVAL', 'disposition must be "inline" or "attachment"');
  }
  let headers: Headers;
  try {
    headers = new Headers(options.headers);
  } catch {
    // The cause would quote the value, which may be a secret.
    throw item.error('EINVAL', 'headers holds a name or a value that HTTP does not allow');
  }
  const computed = COMPUTED.find((name) => headers.has(name));
  if (computed) throw item.error('EINVAL', `headers cannot set ${computed}, which follows from the file`);
  checkPresentation(item, { contentType: headers.get('content-type') ?? undefined });
}

export function headersFor(
  { status, info, validators, range }: Answer,
  name: string,
  options: RespondOptions,
): Headers {
  if (status === 412) return new Headers();
  if (status === 416) return new Headers({ 'content-range': `bytes */${info.size}` });
  const headers = new Headers(options.headers);
  const { etag, modified } = validators;
  const defaults = {
    etag,
    // A store's clock may be ahead, and HTTP allows no date in the future.
    'last-modified': modified === undefined ? undefined : new Date(Math.min(modified, Date.now())).toUTCString(),
    // Left to themselves, caches guess a lifetime, and share the file among users.
    'cache-control': printable(info.cacheControl) ?? 'private, no-cache',
    ...(range && {
      ...presentation(info, name, { ...options, contentType: headers.get('content-type') ?? options.contentType }),
      'accept-ranges': 'bytes',
      'content-length': String(range.length),
      'content-range':
        status === 206 ? `bytes ${range.offset}-${range.offset + range.length - 1}/${info.size}` : undefined,
    }),
  };
  for (const [header, value] of Object.entries(defaults)) if (value && !headers.has(header)) headers.set(header, value);
  return headers;
}

/** Whoever uploaded the file chose its name, and perhaps its type, so neither may make it a page of the site. */
function presentation(info: FileInfo, name: string, options: RespondOptions): Record<string, string | undefined> {
  const type =
    [options.contentType, info.contentType].find(isMediaType) ??
    mime.getType(posix.extname(name)) ??
    'application/octet-stream';
  const passive = PASSIVE.test(type);
  const { downloadName, disposition = passive && !downloadName ? 'inline' : 'attachment' } = options;
  const stored = !downloadName && !options.disposition ? printable(info.contentDisposition) : undefined;
  return {
    'content-type': type,
    'content-encoding': printable(info.contentEncoding),
    'content-disposition':
      stored?.match(/^attachment(;.*)?$/i)?.[0] ?? dispositionOf(disposition, downloadName ?? name),
    'content-security-policy': passive ? undefined : 'sandbox',
    'x-content-type-options': 'nosniff',
  };
}

function printable(stored: string | undefined): string | undefined {
  return stored?.match(/^[ -~]+$/)?.[0];
}
