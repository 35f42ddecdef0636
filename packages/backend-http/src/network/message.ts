import type { Conversation } from './conversation.js';

export interface Request {
  readonly method: string;
  readonly url: URL;
  /** Names are lower case. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** A stream can be sent only once. The memory of each chunk is free again when the next is asked for. */
  readonly body?: Uint8Array | AsyncIterable<Uint8Array>;
  /** Present if the caller of a read takes part in this request. */
  readonly conversation?: Conversation;
}

/** Holds its connection until `body` has been read to the end, or `discard` or `close` is called. */
export interface Reply {
  /** The request that it answers: after redirects, the last. */
  readonly request: Request;
  readonly status: number;
  /** Takes a lower-case name. Repeated headers are joined by commas. */
  header(name: string): string | undefined;
  readonly body: AsyncIterable<Uint8Array>;
  /** In place of `body`, for one who is done with each chunk when it asks for the next. */
  borrowBody(): AsyncIterable<Uint8Array>;
  /** Skips the body, and saves the connection if that is quick. It never rejects. */
  discard(): Promise<void>;
  /** Drops what is left of the body. */
  close(): void;
}

export function isSuccess({ status }: Pick<Reply, 'status'>): boolean {
  return status >= 200 && status < 300;
}

/** Whether the request leaves the server as it was. */
export function isSafe({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD' || method === 'OPTIONS' || method === 'PROPFIND';
}

export function isReplayable({ body }: Request): boolean {
  return body === undefined || body instanceof Uint8Array;
}

/** The path and the query, as the request line has them. */
export function targetOf({ url }: Request): string {
  return url.pathname + url.search;
}
