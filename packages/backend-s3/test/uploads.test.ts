import { once } from 'node:events';
import { finished } from 'node:stream/promises';
import { digest, fails, inChunks, MiB, noise } from '#support';
import { describe, expect, test } from 'vitest';
import { hangUp, refusal, type Script, startMock } from './mock.js';
import { manager, useCeph } from './support.js';

const ceph = useCeph();
const LARGE = noise(11 * MiB);
const large = () => inChunks(LARGE, 100_000);

describe('requests', () => {
  test('sends a plain body of known length with its digest, also from a stream', async () => {
    const { root, seen } = await startMock(() => ({ headers: { etag: '"tag"' } }));
    const bytes = noise(1024);
    expect(await root.write('f', inChunks(bytes, 100))).toMatchObject({ size: 1024, version: 'tag' });
    expect(seen.map(({ body }) => body)).toEqual([bytes]);
    expect(seen[0]?.headers).toMatchObject({ 'content-length': '1024', 'content-md5': expect.any(String) });
    expect(Object.keys(seen[0]!.headers).join()).not.toMatch(/encoding|checksum|trailer|expect/);
  });

  test.each([
    [5 * MiB, []],
    [5 * MiB + 1, [5 * MiB, 1]],
    [10 * MiB, [5 * MiB, 5 * MiB]],
  ])('sends %i bytes in the parts %j, whether or not their number is known', async (size, parts) => {
    const bytes = LARGE.subarray(0, size);
    for (const data of [bytes, inChunks(bytes, 77_777)]) {
      const { root, all } = await startMock(() => undefined, (await ceph.bucket()).url);
      const { version } = await root.write('f', data);
      expect(
        all('UploadPart')
          .map(({ body }) => body.length)
          .sort((a, b) => b - a),
      ).toEqual(parts);
      expect(digest(await root.read('f'))).toBe(digest(bytes));
      expect((await root.stat('f')).version).toBe(version);
    }
  });

  test('has several parts under way at once', async () => {
    const arrivals = new EventTarget();
    const third = once(arrivals, 'third');
    const { root } = await startMock(
      async ({ operation, nth }) => {
        if (operation !== 'UploadPart') return;
        if (nth === 3) arrivals.dispatchEvent(new Event('third'));
        await third;
      },
      (await ceph.bucket()).url,
    );
    await root.write('f', large());
    expect(digest(await root.read('f'))).toBe(digest(LARGE));
  });

  test('does not take any 200 for a stored object', async () => {
    const { root } = await startMock(() => ({ body: '<html>Please log in</html>' }));
    await fails(root.write('f', 'x'), 'EIO');
    await fails(root.write('f', LARGE), 'EIO');
  });
});

