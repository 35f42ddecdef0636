import { type Exchange, StorageError } from '@urlfs/core';
import type { Load } from './load.js';
import type { Subject } from './subject.js';

/** What `writeProperty` and `writeData` have prepared for the next load. */
export interface NextRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: Uint8Array;
}

/** The built-in way to load: through the file manager, and so from every backend. */
export async function readInto(load: Load, subject: Subject, request: NextRequest | undefined): Promise<void> {
  const { files, location } = subject;
  const exchange: Exchange = {
    ...request,
    responded: (response) => load.properties.addResponse(response),
    opened(info) {
      load.properties.add(info);
      load.expect(info.size ?? 0);
    },
  };
  try {
    for await (const chunk of files.createReadStream(location, { signal: load.signal, exchange })) {
      load.receive(chunk as Buffer);
    }
  } catch (error) {
    if (!(error instanceof StorageError && error.code === 'EISDIR') || request?.method) throw error;
    await listInto(load, subject);
  }
}

/** A name may hold any separator, so the names come as a JSON array. */
async function listInto(load: Load, { files, location }: Subject): Promise<void> {
  const names: string[] = [];
  for await (const { name } of files.list(location, { signal: load.signal })) names.push(name);
  load.properties.add({ type: 'directory', size: 0, version: undefined, contentType: 'application/json' });
  load.receive(Buffer.from(JSON.stringify(names.sort())));
}
