import { type Call, type ListingPart, StorageError, type StoreEntry } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import type { Input, Output } from './client/operations.js';
import { md5In, versionOf } from './info.js';
import { prefixOf } from './paths.js';

type Reply = Output<'ListObjectsV2'>;
type Facts = Omit<StoreEntry, 'name' | 'type'>;

/** A store may send empty pages while it passes over deleted versions, so this is generous. */
const MOST_IDLE_PAGES = 10_000;

/** An object or a common prefix, which starts with the prefix that was asked for. */
export interface Listed {
  readonly key: string;
  readonly facts?: Facts;
}

export async function* list(
  bucket: Bucket,
  path: string,
  { deep }: { deep: boolean },
  call: Call,
): AsyncGenerator<ListingPart, void> {
  const prefix = prefixOf(path);
  let exists = prefix === '';
  let lastDirectory: string | undefined;
  for await (const page of pages(bucket, { Prefix: prefix, Delimiter: deep ? undefined : '/' }, call)) {
    const entries: (StoreEntry | StorageError)[] = [];
    for (const listed of page) {
      exists = true;
      if (listed instanceof StorageError) entries.push(listed);
      else if (listed.key === prefix || listed.key === lastDirectory) continue;
      else if (!listed.key.endsWith('/'))
        entries.push({ ...listed.facts, type: 'file', name: listed.key.slice(prefix.length) });
      else {
        // Some stores start a page with the prefix that ended the one before.
        lastDirectory = listed.key;
        entries.push({ type: 'directory', size: 0, name: listed.key.slice(prefix.length, -1) });
      }
    }
    if (entries.length > 0) yield entries;
  }
  if (!exists) throw new StorageError('ENOENT');
}

/** At least `count` of the keys with a prefix, if there are that many. */
export async function firstKeys(
  bucket: Bucket,
  prefix: string,
  count: number,
  call: Call,
): Promise<(Listed | StorageError)[]> {
  const found: (Listed | StorageError)[] = [];
  for await (const page of pages(bucket, { Prefix: prefix, MaxKeys: count }, call)) {
    if (found.push(...page) >= count) break;
  }
  return found;
}

export async function* pages(
  bucket: Bucket,
  query: Input<'ListObjectsV2'> & { Prefix: string },
  call: Call,
): AsyncGenerator<(Listed | StorageError)[], void> {
  const tokens = new Set<string>();
  let lastKey: string | undefined;
  let idlePages = 0;
  for (let token: string | undefined; ;) {
    // XML cannot hold every key as it is.
    const input = { ...query, EncodingType: 'url', ContinuationToken: token } as const;
    const reply = await call.retry((call) => bucket.send('ListObjectsV2', input, call));
    if (reply.IsTruncated === undefined && reply.Name === undefined) {
      throw new StorageError('EIO', 'the reply is not the listing of a bucket; check the endpoint');
    }
    yield contentsOf(reply, query.Prefix);
    if (!reply.IsTruncated) return;
    token = reply.NextContinuationToken;
    if (!token) throw new StorageError('EIO', 'the store cut the listing short, and gave no way to continue it');
    if (tokens.has(token))
      throw new StorageError('EIO', 'the listing has no end: the store repeats a continuation token');
    tokens.add(token);
    const key = reply.Contents?.at(-1)?.Key ?? reply.CommonPrefixes?.at(-1)?.Prefix ?? lastKey;
    idlePages = key === lastKey ? idlePages + 1 : 0;
    lastKey = key;
    if (idlePages > MOST_IDLE_PAGES) {
      throw new StorageError(
        'EIO',
        `the listing has no end: more than ${MOST_IDLE_PAGES} pages in a row held no new key`,
      );
    }
  }
}

function contentsOf(
  { Contents = [], CommonPrefixes = [], EncodingType }: Reply,
  prefix: string,
): (Listed | StorageError)[] {
  const listed = (text = '', facts?: Facts): Listed | StorageError => {
    const key = EncodingType === 'url' ? decodeKey(text) : text;
    if (key?.startsWith(prefix)) return { key, facts };
    const fault = key === undefined ? 'is not UTF-8 text' : 'lies outside the directory';
    return new StorageError('EINVAL', `the listing holds ${JSON.stringify(key ?? text)}, which ${fault}`);
  };
  return [
    ...CommonPrefixes.map(({ Prefix }) => listed(Prefix)),
    ...Contents.map(({ Key, Size, ETag, LastModified }) =>
      listed(Key, {
        size: Size,
        version: versionOf(ETag),
        probableMD5: md5In(ETag),
        modified: LastModified && inWholeSeconds(LastModified),
      }),
    ),
  ];
}

export function decodeKey(text: string): string | undefined {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return undefined;
  }
}

/** As `stat` has it. */
function inWholeSeconds(time: Date): Date {
  return new Date(time.getTime() - time.getUTCMilliseconds());
}
