import { fileURLToPath } from 'node:url';
import { exposed } from '#support';
import { FilePath, url } from '@urlfs/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manager } from './managers.js';

const code = (expected) => expect.objectContaining({ name: 'StorageError', code: expected });
const plain = (result) => (result instanceof URL ? result.href : result);
const FULL = 'ftp://m%40e:p%3Aw@host:2121/d;x/a%20b.txt;type=%69?q=%26+%C3%A9#f%23';
const windows = { style: 'windows' };

test.each([
  ['appendingComponent', ['http://h/a?q#f', 'b c'], 'http://h/a/b%20c?q#f'],
  ['appendingComponent', ['http://h/a/', '#?%;\\', { directory: true }], 'http://h/a/%23%3F%25%3B%5C/'],
  ['appendingComponent', ['s3://bucket', 'a'], 's3://bucket/a'],
  ['appendingComponent', ['ftp://h//', 'a'], 'ftp://h//a'],
  ['deletingLastComponent', ['http://h/a%2Fb/c?q#f'], 'http://h/a%2Fb/?q#f'],
  ['deletingLastComponent', ['http://h/a/a/'], 'http://h/a/'],
  ['deletingLastComponent', ['http://h/'], 'http://h/'],
  ['deletingLastComponent', ['ftp://h//'], 'ftp://h//'],
  ['appendingExtension', ['http://h/a.tar?q', 'g#z'], 'http://h/a.tar.g%23z?q'],
  ['appendingExtension', ['http://h/a/', 'app'], 'http://h/a.app/'],
  ['appendingExtension', ['http://h/a', 'app', { directory: true }], 'http://h/a.app/'],
  ['deletingExtension', ['http://h/%FF.tar%2Egz?a.b'], 'http://h/%FF.tar?a.b'],
  ['deletingExtension', ['http://h/a.app/'], 'http://h/a/'],
  ['deletingExtension', ['http://h/a/...x'], 'http://h/a/...x'],
  ['lastComponent', ['http://h/a/b%20c/?q'], 'b c'],
  ['lastComponent', ['http://h/a;b'], 'a;b'],
  ['lastComponent', ['http://h'], '/'],
  ['lastComponent', ['mailto:a@b.org'], ''],
  ['extension', ['http://h/a.t%78t?b.c'], 'txt'],
  ['extension', ['http://h.org/.profile'], ''],
  ['hasDirectoryPath', ['http://h/a/?q'], true],
  ['hasDirectoryPath', ['http://h/a?q/'], false],
  ['user', [FULL], 'm@e'],
  ['password', [FULL], 'p:w'],
  ['query', [FULL], 'q=&+é'],
  ['query', [FULL, '&'], 'q=%26+é'],
  ['query', ['http://h/?'], ''],
  ['query', ['http://h/#?a'], undefined],
  ['fragment', [FULL], 'f#'],
  ['parameterString', [FULL], 'type=i'],
  ['netLocation', [FULL], 'm%40e:p%3Aw@host:2121'],
  ['netLocation', ['file:///a'], undefined],
  ['resourceSpecifier', [FULL], ';type=%69?q=%26+%C3%A9#f%23'],
  ['resourceSpecifier', ['mailto:a@b.org?subject=x'], 'a@b.org?subject=x'],
  ['canBeDecomposed', ['s3://bucket'], true],
  ['canBeDecomposed', ['mailto:a@b.org'], false],
  ['decode', ['100% %2520%2f%C3%A9%F0%9F%98%80%21'], '100% %20/é😀!'],
  ['decode', ['%20%2f%c3%a9%F0%9F%98%80%21', '/😀'], ' %2fé%F0%9F%98%80!'],
  ['resolve', ['../g?y', 'http://a/b/c/d;p?q'], 'http://a/b/g?y'],
  ['resolve', ['g', 's3://bucket/a/b'], 's3://bucket/a/g'],
  ['fromBytes', [Buffer.from('http://h/caf\xe9', 'latin1')], 'http://h/caf%E9'],
  ['fromBytes', [Buffer.from('é'), 'http://h/a/'], 'http://h/a/%C3%A9'],
  ['fromPath', ['/a b/#1?%20\\'], 'file:///a%20b/%231%3F%2520%5C'],
  ['fromPath', ['/a/'], 'file:///a/'],
  ['fromPath', ['/', { directory: true }], 'file:///'],
  ['fromPath', [new FilePath('/a'), { directory: true }], 'file:///a/'],
  ['fromPath', ['x:y/#', { base: 'sftp://h/d/' }], 'sftp://h/d/x:y/%23'],
  ['fromPath', ['C:\\a b\\', windows], 'file:///C:/a%20b/'],
  ['fromPath', ['\\\\?\\C:\\a', windows], 'file:///C:/a'],
  ['fromPath', ['\\\\?\\UNC\\server\\share\\a', windows], 'file://server/share/a'],
  ['fromPath', ['\\\\localhost\\share\\a', windows], 'file:////localhost/share/a'],
  ['fromPath', ['a\\b', { ...windows, base: 'file:///C:/d/' }], 'file:///C:/d/a/b'],
  ['toPath', ['file://localhost/a%20b/100%/'], '/a b/100%'],
  ['toPath', ['file:///C:', windows], 'C:\\'],
  ['toPath', ['file://server/share/a', windows], '\\\\server\\share\\a'],
  ['toPath', ['file:////localhost/share/a', windows], '\\\\localhost\\share\\a'],
])('%s of %j is %j', (name, given, expected) => {
  expect(plain(url[name](...given))).toBe(expected);
});

