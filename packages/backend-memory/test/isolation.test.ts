import { fails } from '#support';
import { memoryBackend } from '@urlfs/backend-memory';
import { FileManager } from '@urlfs/core';
import { expect, test } from 'vitest';

test('two managers share nothing, even when they share the backend object', async () => {
  const backends = [memoryBackend()];
  const [one, two] = [new FileManager({ backends }), new FileManager({ backends })];
  await one.write('mem://store/f', 'x');
  expect(await two.exists('mem://store/f')).toBe(false);
  expect(await one.exists('mem://other/f')).toBe(false);
  expect(await one.at('mem://store', { readOnly: true }).exists('f')).toBe(true);
});

test('what is stored cannot be changed through the buffers and objects that went in or came out', async () => {
  const root = new FileManager({ backends: [memoryBackend()] }).at('mem://store');
  const [bytes, metadata] = [Buffer.from('abc'), { key: 'value' }];
  await root.write('f', bytes, { metadata });
  bytes.fill(0);
  metadata.key = 'changed';
  for await (const chunk of root.createReadStream('f')) chunk.fill(0);
  (await root.stat('f')).metadata.key = 'changed';
  expect(await root.readText('f')).toBe('abc');
  expect((await root.stat('f')).metadata).toEqual({ key: 'value' });
});

test('a URL with a user or a port is refused', async () => {
  await fails(new FileManager({ backends: [memoryBackend()] }).exists('mem://user@store/f'), 'EINVAL');
});
