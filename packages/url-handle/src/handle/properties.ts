import type { ExchangeResponse, FileInfo } from '@urlfs/core';

/** What `stat` tells, and what an HTTP reply adds. Any other key is the name of a header or a subclass's own. */
export interface URLHandleProperties extends Partial<FileInfo> {
  status?: number;
  /** After redirects, without the query. */
  finalURL?: string;
  [key: string]: unknown;
}

const FROM_STAT: Record<keyof FileInfo, true> = {
  type: true,
  size: true,
  version: true,
  fileId: true,
  special: true,
  created: true,
  modified: true,
  accessed: true,
  mode: true,
  uid: true,
  gid: true,
  owner: true,
  group: true,
  linkCount: true,
  device: true,
  inode: true,
  contentType: true,
  cacheControl: true,
  contentDisposition: true,
  contentEncoding: true,
  storageClass: true,
  metadata: true,
};

export function comesFromStat(key: string): boolean {
  return Object.hasOwn(FROM_STAT, key);
}

/** What is known about one version of a resource. */
export class Properties {
  readonly #values = new Map<string, unknown>();
  #response: ExchangeResponse | undefined;

  add(values: Partial<FileInfo> | URLHandleProperties): this {
    for (const [key, value] of Object.entries(values)) this.#values.set(key, value);
    return this;
  }

  addResponse(response: ExchangeResponse): void {
    // A read that continues after a break is still the reply that it began as.
    if (response.status === 206 && this.#response) return;
    this.#response = response;
    this.add({ status: response.status, finalURL: response.url });
  }

  get(key: string): unknown {
    return this.#values.get(key) ?? (comesFromStat(key) ? undefined : this.#response?.header(key));
  }
}
