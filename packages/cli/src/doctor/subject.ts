import { type FileManager, type Location, StorageError } from '@urlfs/core';

const PROTOCOLS: Readonly<Record<string, Protocol>> = {
  file: 'local',
  mem: 'local',
  s3: 's3',
  sftp: 'sftp',
  ftp: 'ftp',
  ftps: 'ftp',
  ftpes: 'ftp',
  http: 'http',
  https: 'http',
};

/** Of an `other` backend, the doctor knows only what its calls give. */
export type Protocol = 'local' | 's3' | 'sftp' | 'ftp' | 'http' | 'other';

/** The location that is examined, and the means to do so. */
export interface Subject {
  readonly files: FileManager;
  readonly signal: AbortSignal;
  /** As it was typed, with its secrets. */
  readonly operand: string;
  readonly location: Location;
  readonly scheme: string;
  readonly protocol: Protocol;
  /** The settings in the URL's query. */
  readonly settings: URLSearchParams;
}

export function subjectOf(files: FileManager, operand: string, signal: AbortSignal): Subject {
  if (isMistypedURL(operand)) {
    const reason = 'this is a local path, but looks like a URL; begin a URL with scheme://, and such a path with ./';
    throw new StorageError('EINVAL', `${reason}, without quotes or white space in front`);
  }
  if (/^~([\\/]|$)/.test(operand)) {
    throw new StorageError(
      'EINVAL',
      'only a shell expands ~; give the whole path, or ./~ for a directory of that name',
    );
  }
  const location = files.locate(operand);
  const [, scheme = '', query] = /^([^:]*)[^?]*(.*)$/s.exec(location.url) ?? [];
  const protocol = PROTOCOLS[scheme] ?? 'other';
  return { files, signal, operand, location, scheme, protocol, settings: new URLSearchParams(query) };
}

/** Printed as a path, it would show its password. */
function isMistypedURL(operand: string): boolean {
  const plainlyURLOrPath = /^([a-z][a-z\d+.-]+:\/\/|\.|\/(?!\/)|[a-z]:[\\/])/i.test(operand);
  return !plainlyURLOrPath && /[:?]|\/\//.test(operand);
}
