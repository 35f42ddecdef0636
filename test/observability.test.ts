import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SpanStatusCode } from '@opentelemetry/api';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { exposed } from '#support';
import { createFileManager, memoryBackend, StorageError } from 'urlfs';
import { Faults } from 'urlfs/testing';
import { expect, onTestFinished, test } from 'vitest';
import { traceStorage } from '../examples/opentelemetry.js';

function listen(name, listener) {
  subscribe(name, listener);
  onTestFinished(() => void unsubscribe(name, listener));
}

function observed(backend = memoryBackend()) {
  const faults = new Faults();
  const files = createFileManager({ backends: [faults.wrap(backend)] });
  onTestFinished(() => files.close());
  const [starts, ends, retries] = [[], [], []];
  listen('urlfs:operation:start', (event) => starts.push(event));
  listen('urlfs:operation:end', (event) => ends.push(event));
  listen('urlfs:retry', (event) => retries.push(event));
  const outcomes = () => ends.map(({ operation, error }) => `${operation} ${error?.code ?? 'ok'}`);
  return { files, root: files.at('mem://m'), faults, starts, ends, retries, outcomes };
}

test('a call starts and ends with one object, which names both of its locations', async () => {
  const { root, starts, ends } = observed();
  await root.write('d/a', 'contents');
  await root.copy('d', 'e');
  const error = await root.read('missing').catch((error) => error);

  const duration = expect.any(Number);
  expect(ends).toStrictEqual([
    { operation: 'write', url: 'mem://m/d/a', duration },
    { operation: 'copy', url: 'mem://m/d', destination: 'mem://m/e', duration },
    { operation: 'read', url: 'mem://m/missing', duration, error },
  ]);
  expect(starts.map((start, index) => start === ends[index])).toEqual([true, true, true]);
});

test('streams, listings and handles end once, however they end', async () => {
  const { files, root, faults, starts, outcomes } = observed();
  await root.write('big', Buffer.alloc(8 << 20));
  await text(root.createReadStream('big'));
  await text(root.createReadStream('missing')).catch(() => undefined);
  const stream = root.createReadStream('big');
  await once(stream, 'readable');
  await new Promise((resolve) => stream.destroy().on('close', resolve));
  const entries = root.list();
  await entries.next();
  await entries.return();
  await (await root.open('big')).close();
  await root.open('missing').catch(() => undefined);
  faults.fail({ method: 'commit', error: 'ENOSPC' });
  await root.write('full', 'x').catch(() => undefined);
  await root.open('big');
  await files.close();

  expect(outcomes()).toEqual([
    'write ok',
    'read ok',
    'read ENOENT',
    'read ABORT_ERR',
    'list ok',
    'open ok',
    'open ENOENT',
    'write ENOSPC',
    'open ABORT_ERR',
  ]);
  expect(starts).toHaveLength(9);
});

test('a watcher that is closed ends without an error, unlike one that is cancelled', async () => {
  const { root, outcomes } = observed();
  await root.watch().close();
  const controller = new AbortController();
  for (const signal of [undefined, controller.signal]) {
    await using watcher = root.watch('', { signal });
    await watcher.ready;
    void watcher[Symbol.asyncIterator]()
      .next()
      .catch(() => undefined);
    if (signal) controller.abort();
  }
  expect(outcomes()).toEqual(['watch ok', 'watch ok', 'watch ABORT_ERR']);
});

test('a path that leaves its root by .. is not published', async () => {
  const { root, starts, ends } = observed();
  await expect(root.at('d').read('../f')).rejects.toMatchObject({ code: 'EACCES' });
  expect([starts, ends]).toEqual([[], []]);
});

test('a handle whose changes cannot be published ends with that error', async () => {
  const held = { schemes: ['mem'], open: (endpoint) => ({ ...memoryBackend().open(endpoint), open: undefined }) };
  const { root, faults, outcomes } = observed(held);
  const handle = await root.open('f', 'w');
  await handle.write('x');
  faults.fail({ method: 'commit', error: 'ENOSPC' });
  await expect(handle.close()).rejects.toMatchObject({ code: 'ENOSPC' });
  expect(outcomes()).toEqual(['open ENOSPC']);
});

test('a response or a temporary directory that fails ends with its error', async () => {
  const { root, faults, outcomes } = observed();
  const request = new Request('http://localhost/');
  await root.write('f', 'contents');
  await (await root.respond('f', request)).text();
  await root.respond('f', request, { disposition: 'wrong' }).catch(() => undefined);
  faults.failAtByte(2, { method: 'read' });
  await (await root.respond('f', request)).text().catch(() => undefined);
  await (await root.temporaryDirectory()).close();
  await root
    .at('', { readOnly: true })
    .temporaryDirectory()
    .catch(() => undefined);
  expect(outcomes().slice(1)).toEqual([
    'respond ok',
    'respond EINVAL',
    'respond EIO',
    'temporaryDirectory ok',
    'temporaryDirectory EROFS',
  ]);
});

test('retries belong to their call, also those of a part of it, and show no secret', async () => {
  let failures = 2;
  const stat = (_path, call) =>
    call.retry(async () => {
      if (failures-- > 0) throw new StorageError('ECONNECTION', 'refused for open-sesame');
    });
  const { files, ends, retries } = observed({ schemes: ['odd'], open: () => ({ stat, read: stat }) });
  await files.exists('odd://user:open-sesame@host/f');

  expect(retries.map(({ call, error, attempt }) => [call === ends[0], error.code, attempt])).toEqual([
    [true, 'ECONNECTION', 1],
    [true, 'ECONNECTION', 2],
  ]);
  expect(retries[1].delay).toBeGreaterThanOrEqual(100);
  expect(ends[0]).not.toHaveProperty('error');
  expect(exposed([ends, retries])).not.toContain('open-sesame');
});

test('the start comes in the context of the caller', async () => {
  const { root } = observed();
  const context = new AsyncLocalStorage();
  const seen = [];
  listen('urlfs:operation:start', () => seen.push(context.getStore()));
  await Promise.all(['a', 'b'].map((name) => context.run(name, () => root.write(name, name))));
  expect(seen).toEqual(['a', 'b']);
});

test('the OpenTelemetry example makes a span of each call, until it is stopped', async () => {
  const { root, faults } = observed();
  const exporter = new InMemorySpanExporter();
  const stop = traceStorage(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test'),
  );
  faults.fail({ method: 'write', error: 'ECONNECTION' });
  await root.write('a', 'x');
  await root.move('missing', 'b').catch(() => undefined);
  stop();
  await root.read('a');

  expect(exporter.getFinishedSpans()).toMatchObject([
    {
      name: 'urlfs write',
      attributes: { 'urlfs.url': 'mem://m/a' },
      status: { code: SpanStatusCode.UNSET },
      events: [{ name: 'retry', attributes: { 'error.type': 'ECONNECTION', 'urlfs.attempt': 1 } }],
    },
    {
      name: 'urlfs move',
      attributes: { 'urlfs.destination': 'mem://m/b', 'error.type': 'ENOENT' },
      status: { code: SpanStatusCode.ERROR },
    },
  ]);
});
