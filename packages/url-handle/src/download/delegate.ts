import type {
  AuthenticationChallenge,
  ChallengeAnswer,
  FileInfo,
  Location,
  PathLike,
  Redirect,
  RedirectAnswer,
} from '@urlfs/core';
import type { EncodingType } from '../decoding/encodings.js';
import type { URLDownload } from './url-download.js';

type Answer<T> = T | Promise<T>;

/** What the source says about the file, before any decoding. */
export interface DownloadResponse extends Partial<FileInfo> {
  /** After redirects, and free of secrets. */
  readonly url: string;
  /** One safe component. */
  readonly suggestedName: string;
  /** The next two are for HTTP. */
  readonly status?: number;
  header(name: string): string | undefined;
}

export interface DownloadResult {
  readonly location: Location;
  /** Describes the file that was written. */
  readonly info: FileInfo;
}

/**
 * The calls of a download, in their order. It waits for the answer to each question, and fails with whatever a call
 * throws. Nothing comes after `didFinish`, `didFail` or `cancel()`.
 */
export interface URLDownloadDelegate {
  didBegin?(download: URLDownload): unknown;
  /** Nothing or true follows the redirect, a URL goes there instead, and false fails the download. */
  willRedirect?(redirect: Redirect, download: URLDownload): Answer<RedirectAnswer>;
  /** Nothing tries the URL's own credential, once, and `null` goes on without any. */
  didReceiveChallenge?(challenge: AuthenticationChallenge, download: URLDownload): Answer<ChallengeAnswer>;
  /** If it comes again, the download has started over, and the data before counts for nothing. */
  didReceiveResponse?(response: DownloadResponse, download: URLDownload): unknown;
  /** Asked only if no destination is set. Give one, or call `setDestination`. */
  decideDestination?(suggestedName: string, download: URLDownload): Answer<PathLike | undefined>;
  /** Asked for each layer of encoding, the outermost first, until the answer is no. */
  shouldDecode?(type: EncodingType, download: URLDownload): Answer<boolean>;
  /** Tells the final name. The file appears there when it is whole. */
  didCreateDestination?(location: Location, download: URLDownload): unknown;
  /** That many bytes are there from an earlier download. */
  willResume?(offset: number, download: URLDownload): unknown;
  /** Counts the source's bytes, before any decoding. */
  didReceiveData?(length: number, download: URLDownload): unknown;
  didFinish?(result: DownloadResult, download: URLDownload): unknown;
  didFail?(error: Error, download: URLDownload): unknown;
}
