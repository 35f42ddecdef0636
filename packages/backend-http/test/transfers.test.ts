import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fails, scratch } from '#support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { manager, mock } from './support.js';

test.each([
  ['a login page', (_, response) => response.writeHead(200, { etag: '"page"', 'content-length': 6 }).end('<html>')],
  ['nothing', ({ method }, response) => response.writeHead(method === 'PUT' ? 200 : 404).end()],
])('a move keeps its source when the server accepts the upload and then shows %s', async (_, handler) => {
  const { url } = await mock((request, response) => request.resume().on('end', () => handler(request, response)));
  const source = join(scratch(), 'f');
  writeFileSync(source, 'precious');
  await fails(manager().move(source, `${url}/f`, { overwrite: true }), 'EINTEGRITY');
  expect(existsSync(source)).toBe(true);
});

test('a copy from a plain server downloads once, also without a length, and keeps the time', async () => {
  const modified = new Date('2020-01-02T03:04:05Z');
  const { url, log } = await mock((_, response) => {
    response.writeHead(200, { 'last-modified': modified.toUTCString() }).write('chunked');
    response.end();
  });
  const [files, target] = [manager(), join(scratch(), 'f')];
  await files.copy(`${url}/export`, target);
  expect(log().filter((line) => !line.startsWith('OPTIONS'))).toEqual(['GET /export']);
  expect([readFileSync(target, 'utf8'), (await files.stat(target)).modified]).toEqual(['chunked', modified]);
});

test('a server that closes every connection piles up no listeners', async () => {
  const warned = vi.fn();
  process.on('warning', warned);
  onTestFinished(() => void process.off('warning', warned));
  const { url } = await mock((_, response) => response.writeHead(200, { connection: 'close' }).end('x'));
  const root = manager().at(url, { connections: 1 });
  for (let i = 0; i < 40; i++) expect(await root.readText('f')).toBe('x');
  expect(warned).not.toHaveBeenCalled();
});
