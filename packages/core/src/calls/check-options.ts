import { StorageError } from '../errors/storage-error.js';
import { optionMeantBy } from './misspelling.js';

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
const TYPE_OF = new Map(Object.entries(TYPES).flatMap(([type, names]) => names.map((name) => [name, type] as const)));

/** Options of `node:fs` that would do harm if they were quietly ignored. */
const FOREIGN = new Map(
  Object.entries({
    flag: 'use append(), or overwrite: false',
    flags: 'use append(), overwrite: false, or open()',
    start: 'use offset, or open() to write at a position',
    end: 'use length',
  }),
);

/** Refuses what would be misread, such as `'utf8'` for options, whose length would pass for that of a range. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid("the options must be an object, such as { encoding: 'utf-8' } or { mode: 0o600 }");
  }
  const given = options as Record<string, unknown>;
  for (const name in given) {
    if (given[name] === undefined) continue;
    const [type, advice] = [TYPE_OF.get(name), FOREIGN.get(name)];
    if (type && typeof given[name] !== type) throw invalid(`${name} must be a ${type}`);
    if (advice) throw invalid(`there is no option ${name}; ${advice}`);
    const meant = !type && optionMeantBy(name);
    if (meant) throw invalid(`there is no option ${JSON.stringify(name)}; write ${meant}`);
  }
  if (given.signal !== undefined && !(given.signal instanceof AbortSignal))
    throw invalid('signal must be an AbortSignal');
}

function invalid(reason: string): StorageError {
  return new StorageError('EINVAL', reason);
}
