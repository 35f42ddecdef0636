import { LEADS_OUT } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { type ErrorCode, hasCode, StorageError } from '../errors/storage-error.js';

const STATUS_OF: Partial<Record<ErrorCode, Status>> = {
  ENOENT: 404,
  ENOTDIR: 404,
  EISDIR: 404,
  ELOOP: 404,
  EACCES: 404,
  EINVAL: 400,
  ENAMETOOLONG: 400,
};
const TEXTS = { 400: 'Bad Request', 404: 'Not Found', 405: 'Method Not Allowed' };

type Status = keyof typeof TEXTS;

/** It says nothing of the path or the store, and the same for what is missing as for what is out of reach. */
export function refusal({ method }: Request, status: Status): Response {
  const text = `${TEXTS[status]}\n`;
  const headers = {
    'content-type': 'text/plain; charset=utf-8',
    'content-length': String(text.length),
    'x-content-type-options': 'nosniff',
    ...(status === 405 && { allow: 'GET, HEAD' }),
  };
  return new Response(method === 'HEAD' ? null : text, { status, headers });
}

/** The status for an error that the name is to blame for. It throws any other. */
export function statusFor(error: unknown): Status {
  const status = error instanceof StorageError && STATUS_OF[error.code];
  if (!status) throw error;
  return status;
}

/** Whether an error with a code that a bad name could cause is the store's own: its rights, bucket or settings. */
export async function isStoresFault(item: Item, error: unknown): Promise<boolean> {
  if (hasCode(error, 'EACCES')) return !error.reason.endsWith(LEADS_OUT);
  if (!hasCode(error, 'ENOENT', 'EINVAL')) return false;
  const { address, roots } = item.place.scope;
  const root = address.storePath(roots.at(-1)?.names ?? []);
  const path = item.traits.directories === 'implicit' ? root.replace(/\/?$/, '/') : root;
  return item
    .call((call) => item.store.stat(path, call))
    .then(
      () => false,
      (failure: unknown) => hasCode(failure, error.code),
    );
}
