import { memoryBackend } from '@urlfs/backend-memory';
import { storeOnDemand } from '@urlfs/core/internal';
import { collect } from '#support';
import { expect, test, vi } from 'vitest';
import { manager } from './managers.js';

function onDemand() {
  const close = vi.fn(async () => undefined);
  const real = { ...memoryBackend().open({ host: 'm' }), close };
  const load = vi.fn(async () => real);
  const outline = { traits: real.traits, methods: ['stat', 'read', 'write', 'list'] };
  const files = manager({ backends: [{ schemes: ['lazy'], open: () => storeOnDemand(outline, load) }] });
  return { files, root: files.at('lazy://m/'), load, close };
}

test('a store that is never called is never loaded, not even to be closed', async () => {
  const { files, root, load } = onDemand();
  expect(await root.capabilities()).toMatchObject({ write: true, list: true, remove: false });
  await files.close();
  expect(load).not.toHaveBeenCalled();
});

test('calls share one loading, a failed one is repeated, and the store is closed', async () => {
  const { files, root, load, close } = onDemand();
  load.mockRejectedValueOnce(new Error('no descriptor is free'));
  await expect(root.exists('a')).rejects.toThrow('no descriptor is free');
  await Promise.all([collect(root.list()), root.write('a', '1'), root.write('b', '2')]);
  expect((await collect(root.list())).map(({ name }) => name).sort()).toEqual(['a', 'b']);
  await files.close();
  expect([load.mock.calls.length, close.mock.calls.length]).toEqual([2, 1]);
});
