import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { clientProgram, digest, fails, MiB, noise, scratch } from '#support';
import { type HttpServer, startHttp } from '@urlfs/testing';
import { URLDownload, type URLDownloadDelegate } from 'urlfs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { manager, runs } from './support.js';

const DATA = noise(8 * MiB);
let server: HttpServer;
beforeAll(async () => void (server = await startHttp({ webdav: false })));
afterAll(() => server.stop());

async function encodedBy(program: string, data: Buffer): Promise<Buffer> {
  const cwd = scratch();
  writeFileSync(join(cwd, 'f'), data);
  return (await clientProgram('macutils', `/usr/bin/${program}`))(['-d', 'f'], { cwd });
}

function serve(name: string, bytes: Buffer): string {
  writeFileSync(join(server.directory, name), bytes);
  return `${server.url}/${name}`;
}

/** Notes the calls, and cancels once `limit` bytes have come. */
function listening(limit = Infinity) {
  const events: string[] = [];
  const seen = { offset: 0, received: 0 };
  const delegate: URLDownloadDelegate = {
    didReceiveResponse: () => events.push('response'),
    shouldDecode: (type) => (events.push(type.replace('application/', '')), true),
    didCreateDestination: () => events.push('created'),
    willResume: (offset) => (events.push('resume'), (seen.offset = offset)),
    didReceiveData(length, download) {
      events.push('data');
      if ((seen.received += length) >= limit) download.cancel();
    },
    didFinish: () => events.push('finished'),
  };
  return { delegate, seen, heard: () => runs(events) };
}

function start(source: string, delegate: URLDownloadDelegate) {
  const [files, destination] = [manager(), scratch()];
  const download = new URLDownload(source, { files, destination, delegate, deletesFileUponFailure: false });
  return { download, files, destination };
}

test.for([
  ['f.macbin', () => encodedBy('macstream', DATA), ['macbinary'], 'f'],
  ['f.hqx', () => encodedBy('binhex', DATA), ['mac-binhex40'], 'f'],
  ['nested.hqx', () => encodedBy('binhex', gzipSync(DATA)), ['mac-binhex40', 'gzip'], 'nested'],
  ['firmware.bin', async () => DATA, ['macbinary'], 'firmware.bin'],
] as const)('%s is resumed, and decoded as was agreed the first time', async ([name, encode, questions, saved]) => {
  const [bytes, first, second] = [await encode(), listening(4 * MiB), listening()];
  const { download, files, destination } = start(serve(name, bytes), first.delegate);
  await fails(download.result, 'ABORT_ERR');
  expect(first.heard()).toEqual(['response', ...questions, 'created', 'data']);
  expect(readdirSync(destination)).not.toContain(saved);

  const { info } = await URLDownload.resume(JSON.stringify(download.resumeData), { files, delegate: second.delegate })
    .result;
  expect(second.heard().slice(0, 3)).toEqual(['response', 'created', 'resume']);
  expect(second.seen.offset + second.seen.received).toBe(bytes.length);
  expect([readdirSync(destination), info.size]).toEqual([[saved], DATA.length]);
  expect(digest(readFileSync(join(destination, saved)))).toBe(digest(DATA));
});

test('a file that has changed meanwhile is decoded from its start', async () => {
  const source = serve('changed.macbin', await encodedBy('macstream', DATA));
  const { download, files, destination } = start(source, listening(4 * MiB).delegate);
  await fails(download.result, 'ABORT_ERR');
  serve('changed.macbin', await encodedBy('macstream', Buffer.from('new')));
  await URLDownload.resume(download.resumeData!, { files }).result;
  expect([readdirSync(destination), readFileSync(join(destination, 'changed'), 'utf8')]).toEqual([['changed'], 'new']);
});

test('a download that is not interrupted counts each byte once, and a damaged one leaves nothing', async () => {
  const [bytes, { delegate, heard, seen }] = [await encodedBy('binhex', noise(MiB)), listening()];
  const whole = start(serve('whole.hqx', bytes), delegate);
  await whole.download.result;
  expect(heard()).toEqual(['response', 'mac-binhex40', 'created', 'data', 'finished']);
  expect([seen.received, readdirSync(whole.destination)]).toEqual([bytes.length, ['whole']]);
  const cut = start(serve('cut.hqx', bytes.subarray(0, -100)), listening().delegate);
  await fails(cut.download.result, 'EFORMAT');
  expect(readdirSync(cut.destination)).toEqual([]);
});
