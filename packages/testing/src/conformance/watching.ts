import type { Watcher } from '@urlfs/core';
import { expect } from 'vitest';
import { type Cases, TREES } from './fixture.js';

/** The next events, sorted, such as `created d/`. */
async function nextEvents(watcher: Watcher, count: number): Promise<string[]> {
  const events: string[] = [];
  while (events.length < count) {
    const next = await watcher[Symbol.asyncIterator]().next();
    if (next.done) break;
    events.push(`${next.value.type} ${next.value.path}${next.value.fileType === 'directory' ? '/' : ''}`);
  }
  return events.sort();
}

// A watcher looks only while it is read, so these cases know what it finds. An event too many spoils the next step.
export function watchCases(it: Cases): void {
  it('watches a tree that is made, changed, removed and made again', TREES, async ({ root, can }) => {
    await using watcher = root.watch('d', { recursive: true, interval: can.nativeWatch ? Infinity : 1 });
    await watcher.ready;
    await root.write('d/sub/f', '1');
    expect(await nextEvents(watcher, 3)).toEqual(['created /', 'created sub/', 'created sub/f']);
    await root.write('d/sub/f', '22');
    expect(await nextEvents(watcher, 1)).toEqual(['changed sub/f']);
    await root.remove('d', { recursive: true });
    expect(await nextEvents(watcher, 3)).toEqual(['removed /', 'removed sub/', 'removed sub/f']);
    await root.write('d/g', '1');
    expect(await nextEvents(watcher, 2)).toEqual(['created /', 'created g']);
  });

  it('watches one file', [], async ({ root, given, can }) => {
    await given({ f: '1' });
    await using watcher = root.watch('f', { interval: can.nativeWatch ? Infinity : 1 });
    await watcher.ready;
    await given({ other: '', f: '22' });
    const next = await watcher[Symbol.asyncIterator]().next();
    expect(next.value).toMatchObject({ type: 'changed', path: '', size: 2, location: { name: 'f' } });
  });
}
