import { createCipheriv, createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run } from './programs.js';

const MiB = 1024 * 1024;
const SMALL_FILE = 4096;

/** A file or a tree on the local disk, with which every copy is compared. */
export interface Sample {
  readonly path: string;
  /** For a tree, the relative paths of its files. */
  readonly files?: readonly string[];
}

export interface Scratch extends AsyncDisposable {
  readonly path: string;
}

export function scratchDirectory(): Scratch {
  const path = mkdtempSync(join(tmpdir(), 'urlfs-bench-'));
  return { path, [Symbol.asyncDispose]: () => discard(path) };
}

export async function makeFile(path: string, mebibytes: number): Promise<Sample> {
  await writeFile(path, noise(mebibytes), { flush: true });
  return { path };
}

/** Small files that all differ, spread evenly over directories. If that is one, it is the top of the tree. */
export async function makeTree(path: string, count: number, directories: number): Promise<Required<Sample>> {
  const next = noiseMaker(SMALL_FILE);
  const files = Array.from({ length: count }, (_, index) =>
    directories === 1 ? `f${index}` : `d${Math.floor((index * directories) / count)}/f${index}`,
  );
  for (const directory of new Set(files.map(dirname))) mkdirSync(join(path, directory), { recursive: true });
  for (const file of files) writeFileSync(join(path, file), next());
  // Else the kernel would write them out during some program's turn.
  await run('sync', '--file-system', path);
  return { path, files };
}

/** Throws unless the copy has the same names and bytes, and nothing else. */
export async function compare(sample: Sample, copy: string): Promise<void> {
  await (sample.files ? run('diff', '--recursive', '--brief', sample.path, copy) : run('cmp', sample.path, copy));
}

export async function discard(path: string): Promise<void> {
  await run('rm', '-rf', path);
}

/** Bytes that do not compress, the same each time, made as they are needed. */
export function* noise(mebibytes: number): Generator<Buffer, void> {
  const next = noiseMaker(MiB);
  for (let made = 0; made < mebibytes; made++) yield next();
}

function noiseMaker(length: number): () => Buffer {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  const zeros = Buffer.alloc(length);
  return () => cipher.update(zeros);
}

export async function digestOf(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}
