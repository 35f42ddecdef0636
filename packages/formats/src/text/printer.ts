import type { FileHandle, TextEncoding } from '@urlfs/core';
import type { WriteBuffer } from '../write-buffer.js';
import { type FileEncoding, namedEncoding } from './file-encoding.js';
import type { TextFileOptions } from './options.js';

/** Writes text in the file's encoding, and looks after its byte-order mark. One call at a time. */
export class Printer {
  /** Without it, text is written through. */
  buffer: WriteBuffer | undefined;
  /** Whether writes go to the end, as far as that is known. */
  appends = false;
  readonly #handle: FileHandle;
  readonly #encoding: FileEncoding;
  readonly #options: TextFileOptions;
  /** What a pipe or socket is written in. What comes from the other end has no bearing on it. */
  #channelEncoding: TextEncoding | undefined;

  constructor(handle: FileHandle, encoding: FileEncoding, options: TextFileOptions) {
    this.#handle = handle;
    this.#encoding = encoding;
    this.#options = options;
  }

  /** Gives no promise if the text has only joined the buffer. */
  print(text: string): Promise<void> | undefined {
    const { buffer } = this;
    const { current } = this.#encoding;
    if (!buffer?.length || !current || this.#encoding.needsSearch(text)) return this.#prepareAndPrint(text);
    const bytes = current.encode(text, this.#options);
    const expected = buffer.length + bytes.length;
    const added = buffer.add(bytes);
    return buffer.length === expected ? undefined : added;
  }

  async #prepareAndPrint(text: string): Promise<void> {
    const handle = this.#handle;
    // The handle knows how to refuse.
    if (!handle.writable) return handle.write(text);
    await this.buffer?.flush();
    const fresh = !handle.seekable && !this.#channelEncoding;
    const encoding = handle.seekable
      ? await this.#encoding.forPrinting(text)
      : (this.#channelEncoding ?? (await namedEncoding(this.#options)));
    const body = encoding.encode(text, this.#options);
    const mark = handle.seekable
      ? await this.#position(encoding)
      : fresh
        ? encoding.preamble(this.#options)
        : undefined;
    if (fresh) this.#channelEncoding = encoding;
    const bytes = mark?.length ? Buffer.concat([mark, body]) : body;
    await (this.buffer ? this.buffer.add(bytes) : handle.write(bytes));
  }

  /** Moves to where the text goes, which is never onto a mark. Gives the mark that an empty file is to begin with. */
  async #position(encoding: TextEncoding): Promise<Buffer | undefined> {
    const handle = this.#handle;
    const { markLength } = this.#encoding;
    if (this.appends) await handle.seekToEnd();
    if (handle.offset > 0) return undefined;
    if ((await handle.size()) > 0) return void (await handle.seek(markLength));
    const { encoding: name, byteOrderMark = markLength > 0 || undefined } = this.#options;
    const mark = encoding.preamble({ encoding: name, byteOrderMark });
    this.#encoding.markLength = mark.length;
    return mark;
  }
}
