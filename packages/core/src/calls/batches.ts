/** Maps values, some at a time. After a failure it leaves nothing running. */
export async function inBatches<T, R>(values: readonly T[], size: number, map: (value: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (let start = 0; start < values.length; start += size) {
    const batch = values.slice(start, start + size).map(map);
    await Promise.allSettled(batch);
    results.push(...(await Promise.all(batch)));
  }
  return results;
}

/** Like `Promise.all`, but leaves nothing running, and reports the first's failure before the second's. */
export async function both<A, B>(first: Promise<A>, second: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}
