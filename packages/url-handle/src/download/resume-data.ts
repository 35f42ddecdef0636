import { type FileManager, type Location, type PathLike, StorageError } from '@urlfs/core';
import { type Encoding, encodingOfType, type EncodingType } from '../decoding/encodings.js';
import type { ResumeOptions } from './options.js';

const VERSION = 1;
const ENDS = ['source', 'destination'] as const;
type End = (typeof ENDS)[number];

/** Plain JSON without secrets. How far the download got is kept beside its destination, so this never goes stale. */
export interface ResumeData {
  readonly version: 1;
  readonly source: string;
  readonly destination: string;
  readonly allowOverwrite: boolean;
  /** The ends whose URL is not the whole truth, as after a password, a signature or `at()`. */
  readonly incomplete: readonly End[];
  /** What is to be decoded once all has arrived, the outermost first. Absent if there is nothing. */
  readonly decode?: readonly EncodingType[];
}

export function resumeDataFor(
  files: FileManager,
  ends: Record<End, Location>,
  allowOverwrite: boolean,
  encodings: readonly Encoding[],
): ResumeData {
  const incomplete = ENDS.filter((end) => !isToldByURL(files, ends[end]));
  return {
    version: VERSION,
    source: ends.source.url,
    destination: ends.destination.url,
    allowOverwrite,
    incomplete,
    ...(encodings.length > 0 && { decode: encodings.map(({ type }) => type) }),
  };
}

/** What a download needs to go on, from resume data or its JSON text. */
export function readResumeData(
  given: unknown,
  files: FileManager,
  options: ResumeOptions,
): Record<End, PathLike> & { allowOverwrite: boolean; encodings?: Encoding[] } {
  const data = checked(typeof given === 'string' ? parsed(given) : given);
  const locate = (end: End): Location => {
    if (options[end] === undefined && data.incomplete.includes(end)) {
      throw failure(
        'EINVAL',
        `resume data holds no password, query or root, and its ${end} had one; pass ${end} again`,
      );
    }
    const location = files.locate(options[end] ?? data[end]);
    if (location.url === data[end]) return location;
    if (options[end] === undefined) throw failure('EFORMAT', `the ${end} in the resume data is no URL of this manager`);
    throw failure('EINVAL', `the resume data is for another ${end} than ${location.url}`);
  };
  const encodings = data.decode?.map((type) => encodingOfType(type) as Encoding);
  return {
    source: locate('source'),
    destination: locate('destination'),
    allowOverwrite: data.allowOverwrite,
    encodings,
  };
}

function isToldByURL(files: FileManager, location: Location): boolean {
  try {
    return files.locate(location.url).equals(location);
  } catch {
    return false;
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw failure('EFORMAT', 'the resume data is not JSON; start the download anew');
  }
}

function checked(value: unknown): ResumeData {
  const {
    version,
    source,
    destination,
    allowOverwrite,
    incomplete,
    decode = [],
  } = Object(value) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) {
    throw failure('ENOTSUP', `the resume data has the format ${version}; upgrade urlfs, or start the download anew`);
  }
  const sound =
    version === VERSION &&
    typeof source === 'string' &&
    typeof destination === 'string' &&
    typeof allowOverwrite === 'boolean' &&
    Array.isArray(incomplete) &&
    incomplete.every((end) => ENDS.includes(end as End)) &&
    Array.isArray(decode) &&
    decode.every((type) => typeof type === 'string' && encodingOfType(type));
  if (!sound) throw failure('EFORMAT', 'this is not the resume data of a download; start the download anew');
  return value as ResumeData;
}

function failure(code: 'EINVAL' | 'EFORMAT' | 'ENOTSUP', reason: string): StorageError {
  return new StorageError(code, reason, { operation: 'resume' });
}
