import type { Backend, Store } from '@urlfs/core';

/** The backend without anything that core can do in its place. */
export function stripped(backend: Backend): Backend {
  return overriding(backend, { open: (endpoint) => strippedStore(backend.open(endpoint)) });
}

function strippedStore(store: Store): Store {
  const rename = store.rename?.bind(store);
  const negotiate = store.negotiate?.bind(store);
  return overriding(store, {
    traits: { ...store.traits, renameReplaces: false },
    open: undefined,
    append: undefined,
    access: undefined,
    copy: undefined,
    listDeep: undefined,
    deleteTree: undefined,
    watch: undefined,
    // Staging has no substitute for renaming. All else is declined, as between two devices.
    rename: rename && (async (from, to, ...rest) => `${from}${to}`.includes('/.urlfs-') && rename(from, to, ...rest)),
    negotiate: negotiate && (async (path, call) => strippedStore(await negotiate(path, call))),
  });
}

/** Works on instances with private fields too, which spreading or inheriting would not. */
function overriding<T extends object>(original: T, changes: Partial<T>): T {
  return new Proxy({} as T, {
    get(_, key) {
      const value: unknown = Reflect.get(key in changes ? changes : original, key);
      return typeof value === 'function' ? (value.bind(original) as unknown) : value;
    },
  });
}
