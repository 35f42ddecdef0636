import {
  type CallOptions,
  type FileInfo,
  FileManager,
  type Location,
  StorageError,
  type WriteOptions,
} from '@urlfs/core';
import { checkLocation, checkOptions } from '../checks.js';
import { located } from '../errors.js';
import { writeBinary } from './binary-writer.js';
import { Allowance, DEFAULT_MAX_SIZE, tooLarge } from './limits.js';
import { type Encodings, parse } from './parse.js';
import type { PropertyListValue } from './values.js';
import { writeXml } from './xml-writer.js';

export interface ReadPropertyListOptions extends CallOptions, Encodings {
  /** The most bytes of the file, and of the values that it unfolds to. The default is 16 MiB. */
  maxSize?: number;
}

export interface WritePropertyListOptions extends Omit<WriteOptions, 'encoding' | 'byteOrderMark' | 'lossy' | 'size'> {
  /** The default is `xml`. */
  format?: 'xml' | 'binary';
}

/** Reads XML, binary or OpenStep text, told apart by content. */
export async function readPropertyList(
  location: Location,
  options: ReadPropertyListOptions = {},
): Promise<PropertyListValue> {
  checkLocation(location, 'readPropertyList');
  checkOptions(options, 'readPropertyList');
  const { maxSize = DEFAULT_MAX_SIZE, encoding, fallbackEncoding, signal } = options;
  try {
    if (!(Number.isSafeInteger(maxSize) || maxSize === Infinity) || maxSize < 1) {
      throw new StorageError('EINVAL', 'maxSize must be a whole number of bytes, 1 or more');
    }
    const bytes = await readUpTo(location, maxSize, signal);
    return await parse(bytes, { encoding, fallbackEncoding }, new Allowance(maxSize));
  } catch (error) {
    throw located(error, 'readPropertyList', location);
  }
}

/** Replaces the file atomically. A value that a property list cannot hold is `EINVAL`, and nothing is written. */
export async function writePropertyList(
  location: Location,
  value: unknown,
  options: WritePropertyListOptions = {},
): Promise<FileInfo> {
  checkLocation(location, 'writePropertyList');
  checkOptions(options, 'writePropertyList');
  const { format = 'xml', atomic = true, ...rest } = options;
  try {
    if (format !== 'xml' && format !== 'binary') throw new StorageError('EINVAL', "format must be 'xml' or 'binary'");
    return await new FileManager().write(location, format === 'xml' ? writeXml(value) : writeBinary(value), {
      ...rest,
      atomic,
    });
  } catch (error) {
    throw located(error, 'writePropertyList', location);
  }
}

/** Not as a range, which some servers refuse. */
async function readUpTo(location: Location, maxSize: number, signal: AbortSignal | undefined): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of new FileManager().createReadStream(location, { signal }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxSize) throw tooLarge('the file has', maxSize);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
