import { expect, test } from 'vitest';
import { collect, fails } from '#support';
import { ListingGuard } from '../src/listing-guard.js';
import { names, startMock, Type } from './mock.js';
import { eventually, sharedServer, site } from './setup.js';

const server = await sharedServer();

test.for([
  ['empty pages', () => []],
  ['nothing but dots', () => ['.', '..']],
  ['one page', () => ['a', 'b']],
  ['a circle of pages', (nth: number) => [nth < 10 ? `start ${nth}` : `circle ${nth % 3}`]],
] as const)('ends a listing that sends %s for ever', async ([, page]) => {
  const mock = await startMock(server, { answer: ({ type, nth }) => type === Type.READDIR && names(...page(nth)) });
  const { root } = site(server, { port: mock.port });
  expect((await fails(collect(root.list()), 'EIO')).message).toContain('more than 100 pages');
  await eventually(() => expect(mock.openHandles).toBe(0));
});

test('takes ten million entries of one directory, and no more', () => {
  const guard = new ListingGuard();
  const page = Array.from({ length: 1000 }, () => ({ filename: '' }));
  for (let count = 0; count < 10_000; count++) guard.check(page.with(0, { filename: String(count) }));
  expect(() => guard.check([{ filename: 'last' }])).toThrow(/EFBIG.*10 million entries/);
});

test('drops a connection on which a packet is too long, and carries on with another', async () => {
  const mock = await startMock(server, {
    answer: ({ type, nth }) => type === Type.READDIR && nth === 1 && names('n'.repeat(150_000)),
  });
  const { root } = site(server, { port: mock.port, retries: 0 });
  expect((await fails(collect(root.list()), 'ECONNECTION')).message).toContain('262144');
  expect(await collect(root.list())).toEqual([]);
});

test('sends no link text that would make the server hang up', async () => {
  const { root } = site(server);
  expect((await fails(root.symlink('n'.repeat(300_000), 'link'), 'ENAMETOOLONG')).message).toContain('4095 bytes');
});
