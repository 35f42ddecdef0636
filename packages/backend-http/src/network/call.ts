import type { Call } from '@urlfs/core';

/** The same call, stopped by another signal. */
export function withSignal(call: Call, signal: AbortSignal): Call {
  return {
    signal,
    timeout: call.timeout,
    exchange: call.exchange,
    untimed: (wait) => call.untimed(wait),
    watch: (progress) => call.watch(progress),
    retry: (step, options) => call.retry(step, options),
  };
}