describe('transient faults', () => {
  const faults: [string, Script][] = [
    ['SlowDown', () => refusal(503, 'SlowDown')],
    ['a reset', () => hangUp],
    ['a damaged byte', ({ body }) => void (body[0]! ^= 1)],
  ];
  test.each(faults)('sends the bytes of a stream again after %s', async (_, fault) => {
    const { root, all } = await startMock(
      (request) =>
        /^(PutObject|UploadPart)$/.test(request.operation) && request.nth === 1 ? fault(request) : undefined,
      (await ceph.bucket()).url,
    );
    await root.write('small', inChunks(Buffer.from('hello'), 2));
    await root.write('large', large());
    expect([all('PutObject').length, all('UploadPart').length]).toEqual([2, 4]);
    expect([await root.readText('small'), digest(await root.read('large'))]).toEqual(['hello', digest(LARGE)]);
  });

  test('gives up after the retries, and says that the store did nothing', async () => {
    const { root, seen } = await startMock(() => refusal(503, 'SlowDown'), undefined, { retries: 2 });
    expect(await fails(root.write('f', 'x'), 'EIO')).toMatchObject({ retryable: true, retryAfter: 0 });
    expect(seen).toHaveLength(3);
  });

  test('sees an error in the body of a 200, and completes again', async () => {
    const { root, all } = await startMock(
      ({ operation, nth }) =>
        operation === 'CompleteMultipartUpload' && nth === 1 ? refusal(200, 'InternalError') : undefined,
      (await ceph.bucket()).url,
    );
    await root.write('f', large());
    expect(all('CompleteMultipartUpload')).toHaveLength(2);
    expect((await root.stat('f')).size).toBe(LARGE.length);
  });

  test.each(['UploadPart', 'CompleteMultipartUpload'])(
    'starts over when the upload is aborted before %s',
    async (step) => {
      const { url, Bucket, openUploads } = await ceph.bucket();
      let aborting: Promise<unknown> | undefined;
      const { root, all } = await startMock(async ({ operation, key: Key, query }) => {
        if (operation === step)
          await (aborting ??= ceph.sdk.abortMultipartUpload({ Bucket, Key, UploadId: query.get('uploadId')! }));
      }, url);
      await root.write('f', LARGE);
      expect(all('CreateMultipartUpload')).toHaveLength(2);
      expect([digest(await root.read('f')), await openUploads()]).toEqual([digest(LARGE), []]);

      aborting = undefined;
      expect((await fails(root.write('stream', large()), 'EIO')).message).toContain('upload is gone');
    },
  );

  test.for([
    ['AWS', refusal(404, 'NoSuchUpload')],
    ['Ceph', undefined],
  ] as const)(
    'recognises its own object when the reply to the completion was lost, as %s answers',
    async ([, answer]) => {
      const { root } = await startMock(
        async ({ operation, nth, forward }) => {
          if (operation !== 'CompleteMultipartUpload') return;
          return nth === 1 ? forward().then(() => hangUp) : answer;
        },
        (await ceph.bucket()).url,
      );
      expect((await root.write('f', large())).version).toBe((await root.stat('f')).version);
    },
  );
});

describe('a failed upload keeps the old object, and leaves no open upload', () => {
  async function arrange(script: Script = () => undefined) {
    const bucket = await ceph.bucket();
    await bucket.put('f', 'old');
    const mock = await startMock(script, bucket.url);
    const check = async () => {
      expect(mock.all('CreateMultipartUpload')).toHaveLength(1);
      // Core waits only a second for a cancelled step, which a busy machine can outlast.
      await expect.poll(bucket.openUploads, { timeout: 30_000 }).toEqual([]);
      expect(await bucket.root.readText('f')).toBe('old');
    };
    const untilBegun = () => expect.poll(() => mock.all('UploadPart'), { timeout: 60_000 }).not.toEqual([]);
    async function* thenAfterBeginning(action: () => void) {
      yield* large();
      await untilBegun();
      action();
    }
    return { ...mock, check, thenAfterBeginning };
  }

  test('after a size mismatch', async () => {
    const { root, check, thenAfterBeginning } = await arrange();
    await fails(
      root.write(
        'f',
        thenAfterBeginning(() => undefined),
        { size: LARGE.length + 1 },
      ),
      'EINTEGRITY',
    );
    await check();
  });

  test('after the source fails', async () => {
    const { root, check, thenAfterBeginning } = await arrange();
    const error = new Error('the producer broke');
    await expect(
      root.write(
        'f',
        thenAfterBeginning(() => {
          throw error;
        }),
      ),
    ).rejects.toBe(error);
    await check();
  });

  test('after the manager closes', async () => {
    const { root, files, check, thenAfterBeginning } = await arrange();
    await fails(
      root.write(
        'f',
        thenAfterBeginning(() => void files.close()),
      ),
      'ABORT_ERR',
    );
    await check();
  });

  test.each(['CreateMultipartUpload', 'UploadPart'])('after a cancellation during %s', async (during) => {
    const controller = new AbortController();
    const { root, check } = await arrange(async ({ operation, forward }) => {
      if (operation === during) return forward().finally(() => controller.abort());
    });
    await fails(root.write('f', large(), { signal: controller.signal }), 'ABORT_ERR');
    await check();
  });

  test.each([
    ['UploadPart', refusal(403, 'AccessDenied'), 'EACCES'],
    ['CompleteMultipartUpload', refusal(400, 'InvalidPart'), 'EIO'],
    ['CompleteMultipartUpload', refusal(200, 'AccessDenied'), 'EACCES'],
    ['CompleteMultipartUpload', refusal(404, 'NoSuchUpload'), 'EIO'],
  ] as const)('after the store refuses %s (%#)', async (refused, reply, code) => {
    const { root, check } = await arrange(({ operation }) => (operation === refused ? reply : undefined));
    await fails(root.write('f', large()), code);
    await check();
  });

  test('when the quota is used up', async () => {
    const account = await ceph.server.createAccount({ quota: 2 * MiB });
    const { root, all } = await startMock(() => undefined, await account.createBucket('small'));
    await root.write('f', 'old');
    await fails(root.write('f', large()), 'ENOSPC');
    expect(all('AbortMultipartUpload')).toHaveLength(1);
    // Without the mock, which would take the whole request before the store can answer.
    const direct = manager().at(await account.createBucket('small'));
    for (const data of [noise(4 * MiB), large()]) await fails(direct.write('f', data), 'ENOSPC');
    expect(await root.readText('f')).toBe('old');
  });
});

