import { forBrowsing, forChanging } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { checkFileName } from '../files/write-options.js';
import { checkPresentation, dispositionOf } from './presentation.js';

export interface SignedURLOptions extends CallOptions {
  /** The one method that the URL allows. The default is `GET`. */
  method?: 'GET' | 'PUT';
  /** The default is 900. */
  expiresInSeconds?: number;
  /** For `PUT`, the type that the upload must declare. For `GET`, the type to send in place of the stored one. */
  contentType?: string;
  /** For `GET`: has a browser save the file, under this name. It may be any text, also an end user's. */
  downloadName?: string;
}

export async function signedURL(named: Item, options: SignedURLOptions): Promise<string> {
  const { method = 'GET', expiresInSeconds = 900, contentType, downloadName } = options;
  if (!['GET', 'PUT'].includes(method)) throw named.error('EINVAL', 'method must be "GET" or "PUT"');
  if (!Number.isSafeInteger(expiresInSeconds) || expiresInSeconds < 1) {
    throw named.error('EINVAL', 'expiresInSeconds must be a whole number, 1 or more');
  }
  if (method === 'PUT' && downloadName !== undefined) throw named.error('EINVAL', 'downloadName goes only with GET');
  checkPresentation(named, options);
  checkFileName(named);
  const item = await (method === 'PUT' ? forChanging : forBrowsing)(named, { follow: true });
  const sign = item.store.signedURL?.bind(item.store);
  if (!sign) throw item.error('ENOTSUP', 'this store cannot sign URLs; serve the file with respond()');
  const contentDisposition = downloadName && dispositionOf('attachment', downloadName);
  return item.call((call) => sign(item.path, { method, expiresInSeconds, contentType, contentDisposition }, call));
}
