import type { FileInfo } from './file-info.js';

/**
 * Lets the caller of a read take part in its requests. A backend ignores what its protocol does not have. One exchange
 * serves one read, with its retries: each question is asked once, and the read waits for the answer without a deadline.
 */
export interface Exchange {
  /** In place of GET. A request that may change something is never repeated, so none of its failures is retried. */
  readonly method?: string;
  /** On top of those of the root. Like them, they go to no other origin. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;

  /** Decides on a redirect: nothing or true follows it, a URL goes there instead, and false fails with `EACCES`. */
  redirect?(redirect: Redirect): RedirectAnswer | Promise<RedirectAnswer>;

  /** Answers a demand for a login. Nothing tries the root's own credential, once, and `null` goes on without any. */
  authenticate?(challenge: AuthenticationChallenge): ChallengeAnswer | Promise<ChallengeAnswer>;

  /** Told about the reply that ends a request, after redirects and logins, also if it reports a failure. */
  responded?(response: ExchangeResponse): void;

  /** Told by core about the file, before its first byte, whenever a read of it starts. The read waits. */
  opened?(info: Partial<FileInfo>): void | Promise<void>;
}

export interface Redirect {
  readonly status: number;
  /** Where it leads, without the query, which may be a secret. */
  readonly url: string;
  /** A copy of the whole URL. */
  fullURL(): URL;
}

export type RedirectAnswer = boolean | string | URL | undefined;

export interface AuthenticationChallenge {
  /** Who asks. After a redirect that may be someone other than the origin that was addressed. */
  readonly origin: string;
  /** The ways to log in that are on offer, in lower case, such as `basic` and `digest`. */
  readonly schemes: readonly string[];
  readonly realm: string | undefined;
  /** How many credentials have been refused so far. */
  readonly failureCount: number;
  /** The credential of the URL or root, if it is meant for this origin. */
  readonly proposedCredential: ProposedCredential | undefined;
}

export type Credential = { readonly username: string; readonly password: string } | { readonly token: string };

/** Stands for a credential without showing its secret. Answer with this very object to use it. */
export interface ProposedCredential {
  readonly username: string | undefined;
}

export type ChallengeAnswer = Credential | ProposedCredential | null | undefined;

export interface ExchangeResponse {
  readonly status: number;
  /** The URL that answered, without its query. */
  readonly url: string;
  /** Repeated headers are joined by commas. */
  header(name: string): string | undefined;
}
