import { startHttp } from '@urlfs/testing';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { exposed, fails, inChunks, MiB, noise } from '#support';
import { manager, member, mock, multistatus, webDavMock } from './support.js';

const SECRETS = { token: 'dummy-token', headers: { 'X-Api-Key': 'dummy-key', Cookie: 'dummy=cookie' } };

test.for([301, 302, 303, 307, 308])('follows a %i within the origin, with credentials and range', async (status) => {
  const { url, requests } = await mock(({ url }, response) =>
    url === '/old' ? response.writeHead(status, { location: 'new?page=2' }).end('moved') : response.end('0123456789'),
  );
  expect(await manager().at(url, SECRETS).readText('old', { offset: 8 })).toBe('89');
  expect(requests[1]).toMatchObject({
    url: '/new?page=2',
    headers: { authorization: 'Bearer dummy-token', 'x-api-key': 'dummy-key', range: 'bytes=8-' },
  });
});

test('carries no credential or header to another origin, nor back from it', async () => {
  const home = await mock(({ url }, response) =>
    url === '/start' ? response.writeHead(302, { location: `${away.url}/next` }).end() : response.end('end'),
  );
  const away = await mock((_, response) => response.writeHead(302, { location: `${home.url}/end` }).end());
  expect(await manager().at(home.url, SECRETS).readText('start')).toBe('end');
  expect(home.requests[0]!.rawHeaders.join()).toContain('dummy');
  expect([...away.requests[0]!.rawHeaders, ...home.requests[1]!.rawHeaders].join()).not.toContain('dummy');
});

test("does not answer another origin's challenge", async () => {
  const away = await mock((_, response) => response.writeHead(401, { 'www-authenticate': 'Basic realm="x"' }).end());
  const home = await mock((_, response) => response.writeHead(302, { location: `${away.url}/f` }).end());
  await fails(manager().at(home.url, { username: 'u', password: 'dummy' }).read('f'), 'EAUTH');
  expect(away.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test('gives up after ten redirects', async () => {
  const { url, requests } = await mock((_, response) => response.writeHead(302, { location: '/again' }).end());
  await fails(manager().read(`${url}/f`), 'ELOOP');
  expect(requests).toHaveLength(11);
});

test.for(['file:///dummy-secret', 'mem://dummy-secret/f', 'http://[dummy-secret'])(
  'never follows to %s',
  async (location) => {
    const { url } = await mock((_, response) => response.writeHead(302, { location }).end());
    expect(exposed(await fails(manager().read(`${url}/f`), 'EACCES'))).not.toContain('dummy-secret');
  },
);

test('never goes from https to http', async () => {
  const clear = await mock((_, response) => response.end('x'));
  const config = [`return 302 ${clear.url}/f?signature=dummy-secret;`];
  await using server = await startHttp({ webdav: false, tls: true, config });
  const error = await fails(manager().at(server.url, server.options).read('f'), 'EACCES');
  expect(error.message).toContain('not encrypted');
  expect(exposed(error)).not.toContain('dummy-secret');
  expect(clear.requests).toEqual([]);
});

test('follows a location in unescaped UTF-8', async () => {
  const location = Buffer.from('/ü').toString('latin1');
  const { url, log } = await mock(({ url, socket }, response) =>
    url === '/f'
      ? socket.end(`HTTP/1.1 302 Found\r\nconnection: close\r\nlocation: ${location}\r\n\r\n`, 'latin1')
      : response.end(),
  );
  await manager().read(`${url}/f`);
  expect(log()).toEqual(['GET /f', 'GET /%C3%BC']);
});

test('repeats a small upload after a 307, and refuses clearly what it cannot repeat', async () => {
  const stored: string[] = [];
  const { url } = await mock(async (request, response) => {
    const body = await buffer(request);
    if (request.method !== 'PUT') return response.writeHead(405).end();
    if (request.url !== '/final')
      return response.writeHead(Number(request.url!.slice(1)), { location: '/final' }).end();
    stored.push(String(body));
    return response.writeHead(201, { etag: '"1"' }).end();
  });
  const root = manager().at(url);
  await root.write('307', 'small');
  await fails(root.write('302', 'not meant to be repeated'), 'ENOTSUP');
  await fails(root.write('307', inChunks(noise(MiB), 1000)), 'ENOTSUP');
  expect(stored).toEqual(['small']);
});

test('never follows a redirect of DELETE', async () => {
  const { url, log } = await webDavMock(({ method }, response) =>
    method === 'PROPFIND'
      ? response.writeHead(207).end(multistatus(member('/f')))
      : response.writeHead(307, { location: '/f/' }).end(),
  );
  await fails(manager().remove(`${url}/f`), 'ENOTSUP');
  expect(log().filter((line) => line.startsWith('DELETE'))).toEqual(['DELETE /f']);
});
