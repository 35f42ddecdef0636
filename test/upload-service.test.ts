import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { buffer, text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { collect, digest, noise } from '#support';
import { createFileManager } from 'urlfs';
import { expect, onTestFinished, test } from 'vitest';
import { useStores, WRITABLE } from './stores.js';

const MAIN = fileURLToPath(new URL('../build/examples/upload-service/main.js', import.meta.url));
const LIMIT = 200_000;
const BYTES = noise(LIMIT);
const NAME = 'résumé 100%.bin';
const PATH = `/files/${encodeURIComponent(NAME)}`;

const stores = useStores();

function launch(env) {
  const child = spawn(process.execPath, [MAIN], { env: { HOME: '/dev/null', PORT: '0', ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'close'), text(child.stderr)]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    child,
    nextLine: async () => (await lines.next()).value,
    outcome: ended.then(([[status], stderr]) => ({ status, stderr })),
  };
}

async function answerTo(sent) {
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test.each(WRITABLE)('the upload service stores, lists and serves files on %s', async (name) => {
  const { url } = stores[name];
  const { child, nextLine, outcome } = launch({ UPLOADS_URL: url, MAX_UPLOAD_BYTES: String(LIMIT) });
  const [, host, port] = /on (.*), port (\d+)/.exec(await nextLine()) ?? [];
  expect(host).toBe('127.0.0.1');
  const open = (method, path, headers = {}) => request({ host, port, method, path, headers, agent: false });
  const get = (path, headers?) => answerTo(open('GET', path, headers).end());
  const put = (path, body, headers = {}) =>
    answerTo(open('PUT', path, { connection: 'keep-alive', ...headers }).end(body));
  const list = async () => JSON.parse(String((await get('/files')).body));
  /** An upload of which the service has seen the headers. */
  const begin = async (path) => {
    const upload = open('PUT', path, { expect: '100-continue' });
    await once(upload, 'continue');
    upload.write('begun, ');
    return upload;
  };

  expect(await list()).toEqual([]);
  expect((await put(PATH, BYTES)).status).toBe(201);

  const tooLarge = Buffer.alloc(LIMIT + 1);
  expect((await put(PATH, tooLarge)).status).toBe(413);
  expect((await put(PATH, tooLarge, { 'transfer-encoding': 'chunked' })).status).toBe(413);
  (await begin(PATH)).on('error', () => undefined).destroy();
  for (const bad of ['..', '..%2Fout', '%ff', 'a%0Ab']) expect((await put(`/files/${bad}`, 'x')).status).toBe(400);
  expect(await list()).toEqual([{ name: NAME, size: LIMIT }]);

  const whole = await get(PATH);
  expect([whole.status, digest(whole.body)]).toEqual([200, digest(BYTES)]);
  expect(whole.headers['content-disposition']).toMatch(/^attachment; /);
  expect(await get(PATH, { range: 'bytes=1000-1009' })).toMatchObject({
    status: 206,
    headers: { 'content-range': `bytes 1000-1009/${LIMIT}` },
    body: Buffer.from(BYTES.subarray(1000, 1010)),
  });
  expect((await get('/files/missing')).status).toBe(404);

  const last = await begin('/files/last');
  child.kill('SIGTERM');
  expect(await nextLine()).toBe('Stopping');
  expect((await answerTo(last.end('and ended'))).status).toBe(201);
  expect(await outcome).toEqual({ status: 0, stderr: '' });

  // A store in memory has ended with the service.
  if (name === 'mem') return;
  await using files = createFileManager();
  const root = files.at(url);
  expect((await collect(root.list())).map((entry) => entry.name).sort()).toEqual(['last', NAME]);
  expect([await root.readText('last'), digest(await root.read(NAME))]).toEqual(['begun, and ended', digest(BYTES)]);
  expect(await root.clean('', { olderThan: 0, dryRun: true })).toEqual([]);
});

test('the upload service does not start without its variable', async () => {
  expect(await launch({}).outcome).toEqual({
    status: 1,
    stderr: expect.stringContaining('UPLOADS_URL: it is not set'),
  });
});
