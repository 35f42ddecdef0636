import { type Backend, type ErrorCode, StorageError } from '@urlfs/core';
import { type Interceptor, interceptBackend, type StoreCall } from './intercept.js';

/** Picks calls. What is left out matches all. */
export interface CallFilter {
  /** A method of `Store`, or `commit` for the end of a write. */
  method?: string;
  /** One of the call's paths on the store: the whole of it, its last names, or a pattern. */
  path?: string | RegExp;
}

export interface Failure extends CallFilter {
  /** Which of the matching calls, from now on, is the first to fail. The default is 1. */
  nth?: number;
  /** How many fail in a row. The default is 1, and `Infinity` is for good. */
  times?: number;
  /** The default is `EIO`. `ECONNECTION` and `ETIMEDOUT` are transient, so core may try again. */
  error?: ErrorCode | Error;
}

/** Makes backends fail or lag on demand, and counts their calls. Each rule gives a function that removes it. */
export class Faults {
  readonly #calls: StoreCall[] = [];
  readonly #failures = new Set<Rule>();
  readonly #breaks = new Set<Rule & { byte: number }>();
  readonly #delays = new Set<CallFilter & { milliseconds: number }>();

  /** The same backend, with the same capabilities, subject to these faults. */
  wrap(backend: Backend): Backend {
    return interceptBackend(backend, this.#interceptor);
  }

  /** Fails a call before it reaches the store. */
  fail(failure: Failure = {}): () => void {
    return adding(this.#failures, ruleOf(failure));
  }

  /** Fails a read or write that gets to this offset of its file, once the bytes before it have passed. */
  failAtByte(byte: number, failure: Failure = {}): () => void {
    return adding(this.#breaks, { ...ruleOf(failure), byte: checked('byte', byte, 0) });
  }

  /** Holds each matching call back. The time counts as the store's silence, and a cancel ends it. */
  delay(milliseconds: number, filter: CallFilter = {}): () => void {
    return adding(this.#delays, { ...filter, milliseconds: checked('milliseconds', milliseconds, 0, 2 ** 31 - 1) });
  }

  /** How many calls have matched so far, failed ones included. */
  count(filter: CallFilter = {}): number {
    return this.#calls.filter((call) => matches(filter, call)).length;
  }

  /** Removes all rules, and forgets the calls. */
  reset(): void {
    this.#calls.length = 0;
    for (const rules of [this.#failures, this.#breaks, this.#delays]) rules.clear();
  }

  readonly #interceptor: Interceptor = {
    before: (call) => {
      this.#calls.push(call);
      const [error] = matching(this.#failures, call).flatMap((rule) => rule.strike() ?? []);
      return { error, delay: matching(this.#delays, call).reduce((sum, rule) => sum + rule.milliseconds, 0) };
    },
    within: (call, start, end) => {
      const reached = matching(this.#breaks, call).filter(({ byte }) => start <= byte && byte < end);
      for (const { byte, strike } of reached.sort((a, b) => a.byte - b.byte)) {
        const error = strike();
        if (error) return { byte, error };
      }
      return undefined;
    },
  };
}

interface Rule extends CallFilter {
  /** Counts one match, and gives the error if its turn has come. */
  readonly strike: () => Error | undefined;
}

function ruleOf({ method, path, nth = 1, times = 1, error = 'EIO' }: Failure): Rule {
  const end = checked('nth', nth, 1) + (times === Infinity ? times : checked('times', times, 1));
  let seen = 0;
  const strike = (): Error | undefined => {
    if (++seen < nth || seen >= end) return undefined;
    return typeof error === 'string' ? new StorageError(error, 'an injected fault') : error;
  };
  return { method, path, strike };
}

function matching<Filter extends CallFilter>(rules: Set<Filter>, call: StoreCall): Filter[] {
  return [...rules].filter((rule) => matches(rule, call));
}

function matches({ method, path }: CallFilter, call: StoreCall): boolean {
  if (method !== undefined && method !== call.method) return false;
  if (path === undefined) return true;
  return call.paths.some((its) =>
    typeof path === 'string' ? its === path || its.endsWith(`/${path}`) : its.search(path) >= 0,
  );
}

function adding<T>(rules: Set<T>, rule: T): () => void {
  rules.add(rule);
  return () => void rules.delete(rule);
}

function checked(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}