test('a part that is absent is undefined', () => {
  for (const part of ['user', 'password', 'query', 'fragment', 'parameterString', 'resourceSpecifier']) {
    expect(url[part]('http://h/a;b/c'), part).toBeUndefined();
  }
});

test('a relative path starts at the current directory', () => {
  expect(fileURLToPath(url.fromPath('a b'))).toBe(`${process.cwd()}/a b`);
});

test('the URL that is given is never changed', () => {
  const given = new URL('http://h/a.b');
  expect([url.deletingExtension(given).href, given.href]).toEqual(['http://h/a', 'http://h/a.b']);
});

test.each([
  ['appendingComponent', ['http://h/a', '..'], 'EINVAL'],
  ['appendingComponent', ['http://h/a', 'b/c'], 'EINVAL'],
  ['appendingComponent', ['http://h/a', ''], 'EINVAL'],
  ['appendingComponent', ['http://h/a', '\ud800'], 'EINVAL'],
  ['appendingComponent', ['mailto:a@b', 'c'], 'EINVAL'],
  ['appendingExtension', ['http://h/', 'c'], 'EINVAL'],
  ['appendingExtension', ['http://h/a', 'c/d'], 'EINVAL'],
  ['lastComponent', ['/no/scheme'], 'EINVAL'],
  ['lastComponent', [undefined], 'EINVAL'],
  ['lastComponent', ['http://h/%FF'], 'EILSEQ'],
  ['resolve', ['a', 'mailto:a@b'], 'EINVAL'],
  ['fromPath', [''], 'EINVAL'],
  ['fromPath', ['C:a', windows], 'EINVAL'],
  ['fromPath', ['a', windows], 'EINVAL'],
  ['fromPath', ['\\\\.\\pipe\\a', windows], 'EINVAL'],
  ['toPath', ['http://h/a'], 'EINVAL'],
  ['toPath', ['file://host/a'], 'EINVAL'],
  ['toPath', ['file:///photo #1.jpg'], 'EINVAL'],
  ['toPath', ['file:///..%2Fa'], 'EINVAL'],
  ['toPath', ['file:///C:/..%5Ca', windows], 'EINVAL'],
  ['toPath', ['file:///a', windows], 'EINVAL'],
  ['toPath', ['file:///%FF'], 'EILSEQ'],
])('%s refuses %j with %s', (name, given, expected) => {
  expect(() => url[name](...given)).toThrow(code(expected));
});

test.each([
  ['user', 'ftp://me:hunter22@host:bad/'],
  ['password', 'ftp://me:hunter22%FF@host/'],
  ['toPath', 'https://me:hunter22@host/?token=hunter22'],
])('an error of %s shows no secret', async (name, given) => {
  const error = await (async () => url[name](given))().catch((thrown) => thrown);
  expect(error.name).toBe('StorageError');
  expect(exposed(error)).not.toContain('hunter22');
});

describe('any name survives', () => {
  const runs = { seed: 4, numRuns: 500 };
  const awkward = fc.constantFrom(...'#?% ;.\\:|@&+\t\nC', '%20', '%2e', '%2F', 'é', '😀');
  const name = fc
    .string({
      unit: fc.oneof(awkward, awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
      minLength: 1,
    })
    .filter((text) => !/[/\0]|^\.\.?$/.test(text));
  const base = fc.constantFrom('https://h/d/?q#f', 's3://bucket/', 'file:///', 'sftp://me@h/~/', 'ftp://h//d/');

  test('being appended, read and deleted', () => {
    const property = fc.property(base, name, fc.boolean(), (start, added, directory) => {
      const child = url.appendingComponent(start, added, { directory });
      expect([url.lastComponent(child), url.hasDirectoryPath(child)]).toEqual([added, directory]);
      expect(url.resourceSpecifier(child)).toBe(url.resourceSpecifier(start));
      expect(url.deletingLastComponent(child).href).toBe(start);
    });
    fc.assert(property, runs);
  });

  test('as an extension', () => {
    const dotless = name.filter((text) => !text.includes('.'));
    const property = fc.property(base, name, dotless, (start, stem, added) => {
      const file = url.appendingComponent(start, `${stem}x`);
      const extended = url.appendingExtension(file, added);
      expect([url.extension(extended), url.deletingExtension(extended).href]).toEqual([added, file.href]);
    });
    fc.assert(property, runs);
  });

  test('in a POSIX or Windows path, and Node reads the URL the same way', () => {
    const property = fc.property(fc.array(name, { minLength: 1, maxLength: 3 }), (names) => {
      const posix = `/${names.join('/')}`;
      expect([url.toPath(url.fromPath(posix)), fileURLToPath(url.fromPath(posix))]).toEqual([posix, posix]);
      for (const root of ['C:\\', '\\\\server\\share\\']) {
        const path = root + names.map((part) => part.replaceAll('\\', '_')).join('\\');
        expect(url.toPath(url.fromPath(path, windows), windows)).toBe(path);
      }
    });
    fc.assert(property, runs);
  });

  test('as bytes in no encoding', () => {
    const bytes = fc
      .uint8Array({ min: 1 })
      .map((tail) => Buffer.from([0x2f, 0x61, ...tail.filter((it) => it !== 0x2f)]));
    const property = fc.property(bytes, (path) => void expect(url.toPathBytes(url.fromPath(path))).toEqual(path));
    fc.assert(property, runs);
  });

  test('on the way to a Location and back', () => {
    const files = manager();
    const property = fc.property(name, (added) => {
      expect(files.locate(url.appendingComponent('mem://store/d', added)).path).toBe(`/d/${added}`);
      expect(url.lastComponent(files.locate('mem://store/d').join(added))).toBe(added);
    });
    fc.assert(property, runs);
  });
});
