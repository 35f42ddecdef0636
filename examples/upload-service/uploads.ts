// What the service does. It cannot tell which backend it is on.
import type { FileManager } from 'urlfs';
import { Refusal } from './refusal.js';

export interface Upload {
  name: string;
  size: number | undefined;
}

export class Uploads {
  readonly #files: FileManager;
  readonly #maxBytes: number;

  constructor(files: FileManager, maxBytes: number) {
    this.#files = files;
    this.#maxBytes = maxBytes;
  }

  /** The write is atomic: if the body breaks off or grows too large, an older file of that name stays. */
  async save(name: string, body: AsyncIterable<Uint8Array>, announcedSize?: number): Promise<Upload> {
    this.#checkSize(announcedSize ?? 0);
    const { size } = await this.#files.write(name, this.#limited(body), { size: announcedSize });
    return { name, size };
  }

  async list(): Promise<Upload[]> {
    const uploads: Upload[] = [];
    for await (const { name, type, size } of this.#files.list()) if (type === 'file') uploads.push({ name, size });
    return uploads.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** With ranges and conditions. As an attachment, so that no browser runs an uploaded page as ours. */
  download(name: string, request: Request): Promise<Response> {
    return this.#files.respond(name, request, { downloadName: name });
  }

  async *#limited(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    let size = 0;
    for await (const chunk of body) {
      this.#checkSize((size += chunk.length));
      yield chunk;
    }
  }

  #checkSize(size: number): void {
    if (size > this.#maxBytes) throw new Refusal(413, `A file may have at most ${this.#maxBytes} bytes.`);
  }
}
