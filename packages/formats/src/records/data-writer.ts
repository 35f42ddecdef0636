import { inspect } from 'node:util';
import { type FileHandle, StorageError } from '@urlfs/core';
import { checkHandle } from '../checks.js';
import { located } from '../errors.js';
import { WriteBuffer } from '../write-buffer.js';
import { type DataOptions, type Dialect, dialectOf } from './dialects.js';

const LONGEST_STRING = 0xffff;

/**
 * Writes binary values to a handle, through a buffer: `flush()` before using the handle directly. A value that does not
 * fit its type is `EINVAL`, and nothing of it is written.
 */
export class DataWriter implements AsyncDisposable {
  readonly #handle: FileHandle;
  readonly #buffer: WriteBuffer;
  readonly #dialect: Dialect;
  readonly #big: boolean;

  constructor(handle: FileHandle, options: DataOptions = {}) {
    checkHandle(handle, 'DataWriter');
    this.#handle = handle;
    this.#buffer = new WriteBuffer(handle);
    this.#dialect = dialectOf(options, 'DataWriter');
    this.#big = this.#dialect.order === 'BE';
  }

  /** The bytes as they are, without a length. */
  writeBytes(bytes: Uint8Array): Promise<void> {
    return this.#call('writeBytes', () =>
      this.#buffer.add(bytes instanceof Uint8Array ? bytes : refuse(bytes, 'bytes')),
    );
  }

  writeBoolean(value: boolean): Promise<void> {
    return this.#call('writeBoolean', () =>
      this.#buffer.add(Uint8Array.of(typeof value === 'boolean' ? Number(value) : refuse(value, 'true or false'))),
    );
  }

  writeInt8(value: number): Promise<void> {
    return this.#writeInteger('writeInt8', value, 1, -0x80, 0x7f);
  }

  writeUint8(value: number): Promise<void> {
    return this.#writeInteger('writeUint8', value, 1, 0, 0xff);
  }

  writeInt16(value: number): Promise<void> {
    return this.#writeInteger('writeInt16', value, 2, -0x8000, 0x7fff);
  }

  writeUint16(value: number): Promise<void> {
    return this.#writeInteger('writeUint16', value, 2, 0, 0xffff);
  }

  writeInt32(value: number): Promise<void> {
    return this.#writeInteger('writeInt32', value, 4, -0x8000_0000, 0x7fff_ffff);
  }

  writeUint32(value: number): Promise<void> {
    return this.#writeInteger('writeUint32', value, 4, 0, 0xffff_ffff);
  }

  /** A `number` must be a safe integer: a larger one may already have been rounded. */
  writeInt64(value: bigint | number): Promise<void> {
    return this.#writeLong('writeInt64', value, -(2n ** 63n), 2n ** 63n - 1n);
  }

  writeUint64(value: bigint | number): Promise<void> {
    return this.#writeLong('writeUint64', value, 0n, 2n ** 64n - 1n);
  }

  /** Rounds to the nearest float, unless that would make a finite number infinite. */
  writeFloat(value: number): Promise<void> {
    // Processors differ in the bits of NaN. Java always writes these.
    if (Number.isNaN(value)) return this.#writeInteger('writeFloat', 0x7fc0_0000, 4, 0, Infinity);
    return this.#write('writeFloat', 4, (bytes, at) => {
      const fits = typeof value === 'number' && Number.isFinite(Math.fround(value)) === Number.isFinite(value);
      if (!fits) refuse(value, 'a number in the range of a float');
      return this.#big ? bytes.writeFloatBE(value, at) : bytes.writeFloatLE(value, at);
    });
  }

  writeDouble(value: number): Promise<void> {
    if (Number.isNaN(value)) return this.#writeLong('writeDouble', 0x7ff8n << 48n, 0n, 2n ** 63n);
    return this.#write('writeDouble', 8, (bytes, at) => {
      if (typeof value !== 'number') refuse(value, 'a number');
      return this.#big ? bytes.writeDoubleBE(value, at) : bytes.writeDoubleLE(value, at);
    });
  }

  /** A string behind its length in two bytes. More than 65,535 bytes are `EFBIG`. */
  writeUTF(text: string): Promise<void> {
    return this.#call('writeUTF', () => {
      const encoded = this.#dialect.encode(typeof text === 'string' ? text : refuse(text, 'a string'));
      if (encoded.length > LONGEST_STRING) {
        const problem = `the string takes ${encoded.length} bytes, and at most ${LONGEST_STRING} fit`;
        throw new StorageError('EFBIG', `${problem}; write its length and use writeBytes`);
      }
      return this.#buffer.put(2 + encoded.length, (bytes, at) =>
        encoded.copy(bytes, this.#putUnsigned(bytes, at, encoded.length, 2)),
      );
    });
  }

  /** Hands the buffered values to the handle. */
  flush(): Promise<void> {
    return this.#buffer.flush();
  }

  /** Flushes, and closes the handle. */
  close(): Promise<void> {
    return this.#buffer.close();
  }

  /** Aborts the handle, which drops held changes. */
  abort(): Promise<void> {
    return this.#buffer.abort();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #writeInteger(call: string, value: number, size: number, least: number, most: number): Promise<void> {
    return this.#write(call, size, (bytes, at) => {
      if (!Number.isInteger(value) || value < least || value > most)
        refuse(value, `a whole number from ${least} to ${most}`);
      this.#putUnsigned(bytes, at, value < 0 ? value - 2 * least : value, size);
    });
  }

  #writeLong(call: string, value: bigint | number, least: bigint, most: bigint): Promise<void> {
    return this.#write(call, 8, (bytes, at) => {
      const fits = (typeof value === 'bigint' || Number.isSafeInteger(value)) && value >= least && value <= most;
      if (!fits) refuse(value, `a bigint or safe integer from ${least} to ${most}`);
      const bits = BigInt.asUintN(64, BigInt(value));
      return this.#big ? bytes.writeBigUint64BE(bits, at) : bytes.writeBigUint64LE(bits, at);
    });
  }

  #putUnsigned(bytes: Buffer, at: number, value: number, size: number): number {
    return this.#big ? bytes.writeUintBE(value, at, size) : bytes.writeUintLE(value, at, size);
  }

  #write(call: string, size: number, fill: (bytes: Buffer, at: number) => unknown): Promise<void> {
    return this.#call(call, () => this.#buffer.put(size, fill));
  }

  #call(call: string, write: () => Promise<void>): Promise<void> {
    try {
      return write();
    } catch (error) {
      return Promise.reject(located(error, call, this.#handle));
    }
  }
}

function refuse(value: unknown, wanted: string): never {
  throw new StorageError(
    'EINVAL',
    `the value must be ${wanted}, not ${inspect(value, { depth: -1, maxStringLength: 20 })}`,
  );
}
