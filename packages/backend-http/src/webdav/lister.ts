import { type Call, StorageError, type StoreEntry } from '@urlfs/core';
import { statusError } from '../errors.js';
import { isSuccess, type Reply } from '../network/message.js';
import { asDirectory, unescaped } from '../paths.js';
import type { Site } from '../site.js';
import { type Outcome, parseMultistatus } from './multistatus.js';
import { descriptionOf, propfind } from './properties.js';

/** Enough for some 250,000 entries. */
const LONGEST_LISTING = 128 * 2 ** 20;

/** Reads a listing to its end, so that a slow consumer holds no connection. */
export async function listDirectory(site: Site, path: string, call: Call): Promise<(StoreEntry | StorageError)[]> {
  const reply = await propfind(site, asDirectory(path), 1, call);
  if (reply.status !== 207) throw statusError(reply);
  const directory = segmentsOf(reply.request.url.pathname);
  const entries: (StoreEntry | StorageError)[] = [];
  let described = false;
  for await (const outcome of parseMultistatus(reply, LONGEST_LISTING)) {
    described = true;
    const below = segmentsBelow(directory, outcome.href);
    if (below?.length === 0) checkDirectory(reply, outcome);
    else entries.push(entryOf(reply, outcome, below));
  }
  if (!described) throw new StorageError('EFORMAT', "the server's listing does not even hold the directory itself");
  return entries;
}

function checkDirectory(reply: Reply, outcome: Outcome): void {
  if (!isSuccess(outcome)) throw statusError(reply, outcome.status);
  if (descriptionOf(outcome).type !== 'directory') throw new StorageError('ENOTDIR');
}

function entryOf(reply: Reply, outcome: Outcome, below: Buffer[] | undefined): StoreEntry | StorageError {
  const problem = (code: StorageError['code'], reason: string): StorageError =>
    new StorageError(code, `the listing holds ${JSON.stringify(outcome.href.slice(0, 200))}, ${reason}`);
  const [bytes, ...deeper] = below ?? [];
  if (!bytes || deeper.length > 0) return problem('EINVAL', 'which is not an entry of this directory');
  const name = bytes.toString();
  // Bytes that the XML held unescaped, and that were not UTF-8, have become the replacement character by now.
  if (!bytes.equals(Buffer.from(name)) || outcome.href.includes('\ufffd'))
    return problem('EILSEQ', 'which is not UTF-8');
  if (/^\.\.?$|[/\0]/.test(name)) return problem('EINVAL', 'which is not a usable name');
  if (isSuccess(outcome)) return { name, ...descriptionOf(outcome) };
  return problem(statusError(reply, outcome.status).code, `which the server cannot describe (HTTP ${outcome.status})`);
}

/** An href's host is never contacted, and is often wrong behind a proxy, so only its path counts. */
function segmentsBelow(directory: readonly Buffer[], href: string): Buffer[] | undefined {
  const path = href.replace(/^https?:\/\/[^/]*/i, '');
  const segments = segmentsOf(path);
  const inside = path.startsWith('/') && directory.every((segment, index) => segments[index]?.equals(segment));
  return inside ? segments.slice(directory.length) : undefined;
}

/** Servers differ in what they escape, so paths are compared as bytes. No URL parser helps: it would resolve `..`. */
function segmentsOf(path: string): Buffer[] {
  const segments = Buffer.from(path).toString('latin1').split('/').filter(Boolean);
  return segments.map((segment) => Buffer.from(unescaped(segment), 'latin1'));
}