describe('many writers', () => {
  test('stalled ones hold no other back', async () => {
    const { root } = await ceph.bucket();
    const stalled = Array.from({ length: 20 }, (_, i) => root.createWriteStream(`stalled ${i}`));
    const head = noise(MiB);
    await Promise.all(stalled.map((stream) => new Promise((resolve) => stream.write(head, resolve))));
    await root.write('f', large());
    expect(digest(await root.read('f'))).toBe(digest(LARGE));
    await Promise.all(stalled.map((stream) => finished(stream.end('!'))));
    expect((await root.stat('stalled 19')).size).toBe(MiB + 1);
  });

  test('one producer can feed more of them in step than the budget has parts', async () => {
    const { root } = await ceph.bucket();
    const bytes = LARGE.subarray(0, 6 * MiB);
    const streams = Array.from({ length: 10 }, (_, i) => root.createWriteStream(`${i}`));
    for await (const chunk of inChunks(bytes, MiB)) {
      await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write(chunk, resolve))));
    }
    await Promise.all(streams.map((stream) => finished(stream.end())));
    for (const i of streams.keys()) expect(digest(await root.read(`${i}`))).toBe(digest(bytes));
  });

  test('a small file passes large ones that fill the budget, and a waiting one can be cancelled', async () => {
    const { root, all } = await startMock(({ key }) =>
      key === 'small' ? { headers: { etag: '"1"' } } : () => undefined,
    );
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const writes = Array.from({ length: 12 }, (_, i) => root.write(`${i}`, LARGE.subarray(0, 5 * MiB), options));
    await expect.poll(() => all('PutObject').length, { timeout: 20_000 }).toBe(8);
    await root.write('small', 'x');
    expect(all('PutObject')).toHaveLength(9);
    controller.abort();
    await Promise.all(writes.map((write) => fails(write, 'ABORT_ERR')));
  });
});

