import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { exposed, fails } from '#support';
import type { AuthenticationChallenge, Exchange } from '@urlfs/core';
import { describe, expect, test } from 'vitest';
import { type Handler, manager, mock, place, serverForAll } from './support.js';

const post = (): Exchange => ({ method: 'POST', body: Buffer.from('a=1'), headers: { 'Content-Type': 'text/x' } });
const echo: Handler = async (request, response) =>
  response.end(`${request.method} ${request.headers['content-type']} ${await text(request)}`);

describe('a POST', () => {
  test.for<[string, Handler]>([
    ['is turned away', (_, response) => response.writeHead(503, { 'retry-after': '0' }).end()],
    ['loses its connection', (request) => request.socket.destroy()],
    [
      'breaks in the body',
      (request, response) =>
        response.writeHead(200, { 'content-length': 9, etag: '"1"' }).write('x', () => request.socket.end()),
    ],
  ])('is sent once if it %s', async ([, handler]) => {
    const server = await mock(handler);
    await expect(manager().read(`${server.url}/f`, { exchange: post() })).rejects.toMatchObject({ retryable: false });
    expect(server.log().filter((line) => line.startsWith('POST'))).toEqual(['POST /f']);
  });

  test('is not sent again after a timeout', async () => {
    const server = await mock(() => undefined);
    const error = await fails(manager({ timeout: 300 }).read(`${server.url}/f`, { exchange: post() }), 'ECONNECTION');
    expect(error.message).toMatch(/not sent again/);
    // On a busy machine the time may run out before the request is on its way.
    expect(server.requests.length).toBeLessThanOrEqual(1);
  });

  test.for([
    [302, 'GET undefined '],
    [303, 'GET undefined '],
    [307, 'POST text/x a=1'],
  ] as const)('follows a %i', async ([status, arrived]) => {
    const server = await mock((request, response) =>
      request.url === '/f' ? response.writeHead(status, { location: '/next' }).end() : echo(request, response),
    );
    expect(await manager().readText(`${server.url}/f`, { exchange: post() })).toBe(arrived);
  });
});

test.for<Exchange>([
  { method: 'GET / HTTP/1.1\r\nX:' },
  { method: 'CONNECT' },
  { body: Buffer.from('for GET') },
  { headers: { a: 'b\r\nc: d' } },
  { headers: { Range: 'bytes=1-' } },
])('refuses %j before it sends anything', async (exchange) => {
  const server = await mock(echo);
  await fails(manager().read(`${server.url}/f`, { exchange }), 'EINVAL');
  expect(server.log()).toEqual([]);
});

describe('a redirect', () => {
  const redirecting = () =>
    mock((request, response) =>
      request.url === '/f'
        ? response.writeHead(302, { location: '/next?sig=hunter2' }).end()
        : response.end(request.url),
    );

  test('can be allowed, changed or refused, and shows its query only on request', async () => {
    const server = await redirecting();
    const read = (redirect: Exchange['redirect']) => manager().readText(`${server.url}/f`, { exchange: { redirect } });
    const seen: unknown[] = [];
    expect(await read((redirect) => void seen.push(redirect))).toBe('/next?sig=hunter2');
    expect(seen).toMatchObject([{ status: 302, url: `${server.url}/next` }]);
    expect(exposed(seen)).not.toContain('hunter2');
    expect(await read((redirect) => `/other${redirect.fullURL().search}`)).toBe('/other?sig=hunter2');
    await fails(
      read(() => false),
      'EACCES',
    );
    await fails(
      read(() => 'file:///f'),
      'EACCES',
    );
    await fails(
      read(() => 5 as never),
      'EINVAL',
    );
  });

  test('waits for its answer longer than the timeout', async () => {
    const server = await redirecting();
    let asked = 0;
    const redirect = () => (asked++, sleep(4_000, true));
    expect(await manager({ timeout: 2_500 }).readText(`${server.url}/f`, { exchange: { redirect } })).toMatch('/next');
    expect(asked).toBe(1);
  });

  test('takes neither headers nor answers to another origin, whose challenge has no proposal', async () => {
    const challenge = { 'www-authenticate': 'Basic realm="r"' };
    const other = await mock((_, response) => response.writeHead(401, challenge).end());
    const home = await mock(({ headers }, response) =>
      headers.authorization
        ? response.writeHead(302, { location: `${other.url}/f` }).end()
        : response.writeHead(401, challenge).end(),
    );
    const asked: unknown[] = [];
    const exchange: Exchange = {
      headers: { 'x-key': 'k' },
      authenticate: ({ origin, proposedCredential }) => void asked.push([origin, proposedCredential]),
    };
    await fails(manager().read(`${home.url.replace('//', '//me:pw@')}/f`, { exchange }), 'EAUTH');
    expect(asked).toEqual([
      [home.url, { username: 'me' }],
      [other.url, undefined],
    ]);
    expect(other.requests.map(({ headers }) => [headers.authorization, headers['x-key']])).toEqual([
      [undefined, undefined],
    ]);
  });
});

