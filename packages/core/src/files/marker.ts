import type { Item } from '../calls/item.js';
import { childPath } from '../locations/store-path.js';
import { discard } from './delete.js';
import { OPEN_GATE, pump } from './pump.js';
import { temporaryName } from './temporary.js';

/** Puts an empty, hidden file in a directory for as long as `use` runs. */
export async function withMarker<T>(directory: Item, use: (name: string) => Promise<T>): Promise<T> {
  const name = temporaryName();
  const target = directory.at(childPath(directory.path, name));
  const request = { exclusive: false, flush: false, parentExists: true, preserve: {}, content: {} };
  try {
    await target.retrying(() => pump({ size: 0, chunks: [] }, { target, request, gate: OPEN_GATE, hidden: true }, {}));
    return await use(name);
  } finally {
    await discard(target);
  }
}