describe('conditions', () => {
  /** Another process writes between core's look and the request that publishes. */
  async function racing(rival: string) {
    const bucket = await ceph.bucket();
    let armed = false;
    const mock = await startMock(async ({ operation }) => {
      if (operation === 'PutObject' && armed) await bucket.put('f', rival);
    }, bucket.url);
    return { ...mock, arm: () => (armed = true) };
  }

  test('the store itself refuses to create what has just appeared', async () => {
    const { root, arm } = await racing('rival');
    arm();
    await fails(root.write('f', 'mine', { overwrite: false }), 'EEXIST');
    expect(await root.readText('f')).toBe('rival');
  });

  test('the store itself refuses to replace what has just changed', async () => {
    const { root, arm, all } = await racing('rival');
    const { version } = await root.write('f', 'one');
    arm();
    await fails(root.write('f', 'mine', { ifMatch: version }), 'ECHANGED');
    expect(await root.readText('f')).toBe('rival');
    expect(all('PutObject').map(({ headers }) => headers['if-match'])).toEqual([undefined, `"${version}"`]);
  });

  test('learns once that Ceph wants no quotes', async () => {
    const { root, all } = await startMock(() => undefined, (await ceph.bucket()).url);
    const first = (await root.write('f', 'one')).version;
    const second = (await root.write('f', 'two', { ifMatch: first })).version;
    await root.write('f', 'six', { ifMatch: second });
    expect(all('PutObject').map(({ headers }) => headers['if-match'])).toEqual([
      undefined,
      `"${first}"`,
      first,
      second,
    ]);
  });

  test('takes a key that has just vanished for a change', async () => {
    const { root } = await startMock(({ operation, nth }) =>
      operation === 'HeadObject' && nth === 1 ? { headers: { etag: '"v"' } } : refusal(404, 'NoSuchKey'),
    );
    await fails(root.write('f', 'x', { ifMatch: 'v' }), 'ECHANGED');
  });

  test('still looks first where the store implements none', async () => {
    const { root, all } = await startMock(
      ({ headers }) => (headers['if-none-match'] || headers['if-match'] ? refusal(501, 'NotImplemented') : undefined),
      (await ceph.bucket()).url,
    );
    const { version } = await root.write('f', 'one', { overwrite: false });
    await fails(root.write('f', 'two', { overwrite: false }), 'EEXIST');
    await root.write('f', 'two', { ifMatch: version });
    await fails(root.write('f', 'six', { ifMatch: version }), 'ECHANGED');
    expect([await root.readText('f'), all('PutObject').length]).toEqual(['two', 3]);
  });

  test('puts the condition on the completion, and sends no part when it fails from the start', async () => {
    const { root, all } = await startMock(() => undefined, (await ceph.bucket()).url);
    await root.write('f', large(), { overwrite: false });
    expect(all('CompleteMultipartUpload')[0]?.headers['if-none-match']).toBe('*');
    await fails(root.write('f', large(), { overwrite: false }), 'EEXIST');
    expect(all('UploadPart')).toHaveLength(3);
  });

  test('does not mistake its own object for a rival when a reply was lost', async () => {
    const { root } = await startMock(
      ({ operation, nth, forward }) =>
        operation === 'PutObject' && nth === 1 ? forward().then(() => hangUp) : undefined,
      (await ceph.bucket()).url,
    );
    const error = await fails(root.write('f', 'x', { overwrite: false }), 'ECONNECTION');
    expect(error.message).toContain('perhaps by this very call');
  });
});

test('the store refuses a part that was spoilt on its way, and gets it again', async () => {
  const bucket = await ceph.bucket();
  const { root, all } = await startMock(({ operation, nth, body }) => {
    if (operation === 'UploadPart' && nth === 1) body[1000] ^= 1;
  }, bucket.url);
  const data = noise(6 * MiB);
  await root.write('f', data);
  expect(all('UploadPart')).toHaveLength(3);
  expect(digest(await bucket.root.read('f'))).toBe(digest(data));
});

test('an account that may not abort leaves one mark, and no more', async () => {
  const bucket = await ceph.bucket();
  const { root, all } = await startMock(
    ({ operation }) => (operation === 'Unmark' ? refusal(403, 'AccessDenied') : undefined),
    bucket.url,
  );
  for (const name of ['a', 'b']) await root.write(name, noise(6 * MiB));
  expect(all('Mark')).toHaveLength(1);
  expect(await bucket.root.clean('', { olderThan: 0 })).toMatchObject([{ type: 'upload', size: 0 }]);
  expect(await bucket.openUploads()).toEqual([]);
});