describe.for([
  ['nginx', 'basic'],
  ['apache', 'digest'],
] as const)('a challenge of %s for %s', ([name, authentication]) => {
  const server = serverForAll({ server: name, authentication, webdav: false });
  const right = () => ({
    username: new URL(server().url).username,
    password: decodeURIComponent(new URL(server().url).password),
  });
  const wrong = { username: 'tester', password: 'wrong' };

  function read(base: string, answer: NonNullable<Exchange['authenticate']>) {
    place(server(), { f: 'data' });
    const challenges: AuthenticationChallenge[] = [];
    const authenticate: typeof answer = (challenge) => (challenges.push(challenge), answer(challenge));
    return { challenges, text: manager().readText(`${base}/f`, { exchange: { authenticate } }) };
  }

  test('counts the failures until an answer is right', async () => {
    const { challenges, text } = read(`${server().origin}/files`, ({ failureCount }) =>
      failureCount < 2 ? wrong : right(),
    );
    expect(await text).toBe('data');
    expect(challenges).toMatchObject(
      [0, 1, 2].map((failureCount) => ({
        failureCount,
        schemes: [authentication],
        realm: expect.any(String),
        proposedCredential: undefined,
      })),
    );
  });

  test("proposes the URL's credential without showing it, and tries it by default", async () => {
    const { challenges, text } = read(server().url, ({ proposedCredential }) => proposedCredential);
    expect(await text).toBe('data');
    expect(exposed(challenges)).not.toContain('sesame');
    expect(await read(server().url, () => undefined).text).toBe('data');
  });

  test('fails without a credential, with a malformed one, and after five wrong ones', async () => {
    await fails(read(server().url, () => null).text, 'EAUTH');
    await fails(read(server().url, () => ({ username: 'tester' })).text, 'EINVAL');
    const { challenges, text } = read(server().url, () => wrong);
    await fails(text, 'EAUTH');
    expect(challenges).toHaveLength(5);
  });
});

test('a read that is repeated asks nothing twice', async () => {
  let served = 0;
  const server = await mock(({ url, headers }, response) => {
    if (url === '/f') response.writeHead(302, { location: '/next' }).end();
    else if (!headers.authorization) response.writeHead(401, { 'www-authenticate': 'Bearer' }).end();
    else response.writeHead(served++ === 0 ? 503 : 200).end(headers.authorization);
  });
  const events: unknown[] = [];
  const exchange: Exchange = {
    redirect: () => void events.push('redirect'),
    authenticate: () => (events.push('challenge'), { token: 't' }),
    responded: ({ status }) => events.push(status),
  };
  expect(await manager().readText(`${server.url}/f`, { exchange })).toBe('Bearer t');
  expect(events).toEqual(['redirect', 'challenge', 503, 200]);
});
