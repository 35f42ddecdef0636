/** Runs up to `limit` tasks at once. The first failure rejects, and no further task starts. */
export async function inParallel<T>(
  values: readonly T[],
  limit: number,
  task: (value: T) => Promise<void>,
): Promise<void> {
  // Leaving a loop over a generator ends it for the other workers too.
  const queue = (function* () {
    yield* values;
  })();
  const work = async (): Promise<void> => {
    for (const value of queue) await task(value);
  };
  await Promise.all(Array.from({ length: Math.min(limit, values.length) }, work));
}
