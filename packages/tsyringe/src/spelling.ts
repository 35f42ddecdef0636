import { StorageError } from '@urlfs/core';

const URL_START = /^[a-z][a-z0-9+.-]+:\/\//i;
/** Two slashes in front are rather a URL that has lost its scheme. */
const PATH_START = /^(\/(?!\/)|\.\.?([\\/]|$)|[a-z]:[\\/]|\\\\)/i;

const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'it is empty; give a URL or a path'],
  [/^\s|\s$|\p{Cc}/u, 'it has white space around it, or a control character in it; remove that'],
  [/^["'`‘“]|["'`’”]$/, 'it begins or ends with a quote, which is then part of the value; remove that'],
  [/\$[{(]|\{\{/, 'it holds a placeholder that nothing has filled in; in a URL, write a real $ as %24 and { as %7B'],
  [/^~/, 'only a shell expands ~; give the whole path'],
  [/^[a-z][a-z0-9+.-]+:(?!\/\/)/i, 'a URL has :// after its scheme, as in s3://bucket or mem://name'],
];

/**
 * To `at()`, whatever is no URL is a local path, so after a slip the files would quietly pile up on the local disk.
 * Here a path must look like one. No complaint quotes the text.
 */
export function checkSpelling(text: string): void {
  const [, complaint] = MISTAKES.find(([pattern]) => pattern.test(text)) ?? [];
  if (complaint) throw new StorageError('EINVAL', complaint);
  if (URL_START.test(text) || PATH_START.test(text)) return;
  throw new StorageError(
    'EINVAL',
    'it is neither a URL, which begins with scheme://, nor a path that begins with / or ./',
  );
}
