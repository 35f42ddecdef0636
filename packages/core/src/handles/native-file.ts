import type { OpenRequest } from '../backend/open-file.js';
import type { Item } from '../calls/item.js';
import { withParents } from '../directories/mkdir.js';
import { explainCreation } from '../errors/explain.js';
import { asBuffer, type RandomAccess } from './medium.js';

export async function openNative(item: Item, request: OpenRequest): Promise<RandomAccess> {
  const open = item.method('open');
  const attempt = async (): ReturnType<typeof open> => {
    const { opened, call } = await item.open(
      (call) => open(item.path, request, call),
      (late, cleanup) => late.close(cleanup),
      { conditional: request.exclusive },
    );
    call.end();
    return opened;
  };
  const file = await (request.create ? withParents(item, false, attempt) : attempt()).catch(async (error: unknown) => {
    throw await explainCreation(item, error, request.exclusive);
  });
  return {
    read: async (position, length) => asBuffer(await item.callOnce((call) => file.read(position, length, call))),
    write: (position, bytes) => item.callOnce((call) => file.write(position, bytes, call)),
    size: () => item.callOnce((call) => file.size(call)),
    truncate: (size) => item.callOnce((call) => file.truncate(size, call)),
    sync: () => item.callOnce((call) => file.sync(call)),
    close: () => item.uncancellable.callOnce((call) => file.close(call)),
    abort: () => item.forCleanup.callOnce((call) => file.close(call)).catch(() => undefined),
  };
}
