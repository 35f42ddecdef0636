import type { Store } from './store.js';
import type { Traits } from './traits.js';

type Method = Exclude<keyof Store, 'traits' | 'classify' | 'close'>;
type Untyped = (...args: unknown[]) => unknown;

/** What core may know of a store before its code is loaded. */
export interface Outline<Name extends Method> {
  readonly traits: Partial<Traits>;
  readonly methods: readonly Name[];
}

/** A store with the methods of an outline. As the type of a literal, it has the compiler keep the two in step. */
export type Outlined<Of extends Outline<Method>> = Required<Pick<Store, 'traits' | Of['methods'][number]>> &
  Pick<Store, 'classify' | 'close'>;

const LISTINGS: readonly Method[] = ['list', 'listDeep', 'listUploads'];

/** A store whose code is loaded by its first call, so that a program parses only the protocols that it uses. */
export function storeOnDemand({ traits, methods }: Outline<Method>, load: () => Promise<Store>): Store {
  let loaded: Store | undefined;
  let loading: Promise<Store> | undefined;
  const store = (): Promise<Store> =>
    (loading ??= load().then(
      (result) => (loaded = result),
      (error: unknown) => {
        loading = undefined;
        throw error;
      },
    ));
  const forward = (name: Method): Untyped => {
    const invoke = (to: Store, args: unknown[]): unknown => (to[name] as Untyped)(...args);
    if (!LISTINGS.includes(name))
      return (...args) => (loaded ? invoke(loaded, args) : store().then((to) => invoke(to, args)));
    return async function* (...args) {
      yield* invoke(await store(), args) as AsyncIterable<unknown>;
    };
  };
  return {
    ...(Object.fromEntries(methods.map((name) => [name, forward(name)])) as unknown as Store),
    traits,
    classify: (error) => loaded?.classify?.(error),
    close: async () => (await loading?.catch(() => undefined))?.close?.(),
  };
}
