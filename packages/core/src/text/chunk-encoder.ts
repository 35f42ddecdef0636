import { wholeGroups } from './notations.js';
import type { EncodeOptions, TextEncoding } from './text-encoding.js';

/** Encodes the strings of a stream, which may be cut inside a surrogate pair, or a group of hex or base64 digits. */
export class ChunkEncoder {
  readonly #encoding: TextEncoding;
  readonly #options: EncodeOptions;
  #held = '';

  constructor(encoding: TextEncoding, options: EncodeOptions) {
    this.#encoding = encoding;
    this.#options = options;
  }

  write(chunk: string): Buffer {
    const text = this.#held + chunk;
    const { kind, name } = this.#encoding;
    const [whole, rest] = kind === 'notation' ? wholeGroups(name, text) : wholeCharacters(text);
    this.#held = rest;
    return this.#encoding.encode(whole, this.#options);
  }

  /** Encodes what is held back, since no text follows it. */
  flush(): Buffer {
    const held = this.#held;
    this.#held = '';
    return this.#encoding.encode(held, this.#options);
  }
}

function wholeCharacters(text: string): [whole: string, rest: string] {
  return /[\ud800-\udbff]/.test(text.slice(-1)) ? [text.slice(0, -1), text.slice(-1)] : [text, ''];
}
