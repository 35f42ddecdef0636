import type { Backend, RootOptions } from '@urlfs/core';

export interface BackendUnderTest {
  /** Makes the backend, once for each test. */
  backend(): Backend;
  /** The URL of a directory that the suite may fill. It is asked for when the tests run, so a hook can start a server. */
  root(): string;
  /** Given to `at()` with that URL. */
  options?(): RootOptions;
  /** Names that the server cannot hold. The suite checks that they are refused, and otherwise does without them. */
  refusedNames?: RegExp;
  /** For a backend that cannot write: stores a file, and its parents, at a path below the root. */
  put?(path: string, bytes: Uint8Array): Promise<void>;
}

/**
 * Declares the conformance suite in the current Vitest file. Await it at the top level. The suite runs twice: on the
 * backend as it is, and with its optional methods switched off, so that core's fallbacks do the work.
 */
export async function describeBackend(name: string, subject: BackendUnderTest): Promise<void> {
  // Loaded on use, so that the rest of this package works without Vitest.
  const { declareSuite } = await import('./suite.js');
  declareSuite(name, subject);
}
