import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { localBackend } from '@urlfs/backend-local';
import { collect, fails, pathsOf, scratch, snapshot } from '#support';
import { describe, expect, test } from 'vitest';
import { listing, refusal, startMock } from './mock.js';
import { useCeph } from './support.js';

const ceph = useCeph();

describe('directories', () => {
  test('takes a marker for a directory, and never for its own child', async () => {
    const { root, put, keys } = await ceph.bucket();
    await put('d/', 'a marker may have contents');
    expect(await root.stat('d')).toEqual({ type: 'directory', size: 0 });
    expect(await pathsOf(root.list('d'))).toEqual([]);
    expect(await pathsOf(root.walk())).toEqual(['d/']);
    await fails(root.read('d/'), 'EISDIR');
    await root.copy('d', 'e');
    await root.remove('d');
    expect(await keys()).toEqual(['e/']);
  });

  test('tells the file d from the directory d/ by the slash', async () => {
    const { root, put, keys } = await ceph.bucket();
    await Promise.all([put('d', 'file'), put('d/x', 'inner')]);
    expect([(await root.stat('d')).type, (await root.stat('d/')).type]).toEqual(['file', 'directory']);
    expect(await pathsOf(root.list())).toEqual(['d', 'd/']);
    expect(await snapshot(root)).toEqual({ d: 'file', 'd/': '', 'd/x': 'inner' });
    await root.copy('d', 'file');
    await root.copy('d/', 'tree');
    await root.remove('d/', { recursive: true });
    expect(await keys()).toEqual(['d', 'file', 'tree/x']);
  });

  test('has a root, with and without a prefix', async () => {
    const { root, files, url, Bucket } = await ceph.bucket();
    expect(await pathsOf(files.list(url))).toEqual([]);
    await root.write('p/q/f', 'x');
    for (const [top, child] of [
      [root, 'p/'],
      [files.at(url.replace(`${Bucket}/`, `${Bucket}/p`)), 'q/'],
    ] as const) {
      for (const path of ['', '/']) {
        expect((await top.stat(path)).type).toBe('directory');
        expect(await pathsOf(top.list(path))).toEqual([child]);
      }
    }
  });
});

describe('names', () => {
  test('holds a key of 1,024 bytes, and no longer one', async () => {
    const { root } = await ceph.bucket();
    const longest = 'é'.repeat(512);
    expect(await root.exists(longest)).toBe(false);
    await root.write(longest, 'x');
    expect(await root.readText(longest)).toBe('x');
    await fails(root.write(`${longest}x`, 'x'), 'ENAMETOOLONG');
    await fails(root.mkdir(longest.replace('é', 'ü')), 'ENAMETOOLONG');
  });

  test('lists, copies and deletes keys with control characters', async () => {
    const { root, keys } = await ceph.bucket();
    const names = ['\x01', 'a\rb', 'a\nb', 'a\r\nb', 'tab\t', 'end ', '\x7f\x85\u2028\uffff'];
    for (const name of names) await root.write(`d/${name}/${name}`, name);
    await root.copy('d', 'e');
    expect(await pathsOf(root.list('e'))).toEqual(names.map((name) => `${name}/`).sort());
    for (const name of names) expect(await root.readText(`e/${name}/${name}`)).toBe(name);
    await root.remove('', { recursive: true });
    expect(await keys()).toEqual([]);
  });

  test('reports keys that are no paths after the others, and removes them with their tree', async () => {
    const { root, put, keys } = await ceph.bucket();
    await Promise.all(['d/a//b', 'd/../x', 'd/./y', 'd//', 'd/good', 'x'].map((key) => put(key)));
    for (const entries of [root.list('d'), root.walk('d')]) {
      const found: string[] = [];
      const reading = (async () => {
        for await (const { path } of entries) found.push(path);
      })();
      expect((await fails(reading, 'EINVAL')).message).toMatch(/not a usable name \(and \d more\)/);
      expect(found).toContain('good');
    }
    await fails(root.remove('d'), 'ENOTEMPTY');
    await root.remove('d', { recursive: true });
    expect(await keys()).toEqual(['x']);
  });

  test('lets no listed name lead a copy out of its destination', async () => {
    const { root, files, put } = await ceph.bucket();
    await Promise.all([put('d/../../x', 'evil'), put('d/good', 'good')]);
    files.register(localBackend());
    const directory = scratch();
    const error = await fails(files.copy(root.locate('d/'), join(directory, 'a/b/out')), 'EINVAL');
    expect(error.message).toContain('"../../x"');
    expect(readdirSync(directory, { recursive: true }).sort()).toEqual(['a', 'a/b', 'a/b/out', 'a/b/out/good']);
  });

  test('never deletes a listed key that lies outside the directory', async () => {
    const { root, all } = await startMock(({ operation }) => {
      if (operation === 'ListObjectsV2') return listing(['d/a', 'elsewhere']);
      if (operation === 'DeleteObjects') return { body: '<DeleteResult/>' };
    });
    expect((await fails(root.remove('d/', { recursive: true }), 'EINVAL')).message).toContain('"elsewhere"');
    expect(all('DeleteObjects').map(({ body }) => String(body).match(/(?<=<Key>)[^<]*/g))).toEqual([['d/a']]);
  });
});

