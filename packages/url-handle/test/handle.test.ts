import { digest, exposed, fails, MiB, noise, scratch } from '#support';
import { URLHandle as BareHandle } from '@urlfs/url-handle';
import { URLHandle, type URLHandleClient, type URLHandleLoad } from 'urlfs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate, manager, mock, runs } from './support.js';

/** A client that notes what it hears, and calls `then` after each event. */
function listen(handle: BareHandle, then?: (event: string) => void) {
  const events: string[] = [];
  const chunks: Uint8Array[] = [];
  const { open, opened: ended } = gate();
  const note = (event: string) => (events.push(event), then?.(event));
  const client: URLHandleClient = {
    didBeginLoading: () => note('began'),
    didLoadBytes: (bytes) => (chunks.push(bytes), note('data')),
    didFinishLoading: () => (note('finished'), open()),
    didCancelLoading: () => (note('cancelled'), open()),
    didFailLoading: () => (note('failed'), open()),
  };
  handle.addClient(client);
  return { client, ended, heard: () => runs(events), data: () => Buffer.concat(chunks) };
}

/** A handle whose loads the test drives. */
function driven() {
  const loads: (URLHandleLoad & { finish(): void; fail(error: Error): void })[] = [];
  class Driven extends URLHandle {
    protected override load(load: URLHandleLoad): Promise<void> {
      return new Promise((finish, fail) => loads.push({ ...load, finish, fail }));
    }
  }
  return { handle: new Driven('driven://x'), loads };
}

describe('loading', () => {
  test('gives the data, and tells a client that was added twice once', async () => {
    const [files, data] = [manager(), noise(3 * MiB)];
    const location = files.locate(`${scratch()}/f`);
    await files.write(location, data);
    const handle = BareHandle.for(location);
    const { client, heard, data: chunks } = listen(handle);
    handle.addClient(client);
    expect(handle.status).toBe('notLoaded');
    const loading = handle.resourceData();
    expect(handle.status).toBe('loading');
    for (const bytes of [await loading, await handle.resourceData(), handle.availableResourceData, chunks()])
      expect(digest(bytes)).toBe(digest(data));
    expect([handle.status, heard()]).toEqual(['succeeded', ['began', 'data', 'finished']]);
  });

  test('needs no manager when it comes from urlfs', async () => {
    const server = await mock((_, response) => response.end('hello'));
    expect(String(await URLHandle.for(`${server.url}/f`).resourceData())).toBe('hello');
    expect(() => BareHandle.for(`${server.url}/f`)).toThrow(/ENOTSUP/);
  });

  test('gives the names in a directory', async () => {
    const files = manager().at('mem://a/');
    for (const name of ['d/b\nc', 'd/a/x']) await files.write(name, '');
    const handle = URLHandle.for('d', { files });
    expect(JSON.parse(String(await handle.resourceData()))).toEqual(['a', 'b\nc']);
    expect(handle.propertyIfAvailable('type')).toBe('directory');
  });

  test('holds nothing after a failure, and tries again when asked', async () => {
    const { handle, loads } = driven();
    const { heard } = listen(handle);
    const loading = handle.resourceData();
    loads[0]!.didLoadBytes(Buffer.from('part'));
    expect(String(handle.availableResourceData)).toBe('part');
    const error = new Error('broken');
    loads[0]!.fail(error);
    await expect(loading).rejects.toBe(error);
    expect([handle.status, handle.failureReason, handle.availableResourceData.length]).toEqual(['failed', error, 0]);
    expect(heard()).toEqual(['began', 'data', 'failed']);
    handle.loadInBackground();
    expect([handle.status, handle.failureReason]).toEqual(['loading', undefined]);
  });

  test('refuses what is too large to hold before it loads it', async () => {
    const server = await mock((_, response) => response.writeHead(200, { 'content-length': 2 ** 32 }).write('x'));
    await fails(URLHandle.for(`${server.url}/f`, { files: manager() }).resourceData(), 'EFBIG');
  });

  test('keeps its data from callers who change theirs', async () => {
    const files = manager();
    await files.write('mem://a/f', 'abc');
    const handle = URLHandle.for('mem://a/f', { files });
    (await handle.resourceData()).fill(0);
    expect(String(await handle.resourceData())).toBe('abc');
  });

  test('shows no secret', async () => {
    const server = await mock((_, response) => response.writeHead(404).end());
    const handle = URLHandle.for(`${server.url.replace('//', '//me:hunter2hunter2@')}/f?sig=hunter2hunter2`);
    const error = await fails(handle.resourceData(), 'ENOENT');
    const shown = [handle, error, handle.propertyIfAvailable('finalURL')].map(exposed).join();
    expect(shown).not.toContain('hunter2');
  });
});

