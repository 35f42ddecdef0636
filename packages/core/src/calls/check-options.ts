import { StorageError } from '../errors/storage-error.js';

const TYPES = {
  boolean: [
    'atomic',
    'byteOrderMark',
    'caseSensitive',
    'checksum',
    'delete',
    'dot',
    'dryRun',
    'durable',
    'followLinks',
    'force',
    'lossy',
    'overwrite',
    'recursive',
    'resume',
    'verify',
  ],
  string: ['encoding', 'fallbackEncoding'],
  function: ['onChange', 'onEncoding', 'onError', 'onProgress', 'onStart'],
};

/** Options of `node:fs` that would do harm if they were quietly ignored. */
const FOREIGN = {
  flag: 'use append(), or overwrite: false',
  flags: 'use append(), overwrite: false, or open()',
  start: 'use offset, or open() to write at a position',
  end: 'use length',
};

/** Refuses what would be misread, such as `'utf8'` for options, whose length would pass for that of a range. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid("the options must be an object, such as { encoding: 'utf-8' } or { mode: 0o600 }");
  }
  const given = options as Record<string, unknown>;
  for (const [type, names] of Object.entries(TYPES)) {
    const wrong = names.find((name) => given[name] !== undefined && typeof given[name] !== type);
    if (wrong) throw invalid(`${wrong} must be a ${type}`);
  }
  for (const [name, advice] of Object.entries(FOREIGN)) {
    if (given[name] !== undefined) throw invalid(`there is no option ${name}; ${advice}`);
  }
  if (given.signal !== undefined && !(given.signal instanceof AbortSignal))
    throw invalid('signal must be an AbortSignal');
}

function invalid(reason: string): StorageError {
  return new StorageError('EINVAL', reason);
}
