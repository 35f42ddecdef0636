import type { S3Credentials } from '../options.js';

export interface CredentialSource {
  (): Promise<S3Credentials>;
  /** Is told of keys that have expired before their time. */
  readonly invalidate?: (rejected: Pick<S3Credentials, 'accessKeyId'>) => void;
}

const RENEWAL_MARGIN = 5 * 60_000;

/** Asks once for all who wait, and again only when the keys are about to expire. */
export function remembering(ask: () => Promise<S3Credentials>): CredentialSource {
  let known: S3Credentials | undefined;
  let asking: Promise<S3Credentials> | undefined;
  const source = async (): Promise<S3Credentials> => {
    if (known && Number(known.expiration ?? Infinity) - Date.now() >= RENEWAL_MARGIN) return known;
    return (known = await (asking ??= ask().finally(() => (asking = undefined))));
  };
  const invalidate: CredentialSource['invalidate'] = ({ accessKeyId }) => {
    if (known?.accessKeyId === accessKeyId) known = undefined;
  };
  return Object.assign(source, { invalidate });
}
