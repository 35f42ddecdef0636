import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { type Contents, chunksOf, withContents } from '../files/contents.js';
import { digestOf, hashing } from '../files/digest.js';
import { openFile } from '../files/open-contents.js';
import type { Delivery } from '../files/pump.js';

const ALGORITHM = 'sha256';

/** Compares the two ends of one attempt at a copy. What went over a link is never its own witness. */
export class Verifier {
  readonly #source: Item;
  readonly #delivery: Delivery;
  #version: string | undefined;
  /** Of the whole source, if the bytes that were sent are known to be the source's. */
  #trusted: string | undefined;

  constructor(source: Item, delivery: Delivery) {
    this.#source = source;
    this.#delivery = delivery;
  }

  /** For a store that checks what it gets, the chunks fail before their end unless they were the source's. */
  watch(contents: Contents): Contents {
    const { from, request } = this.#delivery;
    const trusted = this.#source.traits.local || contents.checked;
    this.#version = contents.info?.version;
    if (request.staged ? from || !trusted : trusted) return contents;
    const chunks = hashing(ALGORITHM, contents.chunks, async (sent) => {
      if (request.staged) return void (this.#trusted = sent);
      // The second read may need the first one's connection.
      await contents.close?.();
      this.#compare(await this.#readSource(from?.offset ?? 0), sent);
    });
    return { ...contents, chunks };
  }

  /** Reads a temporary file back. */
  async checkStored(info: FileInfo): Promise<FileInfo> {
    const { target, request, draft } = this.#delivery;
    if (!request.staged) return info;
    const original = this.#trusted ?? (await this.#readSource(0));
    this.#compare(
      original,
      await digestOf(ALGORITHM, chunksOf(openFile(draft?.item ?? target, { offset: 0, borrows: true }))),
    );
    return info;
  }

  #readSource(offset: number): Promise<string> {
    return withContents(openFile(this.#source, { offset, borrows: true }), ({ info, chunks }) => {
      if (this.#version === undefined || info?.version === this.#version) return digestOf(ALGORITHM, chunks);
      throw this.#source.error('ECHANGED', 'the file changed before its copy could be verified; copy it again');
    });
  }

  #compare(original: string, copy: string): void {
    if (original === copy) return;
    const reason = `the copy's SHA-256 is ${copy}, and the source's is ${original}; nothing was published`;
    throw this.#delivery.target.error('EINTEGRITY', reason);
  }
}
