// Prints one member of a zip archive, wherever the archive is, and fetches little more than that member.
// Usage: node build/examples/unzip.js s3://bucket/backup.zip etc/hosts
import { on } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { createFileManager, type FileHandle } from 'urlfs';
import yauzl from 'yauzl';

const CHUNK = 256 * 1024;

/** All that the zip library needs to know about where its bytes come from. */
class HandleReader extends yauzl.RandomAccessReader {
  readonly #handle: FileHandle;

  constructor(handle: FileHandle) {
    super();
    this.#handle = handle;
  }

  override _readStreamForRange(start: number, end: number): Readable {
    const handle = this.#handle;
    async function* chunks(): AsyncGenerator<Buffer> {
      for (let at = start; at < end; at += CHUNK) yield await handle.readAt(at, Math.min(CHUNK, end - at));
    }
    return Readable.from(chunks(), { objectMode: false });
  }
}

async function openMember(handle: FileHandle, name: string): Promise<Readable> {
  const openZip = promisify<HandleReader, number, yauzl.Options, yauzl.ZipFile>(yauzl.fromRandomAccessReader);
  const zip = await openZip(new HandleReader(handle), await handle.size(), { autoClose: false, lazyEntries: true });
  const entries = on(zip, 'entry', { close: ['end'] }) as AsyncIterable<[yauzl.Entry]>;
  zip.readEntry();
  for await (const [entry] of entries) {
    if (entry.fileName === name) return promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    zip.readEntry();
  }
  throw new Error(`the archive has no member ${name}`);
}

const [archive, member] = process.argv.slice(2);
if (archive === undefined || member === undefined) throw new Error('give an archive and the name of a member');
await using files = createFileManager();
await using handle = await files.open(archive);
await pipeline(await openMember(handle, member), process.stdout);