describe('endings', () => {
  test.for([
    ['began', ['began', 'cancelled']],
    ['data', ['began', 'data', 'cancelled']],
    ['finished', ['began', 'data', 'finished']],
  ] as const)('all clients hear one ending, in order, when the first cancels on "%s"', async ([stage, expected]) => {
    const files = manager();
    await files.write('mem://a/f', noise(MiB));
    const handle = URLHandle.for('mem://a/f', { files });
    const clients = [listen(handle, (event) => event === stage && handle.cancelLoadInBackground()), listen(handle)];
    handle.loadInBackground();
    await clients[1]!.ended;
    await files.close();
    for (const { heard } of clients) expect(heard()).toEqual(expected);
    expect(handle.status).toBe(stage === 'finished' ? 'succeeded' : 'notLoaded');
  });

  test('a cancelled load that talks on is not heard, nor mixed into the next', async () => {
    const { handle, loads } = driven();
    const { heard } = listen(handle);
    const first = handle.resourceData();
    handle.cancelLoadInBackground();
    await fails(first, 'ABORT_ERR');
    expect(loads[0]!.signal.aborted).toBe(true);
    const second = handle.resourceData();
    loads[0]!.didLoadBytes(Buffer.from('old'));
    loads[0]!.fail(new Error('late'));
    loads[1]!.didLoadBytes(Buffer.from('new'));
    loads[1]!.finish();
    expect(String(await second)).toBe('new');
    expect(heard()).toEqual(['began', 'cancelled', 'began', 'data', 'finished']);
  });

  test('a client that comes late hears what it has missed, and one that has left hears no more', async () => {
    const { handle, loads } = driven();
    const early = listen(handle);
    handle.loadInBackground();
    loads[0]!.didLoadBytes(Buffer.from('a'));
    const late = listen(handle);
    handle.removeClient(early.client);
    loads[0]!.didLoadBytes(Buffer.from('b'));
    loads[0]!.finish();
    await late.ended;
    expect([late.heard(), String(late.data())]).toEqual([['began', 'data', 'finished'], 'ab']);
    expect([early.heard(), String(early.data())]).toEqual([['began', 'data'], 'a']);
  });

  test('a client that throws becomes a warning, and harms nobody', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    const { handle, loads } = driven();
    const error = new Error('a bug');
    handle.addClient({
      didBeginLoading: () => {
        throw error;
      },
    });
    const { heard } = listen(handle);
    const loading = handle.resourceData();
    loads[0]!.finish();
    await loading;
    expect([heard(), warn.mock.calls]).toEqual([['began', 'finished'], [[error]]]);
  });

  test('a signal stops its own wait, and the load only when nobody else wants it', async () => {
    const { handle, loads } = driven();
    const controllers = [new AbortController(), new AbortController()];
    const waits = controllers.map(({ signal }) => handle.resourceData({ signal }));
    controllers[0]!.abort();
    await fails(waits[0]!, 'ABORT_ERR');
    expect([handle.status, loads.length]).toEqual(['loading', 1]);
    controllers[1]!.abort();
    await fails(waits[1]!, 'ABORT_ERR');
    expect([handle.status, loads[0]!.signal.aborted]).toEqual(['notLoaded', true]);
  });

  test('a load from before a flush serves those who waited, and nobody who asks later', async () => {
    const { handle, loads } = driven();
    const before = handle.resourceData();
    handle.flushCachedData();
    const after = handle.resourceData();
    loads[0]!.didLoadBytes(Buffer.from('old'));
    loads[0]!.finish();
    await vi.waitFor(() => expect(loads).toHaveLength(2), 60_000);
    loads[1]!.didLoadBytes(Buffer.from('new'));
    loads[1]!.finish();
    expect([String(await before), String(await after)]).toEqual(['old', 'new']);
  });
});

