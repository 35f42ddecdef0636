import { join } from 'node:path';
import { exposed, fails } from '#support';
import { FileManager, StorageError } from '@urlfs/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manager } from './managers.js';

const SECRET = 'dummy-s3cret';

/** A manager whose `xx:` and `web:` backends record what they are given. */
function recording(extra = {}) {
  const endpoints = [];
  const paths = [];
  const open = (endpoint) => {
    endpoints.push(endpoint);
    return { stat: async (path) => void paths.push(path), read: () => Promise.reject(new Error(`no ${SECRET}`)) };
  };
  const settings = { region: 'string', size: 'number', fast: 'boolean', token: 'secret', keys: 'object' };
  const backends = [
    { schemes: ['xx'], settings, open, ...extra },
    { schemes: ['web'], verbatimURLs: true, open },
  ];
  return { files: manager({ backends }), endpoints, paths };
}

const refusal = (step, code = 'EINVAL') => fails((async () => step())(), code);

describe('strings', () => {
  test('a string without scheme:// is a literal local path', () => {
    const files = manager();
    for (const path of ['a b#?%20.txt', 'mem:x', 's3:/bucket', ' a ']) {
      expect(files.locate(path).path).toBe(join(process.cwd(), path));
    }
  });

  test('an empty string is not the current directory', async () => {
    await fails(manager().remove('', { recursive: true }), 'EINVAL');
  });

  test.each([
    ['mem://s/a%2520b', '/a%20b'],
    ['mem://s/100%', '/100%'],
    ['mem://s/5%zz', '/5%zz'],
    ['mem://s/a b/合同', '/a b/合同'],
    ['mem://s/a+b\\c', '/a+b\\c'],
    ['MEM://s/a/./b/../c//d', '/a/c/d'],
    ['mem://s', '/'],
    ['file://localhost/a', '/a'],
  ])('%s has the path %s', (url, path) => {
    expect(manager().locate(url).path).toBe(path);
  });

  test.each(['d/sub/..?atomic=true', 'd/sub/%2e%2E', 'd/./'])('%s is not moved or removed', async (path) => {
    const files = manager();
    await files.write('mem://s/d/sub/f', 'kept');
    await fails(files.remove(`mem://s/${path}`, { recursive: true }), 'EINVAL');
    await fails(files.move(files.locate(`mem://s/${path}`), 'mem://s/e'), 'EINVAL');
    expect(await files.readText('mem://s/d/sub/f')).toBe('kept');
  });

  test('a URL object is taken as its text', () => {
    expect(manager().locate(new URL('mem://s/a b')).path).toBe('/a b');
  });

  test('any path survives the way to a URL and back', () => {
    const { files } = recording({ anchors: { '/~/': './', '/': '/' } });
    const name = fc
      .oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.string({ minLength: 1 }), fc.constantFrom('~', '%7E', '%'))
      .filter((text) => !/[/\0]|^\.\.?$/.test(text));
    const property = fc.property(
      fc.constantFrom('mem://s/', 'file:///', 'xx://h/', 'xx://h/~/'),
      fc.array(name, { minLength: 1 }),
      (root, names) => {
        const location = files.at(root).locate(names.join('/'));
        expect(files.locate(location.url)).toMatchObject({
          url: location.url,
          path: location.path,
          name: names.at(-1),
        });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('malformed URLs', () => {
  test.each([
    ['mem://s/p #1.jpg', 'mem://s/p %231.jpg'],
    ['mem://s/q?x', 'mem://s/q%3Fx'],
    ['mem://s/a ', 'mem://s/a%20'],
    ['mem://s/a\n', 'write mem://s/a or'],
    ['mem://s/a\tb', 'mem://s/a%09b'],
    [' mem://s/a', 'write mem://s/a'],
    ['mem://s/a%2Fb', '%2F'],
    ['mem://s/a%00', '%00'],
    ['mem://s/%E9', 'UTF-8'],
    ['xx://h:port/a', 'host or port'],
    ['xx://h/?size=big', 'size must be a number'],
    ['xx://h/?fast=yes', 'true or false'],
    ['xx://h/?size=1&size=2', 'twice'],
    ['xx://h/?keys=1', 'known keys: region, size'],
    ['xx://h/?timeout=0', 'positive'],
    ['file://relative/path', 'file:///absolute/path'],
  ])('%j is refused, saying %j', async (url, advice) => {
    expect((await fails(recording().files.read(url), 'EINVAL')).message).toContain(advice);
  });

  test('an unknown scheme lists the known ones, or names the package', async () => {
    expect((await fails(manager().read('gopher://h/a'), 'ENOTSUP')).message).toContain('file, mem');
    expect((await fails(new FileManager().read('s3://b/a'), 'ENOTSUP')).message).toContain('@urlfs/backend-s3');
  });
});

describe('secrets', () => {
  test.each([
    `xx://me:${SECRET}@h:port/a`,
    `xx://me:${SECRET}/more@h/a`,
    `xx://me:/${SECRET}@h/a`,
    `xx://me:${SECRET}#more@h/a`,
    `xx://me:1?${SECRET}@h/a`,
    `xx://me:p@${SECRET}@h/a#b`,
    `xx://me:${SECRET}@h/a?nope=1`,
    `xx://me:${SECRET}@h/a `,
    `xx://me:${SECRET}%ff@h/a`,
    `xx://h/a?password=${SECRET}`,
    `xx://h/a?token=${SECRET}&nope`,
    `nope://me:${SECRET}@h/a`,
    `xx://me:${SECRET}@h/a`,
    `xx://h/a?token=${SECRET}`,
    `web://h/a?signature=${SECRET}`,
    `web://${SECRET}@h/a`,
  ])('%s fails without showing its secret', async (url) => {
    const error = await recording()
      .files.read(url)
      .catch((failure) => failure);
    expect(error).toBeInstanceOf(StorageError);
    expect(exposed(error)).not.toContain(SECRET);
  });

  test('a manager and its locations show no secret', async () => {
    const { files } = recording();
    const root = files.at(`xx://me:${SECRET}@h/a?region=eu&token=${SECRET}`, { keys: { secret: SECRET } });
    expect(root.locate('b').url).toBe('xx://me@h/a/b?region=eu');
    expect(exposed([files, root, root.locate('b'), await root.read('b').catch((error) => error)])).not.toContain(
      SECRET,
    );
  });
});

describe('settings', () => {
  test('the query and the options reach the backend, decoded and typed, and options win', () => {
    const { files, endpoints } = recording();
    files.at('xx://m%40e:p%2F@[::1]:22/?region=a+b%20c&size=5&fast=true&atomic=false', { size: 6 });
    expect(endpoints).toMatchObject([{ host: '::1', port: 22, username: 'm@e', password: 'p/' }]);
    expect(endpoints[0].settings).toEqual({ region: 'a+b c', size: 6, fast: true });
  });

  test('equal settings share a store, and other credentials do not', () => {
    const { files, endpoints } = recording();
    files.at('xx://h/a', { keys: { id: 1, secret: 'a' } });
    files.at('xx://h/b', { keys: { secret: 'a', id: 1 }, readOnly: true });
    expect(endpoints).toHaveLength(1);
    files.at('xx://h/a', { keys: { id: 1, secret: 'b' } });
    expect(endpoints).toHaveLength(2);
  });

  test("another backend's option is ignored, and an unknown one refused", async () => {
    const { files } = recording();
    expect(files.at('mem://s', { region: 'eu' }).locate().url).toBe('mem://s/');
    expect((await refusal(() => files.at('mem://s', { readonly: true }))).message).toContain('"readonly"');
  });

  test('anchors choose where a path starts, and a name never turns into one', async () => {
    const { files, paths } = recording({ anchors: { '/~/': './', '/': '/' } });
    for (const url of ['xx://h/~/a', 'xx://h/~', 'xx://h/~a', files.at('xx://h/').locate('~/a').url])
      await files.exists(url);
    expect(paths).toEqual(['./a', './', '/~a', '/~/a']);
  });

  test('a verbatim URL keeps its spelling and its query', () => {
    const { files, endpoints } = recording();
    const location = files.locate('web://h/@a%2fb//c%7E?x=1&y=%2f#part');
    expect(location.join('d e').url).toBe('web://h/@a%2fb//c%7E/d%20e');
    expect(endpoints[0].href(location.path)).toBe('web://h/@a%2fb//c%7E?x=1&y=%2f');
  });
});

describe('Location', () => {
  test('joins literally and climbs up to its root', async () => {
    const location = manager().at('mem://s/root').locate('a').join('b%20', '/c');
    expect(location).toMatchObject({ url: 'mem://s/root/a/b%2520/c', path: '/root/a/b%20/c', name: 'c' });
    expect(location.parent.parent.parent.path).toBe('/root');
    expect(location.parent.parent.parent.parent).toBeUndefined();
    await refusal(() => location.join('../../../..'), 'EACCES');
  });

  test('keeps its confinement on the unconfined manager', async () => {
    const files = manager();
    await files.write('mem://s/secret', 'x');
    await files.symlink('../secret', 'mem://s/root/link');
    await fails(files.read(files.at('mem://s/root').locate('link')), 'EACCES');
  });
});

describe('registry', () => {
  const fixed = (text, extra = {}) => ({
    schemes: ['mem'],
    open: () => ({
      stat: async () => ({ type: 'file', size: text.length }),
      read: async () => ({ info: {}, chunks: [Buffer.from(text)] }),
    }),
    ...extra,
  });

  test('the latest backend that accepts a URL wins, on that manager alone', async () => {
    const files = manager()
      .register(fixed('all'))
      .register(fixed('one', { accepts: (url) => url.host === 'special' }));
    expect(await files.readText('mem://special/f')).toBe('one');
    expect(await files.readText('mem://other/f')).toBe('all');
    expect(await manager().exists('mem://special/f')).toBe(false);
  });

  test('a backend of two methods reads, is copied from, and refuses the rest', async () => {
    const files = manager().register({ ...fixed('text'), schemes: ['tiny'] });
    await files.copy('tiny://h/f', 'mem://s/f');
    expect(await files.readText('mem://s/f')).toBe('text');
    await fails(files.write('tiny://h/f', 'x'), 'ENOTSUP');
    await fails(files.move('tiny://h/f', 'mem://s/g'), 'ENOTSUP');
    expect(await files.exists('mem://s/g')).toBe(false);
    expect(await files.capabilities('tiny://h/')).toMatchObject({
      write: false,
      list: false,
      atomicWrite: 'unsupported',
    });
  });

  test('something that is no backend is refused', async () => {
    await refusal(() => manager().register(() => undefined));
  });
});
