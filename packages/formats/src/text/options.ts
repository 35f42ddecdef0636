import { type DecodeOptions, type EncodeOptions, type OpenMode, type OpenOptions, StorageError } from '@urlfs/core';

export interface TextFileOptions extends DecodeOptions, EncodeOptions {
  /** For reading and printing. Without it the file's own encoding is detected, and an empty file gets UTF-8. */
  encoding?: string;
  /** The most bytes in a line, without its separator. A longer one is `EFBIG`. The default is 64 MiB. */
  maxLineLength?: number;
}

export interface TextFileOpenOptions extends TextFileOptions, OpenOptions {}

const PERL_MODES = { '<': 'r', '>': 'w', '>>': 'a', '<+': 'r+', '>+': 'w+', '<<+': 'a+' } as const;

/** A mode of `FileManager.open`, or one in the manner of Perl. */
export type TextFileMode = OpenMode | keyof typeof PERL_MODES;

export function openModeOf(mode: TextFileMode): OpenMode {
  if (Object.hasOwn(PERL_MODES, mode)) return PERL_MODES[mode as keyof typeof PERL_MODES];
  if (/^(r|[wa]x?)\+?$/.test(mode)) return mode as OpenMode;
  const modes = `r, r+, w, w+, wx, wx+, a, a+, ax, ax+, ${Object.keys(PERL_MODES).join(', ')}`;
  throw new StorageError('EINVAL', `the mode must be one of ${modes}`);
}

export function maxLineLengthOf({ maxLineLength = 64 * 1024 * 1024 }: TextFileOptions): number {
  if (maxLineLength === Infinity || (Number.isInteger(maxLineLength) && maxLineLength > 0)) return maxLineLength;
  throw new StorageError('EINVAL', 'maxLineLength must be a whole number of bytes, 1 or more');
}