describe('classes', () => {
  const claiming = (protocol: string, text: string) =>
    class extends URLHandle {
      static override canInitWithURL = (url: URL) => url.protocol === protocol;
      protected override async load({ url, didLoadBytes }: URLHandleLoad) {
        didLoadBytes(Buffer.from(text + url.search));
      }
    };

  test('the later registration wins, also over a backend', async () => {
    const [first, second] = [claiming('mem:', 'first'), claiming('mem:', 'second')];
    expect(URLHandle.classForURL('mem://a/f')).toBe(URLHandle);
    onTestFinished(URLHandle.registerURLHandleClass(first));
    URLHandle.for('mem://a/f', { cached: true });
    const unregister = URLHandle.registerURLHandleClass(second);
    expect(String(await URLHandle.for('mem://a/f', { cached: true }).resourceData())).toBe('second');
    unregister();
    expect(URLHandle.classForURL('mem://a/f')).toBe(first);
  });

  test('a class gets the whole URL, and its handles are cached by that', async () => {
    onTestFinished(URLHandle.registerURLHandleClass(claiming('urn:', 'got')));
    const [one, same, other] = [1, 1, 2].map((key) => URLHandle.for(new URL(`urn:x?key=${key}`), { cached: true }));
    expect([one === same, one === other, one!.url]).toEqual([true, false, 'urn:x']);
    expect(String(await other!.resourceData())).toBe('got?key=2');
  });

  test('on a confined manager a string is a path, whatever it looks like', () => {
    onTestFinished(URLHandle.registerURLHandleClass(claiming('https:', '')));
    expect(URLHandle.classForURL('https://x/y', { files: manager().at('mem://a/') })).toBe(URLHandle);
  });

  test('what nobody serves has no class and no handle', () => {
    expect(URLHandle.classForURL('gopher://x/y')).toBeUndefined();
    expect(() => URLHandle.for('gopher://x/y')).toThrow(/ENOTSUP.*known schemes/);
    expect(() => URLHandle.for(new URL('data:,x'))).toThrow(/ENOTSUP.*data:/);
    expect(() => URLHandle.for(5 as never)).toThrow(/EINVAL/);
    expect(() => URLHandle.registerURLHandleClass(Object as never)).toThrow(/EINVAL/);
  });
});

describe('properties', () => {
  test('come from a look, from a load, or not at all without I/O', async () => {
    const server = await mock((_, response) =>
      response.writeHead(200, { 'content-length': 3, 'x-colour': 'red' }).end('abc'),
    );
    const handle = URLHandle.for(`${server.url}/f`, { files: manager() });
    expect(handle.propertyIfAvailable('size')).toBeUndefined();
    expect([await handle.property('size'), await handle.property('owner'), handle.propertyIfAvailable('size')]).toEqual(
      [3, undefined, 3],
    );
    expect(server.log).toEqual(['HEAD /f']);
    expect([
      await handle.property('X-Colour'),
      await handle.property('status'),
      await handle.property('x-none'),
    ]).toEqual(['red', 200, undefined]);
    expect(server.log).toEqual(['HEAD /f', 'GET /f']);
    handle.flushCachedData();
    expect([handle.propertyIfAvailable('size'), handle.propertyIfAvailable('status')]).toEqual([undefined, undefined]);
  });

  test('include the status of a failure', async () => {
    const server = await mock((_, response) => response.writeHead(403).end());
    const handle = URLHandle.for(`${server.url}/f`, { files: manager() });
    expect(await handle.property('status')).toBe(403);
    await fails(handle.property('x-none'), 'EACCES');
  });

  test('the method, the headers and the body that are written go with the next load alone', async () => {
    const server = await mock(({ headers }, response) => response.end(headers['x-mark'] ?? 'none'));
    const handle = URLHandle.for(`${server.url}/f`, { files: manager() });
    handle.writeProperty('X-Mark', 'set');
    await fails(handle.writeData('not to be stored'), 'EINVAL');
    handle.writeProperty('method', 'post');
    await handle.writeData('a=1');
    expect([String(await handle.resourceData()), String(await handle.loadInForeground())]).toEqual(['set', 'none']);
    expect(server.log).toEqual(['POST /f a=1', 'GET /f']);
  });

  test('of a request that failed are not looked for with another request', async () => {
    const server = await mock(({ method }, response) =>
      response.writeHead(method === 'POST' ? 404 : 200, method === 'POST' ? {} : { 'x-mark': 'other' }).end(),
    );
    const handle = URLHandle.for(`${server.url}/f`, { files: manager() });
    handle.writeProperty('method', 'POST');
    const error = await handle.resourceData().catch((error: unknown) => error);
    await expect(handle.property('x-mark')).rejects.toBe(error);
    expect([handle.status, await handle.property('status'), server.log]).toEqual(['failed', 404, ['POST /f']]);
  });

  test('cannot be written where that means nothing, is shared or is forbidden', async () => {
    const [files, server] = [manager(), await mock((_, response) => response.end())];
    expect(() => URLHandle.for('mem://a/f').writeProperty('a', 'b')).toThrow(/ENOTSUP/);
    expect(() => URLHandle.for(server.url, { files, cached: true }).writeProperty('a', 'b')).toThrow(/EINVAL/);
    const handle = URLHandle.for(files.at(server.url, { readOnly: true }).locate('f'));
    handle.writeProperty('method', 'DELETE');
    await fails(handle.resourceData(), 'EROFS');
    expect(server.log).toEqual([]);
  });
});
