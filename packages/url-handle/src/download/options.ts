import { type CallOptions, type FileManager, type PathLike, StorageError } from '@urlfs/core';
import type { URLDownloadDelegate } from './delegate.js';
import type { DestinationOptions } from './destination.js';

export interface URLDownloadOptions extends CallOptions, DestinationOptions {
  /** Gives strings and URLs their meaning. A `Location` needs none. */
  files?: FileManager;
  delegate?: URLDownloadDelegate;
  /** The same as a first call of `setDestination`. */
  destination?: PathLike;
  deletesFileUponFailure?: boolean;
  /** The answer to `shouldDecode` if the delegate has none. The default is false. */
  decode?: boolean;
  /** The most bytes that decoding may give. The default is 256 MiB, or 200 times those received if that is more. */
  maxDecodedSize?: number;
}

export interface ResumeOptions extends Pick<URLDownloadOptions, 'files' | 'delegate' | 'signal' | 'maxDecodedSize'> {
  /** The same source and destination once more, where the resume data has had to leave something out of them. */
  source?: PathLike;
  destination?: PathLike;
}

export function checkOptions(options: URLDownloadOptions): void {
  const invalid = (reason: string): StorageError => new StorageError('EINVAL', reason, { operation: 'download' });
  if (typeof options !== 'object' || options === null || options instanceof URL) {
    throw invalid('the options must be an object, such as { destination }');
  }
  const { signal, maxDecodedSize = 0 } = options;
  const wrong = (['allowOverwrite', 'deletesFileUponFailure', 'decode'] as const).find(
    (name) => typeof (options[name] ?? true) !== 'boolean',
  );
  if (wrong) throw invalid(`${wrong} must be true or false`);
  if (!(typeof maxDecodedSize === 'number' && maxDecodedSize >= 0))
    throw invalid('maxDecodedSize must be a number of bytes, 0 or more');
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw invalid('signal must be an AbortSignal');
}
