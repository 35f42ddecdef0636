import { type FileHandle, type ScanInput, StorageError } from '@urlfs/core';
import { checkHandle } from '../checks.js';
import { located } from '../errors.js';
import { type DataOptions, type Dialect, dialectOf } from './dialects.js';

/**
 * Reads binary values from a handle, through its buffer. The handle's offset is always just past the last value, and a
 * read that fails leaves it alone. A read at the very end is `EOF`; ending inside a value is `EFORMAT`.
 */
export class DataReader implements AsyncDisposable {
  readonly #handle: FileHandle;
  readonly #dialect: Dialect;
  readonly #big: boolean;

  constructor(handle: FileHandle, options: DataOptions = {}) {
    checkHandle(handle, 'DataReader');
    this.#handle = handle;
    this.#dialect = dialectOf(options, 'DataReader');
    this.#big = this.#dialect.order === 'BE';
  }

  /** Whether no byte is left. On a pipe it waits for a byte or the end. */
  async atEnd(): Promise<boolean> {
    return (await this.#handle.scan(({ bytes, position }) => position < bytes.length || undefined)) === undefined;
  }

  /** Exactly `length` bytes. */
  async readBytes(length: number): Promise<Buffer> {
    if (!Number.isSafeInteger(length) || length < 0) {
      throw located(new StorageError('EINVAL', 'length must be a whole number, 0 or more'), 'readBytes', this.#handle);
    }
    if (length === 0) return this.#handle.read(0);
    return this.#read('readBytes', length, (bytes, at) => Buffer.from(bytes.subarray(at, at + length)));
  }

  /** Any byte but 0 is true. */
  readBoolean(): Promise<boolean> {
    return this.#read('readBoolean', 1, (bytes, at) => bytes[at] !== 0);
  }

  readInt8(): Promise<number> {
    return this.#read('readInt8', 1, (bytes, at) => bytes.readInt8(at));
  }

  readUint8(): Promise<number> {
    return this.#read('readUint8', 1, (bytes, at) => bytes.readUint8(at));
  }

  readInt16(): Promise<number> {
    return this.#read('readInt16', 2, (bytes, at) => (this.#big ? bytes.readInt16BE(at) : bytes.readInt16LE(at)));
  }

  readUint16(): Promise<number> {
    return this.#read('readUint16', 2, (bytes, at) => (this.#big ? bytes.readUint16BE(at) : bytes.readUint16LE(at)));
  }

  readInt32(): Promise<number> {
    return this.#read('readInt32', 4, (bytes, at) => (this.#big ? bytes.readInt32BE(at) : bytes.readInt32LE(at)));
  }

  readUint32(): Promise<number> {
    return this.#read('readUint32', 4, (bytes, at) => (this.#big ? bytes.readUint32BE(at) : bytes.readUint32LE(at)));
  }

  readInt64(): Promise<bigint> {
    return this.#read('readInt64', 8, (bytes, at) => (this.#big ? bytes.readBigInt64BE(at) : bytes.readBigInt64LE(at)));
  }

  readUint64(): Promise<bigint> {
    return this.#read('readUint64', 8, (bytes, at) =>
      this.#big ? bytes.readBigUint64BE(at) : bytes.readBigUint64LE(at),
    );
  }

  readFloat(): Promise<number> {
    return this.#read('readFloat', 4, (bytes, at) => (this.#big ? bytes.readFloatBE(at) : bytes.readFloatLE(at)));
  }

  readDouble(): Promise<number> {
    return this.#read('readDouble', 8, (bytes, at) => (this.#big ? bytes.readDoubleBE(at) : bytes.readDoubleLE(at)));
  }

  /** A string behind its length in two bytes. Bad bytes are `EILSEQ`. */
  readUTF(): Promise<string> {
    return this.#scan((input) => {
      if (!this.#has('readUTF', input, 2)) return undefined;
      const { bytes, position, base } = input;
      const size = 2 + (this.#big ? bytes.readUint16BE(position) : bytes.readUint16LE(position));
      if (!this.#has('readUTF', input, size)) return undefined;
      const text = this.#dialect.decode(bytes.subarray(position + 2, position + size));
      if (text === undefined) {
        const reason = `the string at offset ${base + position} is not valid; it is damaged, or of the other dialect`;
        throw located(new StorageError('EILSEQ', reason), 'readUTF', this.#handle);
      }
      input.position += size;
      return text;
    });
  }

  /** Closes the handle. */
  close(): Promise<void> {
    return this.#handle.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #read<T>(call: string, size: number, convert: (bytes: Buffer, at: number) => T): Promise<T> {
    return this.#scan((input) => {
      if (!this.#has(call, input, size)) return undefined;
      input.position += size;
      return convert(input.bytes, input.position - size);
    });
  }

  /** The parsers here throw at the end, so there always is a value. */
  #scan<T>(parse: (input: ScanInput) => T | undefined): Promise<T> {
    return this.#handle.scan(parse) as Promise<T>;
  }

  /** Whether `size` bytes are there. It throws if they will never come. */
  #has(call: string, { bytes, position, base, ended }: ScanInput, size: number): boolean {
    const left = bytes.length - position;
    if (left >= size || !ended) return left >= size;
    const offset = base + position;
    const error =
      left === 0
        ? new StorageError('EOF', `no value is left at offset ${offset}; atEnd() tells beforehand`)
        : new StorageError(
            'EFORMAT',
            `the data ends inside the value at offset ${offset}, after ${left} of ${size} bytes`,
          );
    throw located(error, call, this.#handle);
  }
}
