import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { exposed, fails, scratch } from '#support';
import fc from 'fast-check';
import { type PathLike, type ResumeData, StorageError, URLDownload, type URLDownloadOptions } from 'urlfs';
import { expect, test } from 'vitest';
import { readResumeData } from '../src/download/resume-data.js';
import { manager, mock } from './support.js';

const RESUMABLE = { etag: '"1"', 'accept-ranges': 'bytes', 'content-length': 4 };

/** The resume data of a download that is cancelled when its destination is settled. */
async function interrupted(source: PathLike, options: URLDownloadOptions): Promise<ResumeData | null> {
  const download: URLDownload = new URLDownload(source, {
    ...options,
    delegate: { didCreateDestination: () => download.cancel() },
  });
  download.deletesFileUponFailure = options.deletesFileUponFailure ?? false;
  await fails(download.result, 'ABORT_ERR');
  return download.resumeData;
}

test('is plain JSON with a format version, and is gone when the download is done', async () => {
  const server = await mock((_, response) => response.writeHead(200, RESUMABLE).end('data'));
  const [source, destination] = [`${server.url}/f`, join(scratch(), 'f')];
  const data = await interrupted(source, { destination });
  expect(data).toStrictEqual({
    version: 1,
    source,
    destination: `file://${destination}`,
    allowOverwrite: false,
    incomplete: [],
  });
  const download = URLDownload.resume(JSON.stringify(data));
  expect([(await download.result).location.path, download.resumeData]).toEqual([destination, null]);
});

// It must go on working as it stands.
test('of format 1 is resumed, with what it has left out and what it has agreed to decode', async () => {
  const stored =
    '{"version":1,"source":"mem://a/f.hqx","destination":"mem://b/f","allowOverwrite":true,"incomplete":["source"],"decode":["application/mac-binhex40"]}';
  const files = manager();
  const encoded = `(This file must be converted; you knew that already.)\n\n:!@B!9%9B9%e"3d%!N!8$!!!!!'1DEQ9hHX8!!!:\n`;
  await files.write('mem://a/f.hqx', encoded);
  await files.write('mem://b/f', 'old');
  expect(() => URLDownload.resume(stored, { files })).toThrow(/EINVAL.*pass source again/);
  await URLDownload.resume(stored, { files, source: 'mem://a/f.hqx' }).result;
  expect(await files.readText('mem://b/f')).toBe('new');
});

test.for([
  ['the file is deleted upon failure', RESUMABLE, { deletesFileUponFailure: true }],
  ['the server has no ranges', { etag: '"1"' }, {}],
  ['the file has no version', { 'accept-ranges': 'bytes' }, {}],
  ['gzip is decoded', { etag: '"1"', 'accept-ranges': 'bytes', 'content-type': 'application/gzip' }, { decode: true }],
] as const)('is null if %s', async ([, headers, options]) => {
  const server = await mock((_, response) => response.writeHead(200, headers).end(gzipSync('data')));
  const directory = scratch();
  expect(await interrupted(`${server.url}/f`, { destination: `${directory}/`, ...options })).toBeNull();
  expect(readdirSync(directory)).toEqual([]);
});

test('a static call tells by MIME type that decoding gzip rules resuming out', () => {
  const types = ['application/gzip', 'Application/X-GZIP; a=b', 'application/mac-binhex40', 'text/plain'];
  expect(types.map((type) => URLDownload.canResumeDownloadDecoded(type))).toEqual([false, false, true, true]);
});

test('holds no secret, and asks for what it had to leave out instead of fetching something else', async () => {
  const server = await mock((_, response) => response.writeHead(200, RESUMABLE).end('data'));
  const files = manager();
  const sources = [
    `${server.url}/f?signature=hunter2`,
    `${server.url.replace('//', '//me:hunter2@')}/f`,
    files.at(server.url, { token: 'hunter2' }).locate('f'),
  ];
  for (const source of sources) {
    const data = (await interrupted(source, { files, destination: join(scratch(), 'f') }))!;
    expect(exposed(data)).not.toContain('hunter2');
    expect(() => URLDownload.resume(data, { files })).toThrow(/EINVAL.*pass source again/);
    expect(() => URLDownload.resume(data, { files, source: `${server.url}/other` })).toThrow(/EINVAL.*another source/);
    expect((await URLDownload.resume(data, { files, source }).result).info.size).toBe(4);
  }
});

test('that is damaged gives a clear error, or else names exactly what it says', () => {
  const files = manager();
  const sound = { version: 1, source: 'mem://a/f', destination: 'mem://b/f', allowOverwrite: false, incomplete: [] };
  const text = JSON.stringify(sound);
  const damaged = fc.oneof(
    fc.anything(),
    fc.tuple(fc.constantFrom(...Object.keys(sound)), fc.anything()).map(([key, value]) => ({ ...sound, [key]: value })),
    fc
      .tuple(fc.nat(text.length), fc.nat(3), fc.string({ maxLength: 3 }))
      .map(([at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut)),
  );
  const property = fc.property(damaged, (data) => {
    let read;
    try {
      read = readResumeData(data, files, {});
    } catch (error) {
      expect(error).toBeInstanceOf(StorageError);
      expect((error as StorageError).code).toMatch(/EFORMAT|EINVAL|ENOTSUP/);
      return;
    }
    expect(typeof data === 'string' ? JSON.parse(data) : data).toMatchObject(JSON.parse(JSON.stringify(read)));
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
  expect(() => URLDownload.resume({ ...sound, version: 2 } as never)).toThrow(/ENOTSUP.*format 2/);
  for (const decode of ['application/macbinary', ['text/plain'], [1]])
    expect(() => URLDownload.resume({ ...sound, decode } as never)).toThrow(/EFORMAT/);
  expect(() => URLDownload.resume(null as never)).toThrow(/EFORMAT/);
});
