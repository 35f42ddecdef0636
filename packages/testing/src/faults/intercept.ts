import { setTimeout as sleep } from 'node:timers/promises';
import type { Backend, Call, Range, Reader, Store, Writer } from '@urlfs/core';

export interface StoreCall {
  readonly method: string;
  readonly paths: readonly string[];
}

/** Decides what happens to calls. */
export interface Interceptor {
  before(call: StoreCall): { delay: number; error: Error | undefined };
  /** Asked as the bytes from `start` to `end` of a file are about to pass. */
  within(call: StoreCall, start: number, end: number): { byte: number; error: Error } | undefined;
}

type Method = (...args: unknown[]) => unknown;

/** They ask nothing of the server. */
const UNTOUCHED = new Set(['classify', 'close']);

export function interceptBackend(backend: Backend, interceptor: Interceptor): Backend {
  const wrapped = new WeakMap<Store, Store>();

  // Methods are known by the shape of what they take and give, so that those of a later release are covered too.
  function wrap(store: Store): Store {
    const wrapper =
      wrapped.get(store) ?? mapMethods(store, (name, run) => (UNTOUCHED.has(name) ? run : guard(name, run)));
    wrapped.set(store, wrapper);
    return wrapper;
  }

  function guard(method: string, run: Method): Method {
    return (...args) => {
      const call = { method, paths: args.filter((arg) => typeof arg === 'string') };
      const { signal } = (args.at(-1) ?? {}) as Partial<Call>;
      const { offset = 0 } = (args[1] ?? {}) as Partial<Range>;
      const follow = (result: unknown): unknown => {
        if (method === 'negotiate') return wrap(result as Store);
        if (has<Reader>(result, 'chunks')) return breakingReader(result, offset, call, interceptor);
        return has<Writer>(result, 'commit') ? breakingWriter(result, offset, call, interceptor, signal) : result;
      };
      return admit(interceptor, call, signal, () => {
        const result = run(...args);
        return has<Promise<unknown>>(result, 'then') ? result.then(follow) : result;
      });
    };
  }

  return mapMethods(backend, (name, run) => (name === 'open' ? (endpoint) => wrap(run(endpoint) as Store) : run));
}

/** A method that is held back may be one that gives a promise or a listing, so its result is then both. */
function admit(
  interceptor: Interceptor,
  call: StoreCall,
  signal: AbortSignal | undefined,
  run: () => unknown,
): unknown {
  const { delay, error } = interceptor.before(call);
  if (delay === 0 && !error) return run();
  const result = (async () => {
    if (delay > 0) await sleep(delay, undefined, { signal }).catch(() => signal?.throwIfAborted());
    if (error) throw error;
    return run();
  })();
  // A listing may never be read.
  result.catch(() => undefined);
  return Object.assign(result, {
    async *[Symbol.asyncIterator]() {
      yield* (await result) as AsyncIterable<unknown>;
    },
  });
}

function breakingReader(reader: Reader, position: number, call: StoreCall, interceptor: Interceptor): Reader {
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of reader.chunks) {
      const fault = interceptor.within(call, position, position + chunk.length);
      if (fault) {
        if (fault.byte > position) yield chunk.subarray(0, fault.byte - position);
        throw fault.error;
      }
      position += chunk.length;
      yield chunk;
    }
  }
  return mapMethods(reader, (_, run) => run, { chunks: chunks() });
}

function breakingWriter(
  writer: Writer,
  position: number,
  call: StoreCall,
  interceptor: Interceptor,
  signal: AbortSignal | undefined,
): Writer {
  async function write(chunk: Uint8Array): Promise<void> {
    const fault = interceptor.within(call, position, position + chunk.length);
    if (fault) {
      if (fault.byte > position) await writer.write(chunk.subarray(0, fault.byte - position));
      throw fault.error;
    }
    position += chunk.length;
    await writer.write(chunk);
  }
  const commit = (): unknown => admit(interceptor, { ...call, method: 'commit' }, signal, () => writer.commit());
  return mapMethods(writer, (_, run) => run, { write, commit });
}

function has<T>(value: unknown, key: keyof T): value is T {
  return typeof value === 'object' && value !== null && key in value;
}

/** Works on instances with private fields too, which spreading or inheriting would not. */
function mapMethods<T extends object>(original: T, map: (name: string, run: Method) => Method, changes = {}): T {
  return new Proxy({} as T, {
    has: (_, key) => key in original,
    get(_, key) {
      if (Object.hasOwn(changes, key)) return Reflect.get(changes, key) as unknown;
      const value: unknown = Reflect.get(original, key);
      if (typeof value !== 'function' || key in Object.prototype) return value;
      return typeof key === 'string' ? map(key, (value as Method).bind(original)) : (value as Method).bind(original);
    },
  });
}
