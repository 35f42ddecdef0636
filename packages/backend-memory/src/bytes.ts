const PAGE = 64 * 1024;

/** The contents of a file. Only pages that were written take memory, so a file can have holes of any size. */
export class Bytes {
  /** A page is as long as it has had to be. What is missing from it is zeros. */
  readonly #pages = new Map<number, Buffer>();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  read(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, Math.min(length, this.#size - position)));
    for (const { index, start, done, count } of pagesOf(position, bytes.length)) {
      bytes.set(this.#pages.get(index)?.subarray(start, start + count) ?? [], done);
    }
    return bytes;
  }

  write(position: number, bytes: Uint8Array): void {
    for (const { index, start, done, count } of pagesOf(position, bytes.length)) {
      let page = this.#pages.get(index) ?? Buffer.alloc(0);
      if (page.length < start + count) {
        const longer = Buffer.alloc(Math.min(PAGE, Math.max(start + count, 2 * page.length)));
        longer.set(page);
        this.#pages.set(index, (page = longer));
      }
      page.set(bytes.subarray(done, done + count), start);
    }
    this.#size = Math.max(this.#size, position + bytes.length);
  }

  truncate(size: number): void {
    for (const [index, page] of this.#pages) {
      if (index * PAGE >= size) this.#pages.delete(index);
      else page.subarray(size - index * PAGE).fill(0);
    }
    this.#size = size;
  }

  append(other: Bytes): void {
    const start = this.#size;
    for (const [index, page] of other.#pages)
      this.write(start + index * PAGE, page.subarray(0, other.#size - index * PAGE));
    this.#size = start + other.#size;
  }
}

function* pagesOf(
  position: number,
  length: number,
): Generator<{ index: number; start: number; done: number; count: number }, void> {
  for (let done = 0; done < length;) {
    const start = (position + done) % PAGE;
    const count = Math.min(PAGE - start, length - done);
    yield { index: Math.floor((position + done) / PAGE), start, done, count };
    done += count;
  }
}
