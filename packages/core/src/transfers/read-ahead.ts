/** How many entries a listing may be ahead of the copying. Totals are known once it reaches the end. */
export const READ_AHEAD = 10_000;

/** Lets a producer get `limit` values ahead of its consumer. A failure comes after the values before it. */
export async function* readAhead<T>(
  runs: AsyncIterable<readonly T[]>,
  limit: number,
): AsyncGenerator<readonly T[], void> {
  const state = { ready: [] as (readonly T[])[], count: 0, ended: false, abandoned: false };
  // The producer waits only when the buffer is full and the consumer only when it is empty, so never both.
  let wake: (() => void) | undefined;
  const sleep = (): Promise<void> => new Promise((resolve) => (wake = resolve));

  const producing = (async () => {
    try {
      for await (const run of runs) {
        state.ready.push(run);
        state.count += run.length;
        wake?.();
        if (state.count >= limit / 2 && !state.abandoned) await sleep();
        if (state.abandoned) return;
      }
    } finally {
      state.ended = true;
      wake?.();
    }
  })();
  const settled = producing.catch(() => undefined);

  try {
    while (state.ready.length > 0 || !state.ended) {
      if (state.ready.length === 0) await sleep();
      const batch = state.ready.splice(0);
      state.count = 0;
      wake?.();
      yield* batch;
    }
    await producing;
  } finally {
    state.abandoned = true;
    wake?.();
    await settled;
  }
}