describe('listings', () => {
  test('lists 1,101 keys once each, and deletes them in batches', async () => {
    const { root, url, keys } = await ceph.bucket();
    const names = [...Array.from({ length: 1100 }, (_, i) => `a ${String(i + 1).padStart(4, '0')}`), 'a+b'];
    for (let i = 0; i < names.length; i += 32) {
      await Promise.all(names.slice(i, i + 32).map((name) => root.write(`d/${name}`, '')));
    }
    const spy = await startMock(() => undefined, url);
    expect(await pathsOf(root.list('d'))).toEqual(names);
    expect(await pathsOf(spy.root.walk())).toEqual(['d/', ...names.map((name) => `d/${name}`)]);
    expect(spy.seen).toHaveLength(2);
    await spy.root.remove('d', { recursive: true });
    expect([spy.all('DeleteObjects').length, spy.all('DeleteObject').length]).toEqual([2, 0]);
    expect(await keys()).toEqual([]);
  });

  test('goes on past an empty page, passes tokens back untouched, and decodes only what is encoded', async () => {
    const next = (token: string) =>
      `<IsTruncated>true</IsTruncated><NextContinuationToken>${token}</NextContinuationToken>`;
    const pages = new Map([
      [null, listing([], next('a+b%20/='))],
      ['a+b%20/=', listing(['d/x+y%41'], next('last'))],
      ['last', listing(['d%2Fy+z%2B'], '<EncodingType>url</EncodingType><IsTruncated>false</IsTruncated>')],
    ]);
    const { root } = await startMock(({ query }) => pages.get(query.get('continuation-token')));
    expect(await pathsOf(root.list('d'))).toEqual(['x+y%41', 'y z+']);
    expect(await root.exists('d/')).toBe(true);
  });

  test('repeats only the page that failed', async () => {
    const { root, seen } = await startMock(({ nth }) => {
      if (nth === 1)
        return listing(['a'], '<IsTruncated>true</IsTruncated><NextContinuationToken>t</NextContinuationToken>');
      return nth === 2 ? refusal(500, 'InternalError') : listing(['b']);
    });
    expect(await pathsOf(root.list())).toEqual(['a', 'b']);
    expect(seen.map(({ query }) => query.get('continuation-token'))).toEqual([null, 't', 't']);
  });

  test.each([
    ['is cut short without a token', listing(['a'], '<IsTruncated>true</IsTruncated>')],
    [
      'repeats its token',
      listing([], '<IsTruncated>true</IsTruncated><NextContinuationToken>t</NextContinuationToken>'),
    ],
    ['is a web page', { body: '<html><body>Welcome</body></html>' }],
    ['is not XML', { body: 'Welcome' }],
  ])('rejects a listing that %s', async (_, reply) => {
    const { root } = await startMock(() => reply);
    await fails(collect(root.list()), 'EIO');
  });

  test('gives the time that stat gives', async () => {
    const { root } = await ceph.bucket();
    await root.write('f', 'x');
    expect((await collect(root.list()))[0]?.modified).toEqual((await root.stat('f')).modified);
  });
});

describe('deleting a tree', () => {
  test('names each key that the store denies', async () => {
    const denied = (key: string) =>
      `<Error><Key>${key}</Key><Code>AccessDenied</Code><Message>Locked</Message></Error>`;
    const { root } = await startMock(({ operation }) => {
      if (operation === 'ListObjectsV2') return listing(['d/a', 'd/b', 'd/c']);
      return { body: `<DeleteResult>${denied('d/a')}${denied('d/c')}</DeleteResult>` };
    });
    const { message } = await fails(root.remove('d/', { recursive: true }), 'EACCES');
    expect(message).toMatch(/"d\/a": permission denied \(AccessDenied: Locked\); "d\/c": permission denied/);
    expect(message).not.toContain('d/b');
  });

  test('tries a key again that the store was too busy for', async () => {
    const { root, all } = await startMock(({ operation }) => {
      if (operation === 'ListObjectsV2') return listing(['d/a', 'd/b']);
      if (operation === 'DeleteObject') return { status: 204 };
      return { body: '<DeleteResult><Error><Key>d/b</Key><Code>InternalError</Code></Error></DeleteResult>' };
    });
    await root.remove('d/', { recursive: true });
    expect(all('DeleteObject').map(({ key }) => key)).toEqual(['d/b']);
  });

  test.each([
    ['knows only MD5', (headers: object) => !('content-md5' in headers) || 'x-amz-checksum-crc32' in headers, 0],
    ['has no batch delete', () => true, 2],
  ])('works on a store that %s', async (_, refuses, singles) => {
    const { url, put, keys } = await ceph.bucket();
    await Promise.all([put('d/a'), put('d/b'), put('kept')]);
    const { root, all } = await startMock(
      ({ operation, headers }) =>
        operation === 'DeleteObjects' && refuses(headers) ? refusal(400, 'InvalidRequest') : undefined,
      url,
    );
    await root.remove('d', { recursive: true });
    expect(await keys()).toEqual(['kept']);
    expect(all('DeleteObject')).toHaveLength(singles);
  });
});
