import type { ScanInput, TextEncoding } from '@urlfs/core';
import { CR, LF } from './separators.js';

/**
 * Whole lines that were decoded together, which is far cheaper than one by one. It is for the default separators, in
 * encodings where CR and LF are single bytes.
 */
export class LineBatch {
  readonly #bytes: Buffer;
  readonly #text: string;
  /** Where the next line begins: in the text, and in the bytes. */
  #index = 0;
  #position: number;
  /** The next LF and CR in the text, once looked for, or its length. */
  #lf = -1;
  #cr = -1;

  /** Takes the lines that are sure to end before `limit`. Bad bytes are `EILSEQ`. */
  constructor({ bytes, position }: ScanInput, limit: number, encoding: TextEncoding) {
    let end = limit;
    while (end > position && bytes[end - 1] !== LF && (bytes[end - 1] !== CR || end === limit)) end--;
    this.#bytes = bytes;
    this.#position = position;
    this.#text = encoding.decode(bytes, position, end, 1);
  }

  /** Whether the handle is where this batch has left it. */
  continues({ bytes, position }: ScanInput): boolean {
    return bytes === this.#bytes && position === this.#position;
  }

  /** Gives the next line and moves the input past it, if there is one and nothing else has moved the input. */
  take(input: ScanInput): string | undefined {
    const text = this.#text;
    const index = this.#index;
    if (index === text.length || !this.continues(input)) return undefined;
    if (this.#lf < index) this.#lf = indexOrLength(text, '\n', index);
    if (this.#cr < index) this.#cr = indexOrLength(text, '\r', index);
    const atCr = this.#cr < this.#lf;
    const end = atCr ? this.#cr : this.#lf;
    const separator = atCr && text.charCodeAt(end + 1) === LF ? 2 : 1;
    this.#index = end + separator;
    // A line has at least as many bytes as its string is long, so only the rest is searched for its end.
    const bytes = this.#bytes;
    let at = input.position + end - index;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.#position = input.position = at + separator;
    return text.slice(index, end);
  }
}

function indexOrLength(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}
