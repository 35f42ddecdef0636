import { createHash } from 'node:crypto';
import { type Call, StorageError, type Upload, type UploadedPart } from '@urlfs/core';
import { isTemporary } from '@urlfs/core/internal';
import type { Bucket } from './bucket.js';
import type { Input } from './client/operations.js';
import type { Deadline } from './client/transport.js';
import { codeOf, refusalOf } from './errors.js';
import { md5In } from './info.js';
import { decodeKey } from './lister.js';
import { MOST_PARTS } from './part-sizes.js';
import { fits, keyOf, prefixOf } from './paths.js';

export interface UploadName {
  readonly Key: string;
  readonly UploadId: string;
}

/** What core keeps for us. It is part of a stored format. */
interface Token {
  readonly id: string;
  /** The upload that marks this one as ours. */
  readonly mark?: string;
  /** The tags of the parts are their MD5s. */
  readonly md5?: boolean;
}

export interface StoredPart extends UploadedPart {
  readonly number: number;
  readonly tag: string;
  readonly modified: Date | undefined;
}

/**
 * An unfinished upload in parts. S3 shows nothing of who began one, so each of ours has a mark: a second upload, with
 * no parts, whose key holds a hash of the first one's id. Unlike an object, it leaves no version and raises no event.
 */
export class OpenUpload {
  readonly name: UploadName;
  readonly #bucket: Bucket;
  #token: Token;

  constructor(bucket: Bucket, key: string, token: Token) {
    this.name = { Key: key, UploadId: token.id };
    this.#bucket = bucket;
    this.#token = token;
  }

  static named(bucket: Bucket, path: string, text: string): OpenUpload {
    try {
      const token = JSON.parse(text) as Token;
      if (typeof token.id === 'string' && token.id !== '') return new OpenUpload(bucket, keyOf(path), token);
    } catch {
      // Refused below.
    }
    throw new StorageError('ENOENT', 'the record names no upload');
  }

  get token(): string {
    return JSON.stringify(this.#token);
  }

  /** An upload works without its mark, so a refusal is let pass. */
  async mark(headers: Omit<Input<'CreateMultipartUpload'>, 'Key'>, call: Deadline): Promise<void> {
    const Key = markKeyOf(this.name);
    if (!this.#bucket.marksUploads || !fits(Key)) return;
    const reply = await this.#bucket.send('CreateMultipartUpload', { ...headers, Key }, call).catch(() => undefined);
    this.#token = { ...this.#token, mark: reply?.UploadId };
  }

  async unmark(call: Deadline): Promise<void> {
    const { mark } = this.#token;
    if (mark === undefined) return;
    await this.#abort({ Key: markKeyOf(this.name), UploadId: mark }, call).catch((error: unknown) => {
      if (!refusalOf(error) || codeOf(error) !== 'EACCES') throw error;
      // An account that may not abort would leave a mark with every file.
      this.#bucket.marksUploads = false;
    });
  }

  async abort(call: Deadline): Promise<void> {
    await this.#abort(this.name, call);
    await this.unmark(call);
  }

  /** False also where the store does not tell. */
  isGone(call: Deadline): Promise<boolean> {
    return this.#bucket.send('ListParts', this.name, call).then(() => false, isGone);
  }

  async parts(call: Call): Promise<StoredPart[]> {
    const parts: StoredPart[] = [];
    for (let PartNumberMarker: string | undefined; ;) {
      const input = { ...this.name, PartNumberMarker };
      const reply = await call.retry((call) =>
        this.#bucket.send('ListParts', input, call).catch((error: unknown) => {
          throw isGone(error) ? new StorageError('ENOENT', 'the upload is gone') : error;
        }),
      );
      for (const { PartNumber: number = 0, Size: length = 0, ETag: tag = '', LastModified: modified } of reply.Parts ??
        []) {
        parts.push({ number, length, tag, modified, md5: this.#token.md5 ? md5In(tag) : undefined });
      }
      if (!reply.IsTruncated) return parts;
      const next = Number(reply.NextPartNumberMarker);
      if (!(next > Number(PartNumberMarker ?? 0) && next <= MOST_PARTS)) throw cutShort();
      PartNumberMarker = reply.NextPartNumberMarker;
    }
  }

  async #abort(name: UploadName, call: Deadline): Promise<void> {
    await this.#bucket.send('AbortMultipartUpload', name, call).catch((error: unknown) => {
      if (!isGone(error)) throw error;
    });
  }
}

/** The parts from the first up to a gap. */
export function leading(parts: readonly StoredPart[]): StoredPart[] {
  return parts.filter(({ number }, index) => number === index + 1);
}

/** The uploads below a directory that have a mark, and the marks that have lost their upload. */
export async function* listUploads(bucket: Bucket, path: string, call: Call): AsyncGenerator<Upload, void> {
  const all = await allUploads(bucket, prefixOf(path), call);
  const marks = new Map(all.filter(({ Key }) => isTemporary(Key)).map((mark) => [mark.Key, mark]));
  for (const { Key, UploadId, initiated } of all) {
    const mark = marks.get(markKeyOf({ Key, UploadId }));
    if (!mark) continue;
    marks.delete(mark.Key);
    const upload = new OpenUpload(bucket, Key, { id: UploadId, mark: mark.UploadId });
    const parts = await upload.parts(call).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
    });
    if (!parts) continue;
    const modified = new Date(parts.reduce((latest, part) => Math.max(latest, Number(part.modified ?? 0)), +initiated));
    yield { path: `/${Key}`, token: upload.token, size: parts.reduce((sum, { length }) => sum + length, 0), modified };
  }
  for (const { Key, UploadId: id, initiated: modified } of marks.values()) {
    yield { path: `/${Key}`, token: new OpenUpload(bucket, Key, { id }).token, size: 0, modified };
  }
}

async function allUploads(bucket: Bucket, Prefix: string, call: Call): Promise<(UploadName & { initiated: Date })[]> {
  const uploads = [];
  const markers = new Set<string>();
  for (let after: Pick<Input<'ListMultipartUploads'>, 'KeyMarker' | 'UploadIdMarker'> = {}; ;) {
    const input = { ...after, Prefix, EncodingType: 'url' } as const;
    const reply = await call.retry((call) => bucket.send('ListMultipartUploads', input, call));
    const decode = (key = ''): string => (reply.EncodingType === 'url' ? (decodeKey(key) ?? key) : key);
    for (const { Key, UploadId = '', Initiated: initiated = new Date() } of reply.Uploads ?? []) {
      if (decode(Key).startsWith(Prefix)) uploads.push({ Key: decode(Key), UploadId, initiated });
    }
    if (!reply.IsTruncated) return uploads;
    const next = { KeyMarker: decode(reply.NextKeyMarker), UploadIdMarker: reply.NextUploadIdMarker };
    if (markers.size === markers.add(JSON.stringify(next)).size) throw cutShort();
    after = next;
  }
}

function markKeyOf({ Key, UploadId }: UploadName): string {
  const hash = createHash('sha256').update(UploadId).digest('hex').slice(0, 16);
  return `${Key.slice(0, Key.lastIndexOf('/') + 1)}.urlfs-${hash}.tmp`;
}

function isGone(error: unknown): boolean {
  return ['NoSuchUpload', 'NoSuchKey'].includes(refusalOf(error)?.name ?? '');
}

function cutShort(): StorageError {
  return new StorageError('EIO', 'the store cut a list of uploads or parts short, and gave no way to continue it');
}
