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
