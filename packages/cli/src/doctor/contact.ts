import { PerformanceObserver } from 'node:perf_hooks';
import type { Capabilities, FileInfo, StorageError } from '@urlfs/core';
import { type Blame, blameFor } from './blame.js';
import { asValue } from './finding.js';
import type { Subject } from './subject.js';

/** What came of the first look at a location. */
export interface Contact {
  readonly info?: FileInfo;
  readonly failure?: Blame & { readonly error: StorageError };
  readonly capabilities?: Capabilities;
  /** The address and port of the last connection that was accepted. A configuration file or a proxy may have chosen it. */
  readonly peer?: string;
}

/** Goes by the backend itself and opens no socket of its own, so it meets just what an application would. */
export async function makeContact(subject: Subject): Promise<Contact> {
  const { files, location, protocol, signal } = subject;
  const stopWatching = watchConnections();
  let capabilities: Capabilities | undefined;
  let info: FileInfo | undefined;
  let error: StorageError | undefined;
  try {
    // There this logs in and does no more, which tells trouble with the session from trouble with the path.
    if (protocol === 'sftp' || protocol === 'ftp') capabilities = await files.capabilities(location, { signal });
    info = await files.stat(location, { signal });
  } catch (thrown) {
    error = asValue(thrown);
  }
  const peer = stopWatching();
  const inside = capabilities !== undefined || protocol === 'local';
  const failure = error && { error, ...blameFor(error, { protocol, inside, connected: peer !== undefined }) };
  if (!failure || (failure.step === 'path' && failure.answered)) {
    capabilities ??= await files.capabilities(location, { signal }).catch((thrown: unknown) => void asValue(thrown));
  }
  return { info, failure, capabilities, peer };
}

function watchConnections(): () => string | undefined {
  const entries: object[] = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  observer.observe({ type: 'net' });
  return () => {
    const last = [...entries, ...observer.takeRecords()].at(-1) as
      { detail: { host: string; port: number } } | undefined;
    observer.disconnect();
    if (!last) return undefined;
    const { host, port } = last.detail;
    return `${host.includes(':') ? `[${host}]` : host}:${port}`;
  };
}
