import { localBackend } from '@urlfs/backend-local';
import { memoryBackend } from '@urlfs/backend-memory';
import { FileHandle, FileManager, TextEncoding } from '@urlfs/core';
import { onTestFinished } from 'vitest';

/** A root in memory, closed when the test ends. With `change`, its store has some methods replaced. */
export function memoryRoot(change = () => ({})) {
  const open = (endpoint) => {
    const store = memoryBackend().open(endpoint);
    return { ...store, ...change(store) };
  };
  const files = new FileManager({ backends: [localBackend(), { schemes: ['test'], open }], retries: 0 });
  onTestFinished(() => files.close());
  return files.at('test://store/');
}

/** A store that cannot write in place, like S3. */
export const heldRoot = () => memoryRoot(() => ({ open: undefined }));

export async function encoded(text, name) {
  return (await TextEncoding.named(name)).encode(text);
}

/** A pipe that brings the bytes in pieces of `size`, and then ends. */
export function trickle(bytes, size) {
  let at = 0;
  return FileHandle.from({
    name: 'trickle',
    read: async () => bytes.subarray(at, (at += size)),
    close: async () => {},
  });
}

/** A socket whose other end is the test. `send('')` ends it. */
export function liveSocket() {
  const queue = [];
  const written = [];
  let wake = () => {};
  const handle = FileHandle.from({
    name: 'socket',
    async read() {
      while (queue.length === 0) await new Promise((resolve) => (wake = resolve));
      return queue[0].length > 0 ? queue.shift() : queue[0];
    },
    write: async (bytes) => void written.push(Buffer.from(bytes)),
    close: async () => {},
  });
  const send = (data) => {
    queue.push(Buffer.from(data));
    wake();
  };
  return { handle, send, received: () => Buffer.concat(written) };
}
