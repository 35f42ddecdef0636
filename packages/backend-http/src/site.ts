import type { Endpoint } from '@urlfs/core';
import type { Session } from './network/session.js';
import { Discovery } from './webdav/discovery.js';

/** One origin, as one root reaches it. */
export class Site {
  readonly session: Session;
  readonly discovery: Discovery;
  readonly #endpoint: Endpoint;
  #hasQuery: boolean | undefined;

  constructor(endpoint: Endpoint, session: Session) {
    this.#endpoint = endpoint;
    this.session = session;
    this.discovery = new Discovery(this);
  }

  get host(): string {
    return this.#endpoint.host;
  }

  /** Whether URLs carry a query. That may be a signature, which holds for one method and one path. */
  get hasQuery(): boolean {
    return (this.#hasQuery ??= this.url('/').search !== '');
  }

  url(path: string): URL {
    return new URL(this.#endpoint.href(path));
  }
}
