import { localBackend } from '@urlfs/backend-local';
import { memoryBackend } from '@urlfs/backend-memory';
import { FileManager } from '@urlfs/core';
import { onTestFinished } from 'vitest';

/** A manager with file: and mem:, closed when the test ends. */
export function manager(options = {}) {
  const files = new FileManager({
    ...options,
    backends: [localBackend(), memoryBackend(), ...(options.backends ?? [])],
  });
  onTestFinished(() => files.close());
  return files;
}

/** A root on a memory store whose methods `change` replaces. It passes for a remote store, so it has deadlines. */
export function misbehaving(change, options = {}) {
  const open = (endpoint) => {
    const store = memoryBackend().open(endpoint);
    const changes = change(store);
    return { ...store, ...changes, traits: { ...store.traits, local: false, ...changes.traits } };
  };
  const files = manager({ ...options, backends: [{ schemes: ['odd'], open }] });
  return { files, root: files.at('odd://store/') };
}

export const never = () => new Promise(() => undefined);

export function systemError(code) {
  return Object.assign(new Error(`${code} from the system`), { code });
}
