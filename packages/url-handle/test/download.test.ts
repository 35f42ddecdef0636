import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { clientProgram, digest, exposed, fails, MiB, noise, scratch, snapshot } from '#support';
import { URLDownload, type URLDownloadDelegate } from 'urlfs';
import { describe, expect, test } from 'vitest';
import { gate, manager, mock, runs } from './support.js';

const CALLS = {
  didBegin: 'began',
  willRedirect: 'redirect',
  didReceiveChallenge: 'challenge',
  didReceiveResponse: 'response',
  decideDestination: 'decide',
  shouldDecode: 'decode?',
  didCreateDestination: 'created',
  willResume: 'resume',
  didReceiveData: 'data',
  didFinish: 'finished',
  didFail: 'failed',
};
const STAGES = ['began', 'redirect', 'challenge', 'response', 'decide', 'decode?', 'created', 'data'];
const DATA = noise(MiB);
const PACKED = gzipSync(DATA);

/** A delegate that notes each call, and takes its answers from `answer`. */
function recorder(answer: (event: string, value: never, download: URLDownload) => unknown = () => undefined) {
  const events: string[] = [];
  const methods = Object.entries(CALLS).map(([method, event]) => [
    method,
    (...args: unknown[]) => (events.push(event), answer(event, args[0] as never, args.at(-1) as URLDownload)),
  ]);
  return { delegate: Object.fromEntries(methods) as URLDownloadDelegate, heard: () => runs(events) };
}

/** A download that passes every stage, into `directory`. */
async function throughAllStages(decode: boolean, answer?: Parameters<typeof recorder>[0]) {
  const server = await mock(({ url, headers }, response) => {
    if (url === '/start') response.writeHead(302, { location: '/f.gz' }).end();
    else if (headers.authorization) response.end(PACKED);
    else response.writeHead(401, { 'www-authenticate': 'Basic realm="r"' }).end();
  });
  const [files, directory] = [manager(), scratch()];
  const { delegate, heard } = recorder((event, ...rest) => {
    const given = answer?.(event, ...rest);
    return event === 'decide' ? (given ?? `${directory}/`) : given;
  });
  const source = files.locate(`${server.url.replace('//', '//me:hunter2hunter2@')}/start`);
  return {
    download: new URLDownload(source, { files, delegate, decode }),
    heard,
    directory,
    files,
  };
}

describe.for([false, true])('with decode: %s', (decode) => {
  test('the calls come in order, show no secret, and their lengths add up', async () => {
    const values: unknown[] = [];
    const { download, heard, directory } = await throughAllStages(decode, (_, value) => void values.push(value));
    const { location, info } = await download.result;
    expect(heard()).toEqual([...STAGES, 'finished']);
    expect(values.filter((value) => typeof value === 'number').reduce((a, b) => a + b)).toBe(PACKED.length);
    const [name, contents] = decode ? ['f', DATA] : ['f.gz', PACKED];
    expect([readdirSync(directory), location.name, info.size]).toEqual([[name], name, contents.length]);
    expect(digest(readFileSync(join(directory, name)))).toBe(digest(contents));
    expect(exposed(values)).not.toContain('hunter2');
  });

  test.for(STAGES)('cancelling on "%s" is the last that is heard, and leaves nothing', async (stage) => {
    const { download, heard, directory } = await throughAllStages(decode, (event, _, download) => {
      // The download must not wait for an answer that never comes.
      if (event === stage) return (download.cancel(), gate().opened);
    });
    await fails(download.result, 'ABORT_ERR');
    expect([heard(), readdirSync(directory)]).toEqual([STAGES.slice(0, STAGES.indexOf(stage) + 1), []]);
  });

  test.for(STAGES)('throwing on "%s" fails it once with that error, and leaves nothing', async (stage) => {
    const error = new Error('no');
    const { download, heard, directory } = await throughAllStages(decode, (event) => {
      if (event === stage) throw error;
    });
    await expect(download.result).rejects.toBe(error);
    expect([heard(), readdirSync(directory)]).toEqual([[...STAGES.slice(0, STAGES.indexOf(stage) + 1), 'failed'], []]);
  });

  test.for(STAGES)('closing the manager on "%s" fails it once', async (stage) => {
    const { download, heard, directory, files } = await throughAllStages(decode, (event) => {
      if (event === stage) queueMicrotask(() => void files.close());
      if (event === stage && stage !== 'began') return gate().opened;
    });
    await expect(download.result).rejects.toMatchObject({ code: expect.stringMatching(/ABORT_ERR|EBADF/) });
    expect([heard(), readdirSync(directory)]).toEqual([[...STAGES.slice(0, STAGES.indexOf(stage) + 1), 'failed'], []]);
  });
});

test.for([
  ['redirect', false, 'EACCES'],
  ['challenge', null, 'EAUTH'],
] as const)('a %s that is refused fails it', async ([stage, refusal, code]) => {
  const { download, heard } = await throughAllStages(false, (event) => (event === stage ? refusal : undefined));
  await fails(download.result, code);
  expect(heard().slice(-2)).toEqual([stage, 'failed']);
});

test('a signal that has fired, or a cancel at once, lets nothing happen', async () => {
  const server = await mock((_, response) => response.end());
  const { delegate, heard } = recorder();
  const options = { delegate, destination: join(scratch(), 'f') };
  const downloads = [
    new URLDownload(server.url, options),
    new URLDownload(server.url, { ...options, signal: AbortSignal.abort() }),
  ];
  downloads[0]!.cancel();
  for (const { result } of downloads) await fails(result, 'ABORT_ERR');
  expect([heard(), server.log]).toEqual([[], []]);
});

test('a reply that is cut short fails it, and the old file stays', async () => {
  const server = await mock(({ socket }, response) =>
    response.writeHead(200, { 'content-length': 1000 }).write('x'.repeat(20), () => socket.end()),
  );
  const files = manager({ retries: 0 });
  const root = files.at(scratch());
  await root.write('f', 'old');
  const { delegate, heard } = recorder();
  await fails(
    new URLDownload(server.url, { files, delegate, destination: root.locate('f'), allowOverwrite: true }).result,
    'ECONNECTION',
  );
  expect([heard().filter((event) => /finished|failed/.test(event)), await snapshot(root)]).toEqual([
    ['failed'],
    { f: 'old' },
  ]);
});

test.for(['stays the same', 'changes'])(
  'the lengths since the last response add up if the connection breaks and the file %s',
  async (fate) => {
    const [first, second] = [DATA, fate === 'changes' ? noise(MiB / 4, 1) : DATA];
    const arrived = gate();
    const server = await mock(({ headers, socket }, response, count) => {
      const data = count === 1 ? first : second;
      const offset = Number(/\d+/.exec(headers.range ?? '0'));
      const range = offset > 0 &&
        offset < data.length && { 'content-range': `bytes ${offset}-${data.length - 1}/${data.length}` };
      const body = data.subarray(range ? offset : 0);
      response.writeHead(range ? 206 : 200, {
        ...range,
        etag: `"${data.length}"`,
        'content-length': body.length,
        'accept-ranges': 'bytes',
      });
      if (count > 1) return response.end(body);
      response.write(data.subarray(0, MiB / 2));
      return arrived.opened.then(() => socket.destroy());
    });
    let total = 0;
    const { delegate, heard } = recorder((event, length: number) => {
      if (event === 'response') total = 0;
      if (event === 'data') total += length;
      if (event === 'data') arrived.open();
    });
    const destination = join(scratch(), 'f');
    await new URLDownload(`${server.url}/f`, { destination, delegate }).result;
    expect([digest(readFileSync(destination)), total]).toEqual([digest(second), second.length]);
    expect(heard()).toEqual([
      'began',
      'response',
      'created',
      'data',
      ...(fate === 'changes' ? ['response', 'data'] : []),
      'finished',
    ]);
  },
);

describe('the destination', () => {
  async function setUp() {
    const files = manager();
    await files.write('mem://a/r.tar.gz', 'new');
    const directory = scratch();
    return { files, directory, root: files.at(directory), source: 'mem://a/r.tar.gz' };
  }

  test('is the first that was set, and then is not asked for', async () => {
    const { files, root, source } = await setUp();
    const { delegate, heard } = recorder();
    const download = new URLDownload(source, { files, delegate });
    for (const name of ['first', 'second']) download.setDestination(root.locate(name));
    await download.result;
    expect([await snapshot(root), heard().includes('decide')]).toEqual([{ first: 'new' }, false]);
  });

  test('takes the suggested name if it is a directory, however that is spelled', async () => {
    const { files, root, directory, source } = await setUp();
    await root.mkdir('d');
    for (const destination of [join(directory, 'd'), root.at('d').locate('')])
      await new URLDownload(source, { files, destination }).result;
    await new URLDownload(source, { files, delegate: { decideDestination: () => root.locate('d') } }).result;
    expect(await snapshot(root)).toEqual({
      'd/': '',
      'd/r.tar.gz': 'new',
      'd/r-1.tar.gz': 'new',
      'd/r-2.tar.gz': 'new',
    });
  });

  test('is replaced as the option allows, unless setDestination says otherwise', async () => {
    const { files, root, source } = await setUp();
    for (const name of ['a', 'b']) await root.write(name, 'old');
    for (const [name, options] of [
      ['a', {}],
      ['b', { allowOverwrite: false }],
    ] as const) {
      const download = new URLDownload(source, { files, allowOverwrite: true });
      download.setDestination(root.locate(name), options);
      await download.result;
    }
    expect(await snapshot(root)).toEqual({ a: 'new', b: 'old', 'b-1': 'new' });
  });

  test('may be decided by the delegate, in either way', async () => {
    const { files, root, source } = await setUp();
    await new URLDownload(source, { files, delegate: { decideDestination: async (name) => root.locate(`a/${name}`) } })
      .result;
    const decideDestination = (_: string, download: URLDownload) => void download.setDestination(root.locate('b'));
    await new URLDownload(source, { files, delegate: { decideDestination } }).result;
    expect(await snapshot(root)).toEqual({ 'a/': '', 'a/r.tar.gz': 'new', b: 'new' });
  });

  test('gets a number if its name is taken, also by a dangling link or a download that is running', async () => {
    const { files, root, directory, source } = await setUp();
    await root.write('r.tar.gz', 'old');
    symlinkSync('nowhere', join(directory, 'r-1.tar.gz'));
    await Promise.all([1, 2].map(() => new URLDownload(source, { files, destination: `${directory}/` }).result));
    expect(await snapshot(root)).toEqual({
      'r.tar.gz': 'old',
      'r-1.tar.gz': '-> nowhere',
      'r-2.tar.gz': 'new',
      'r-3.tar.gz': 'new',
    });
  });

  test('is not replaced if someone else takes the name meanwhile', async () => {
    const { files, root, source } = await setUp();
    const delegate = { didCreateDestination: () => root.write('f', 'theirs') };
    await fails(new URLDownload(source, { files, delegate, destination: root.locate('f') }).result, 'EEXIST');
    expect(await snapshot(root)).toEqual({ f: 'theirs' });
  });

  test.for([
    ['attachment; filename="../x"', 'x'],
    ['attachment; filename="..\\\\x"', 'x'],
    ["attachment; filename=plain; filename*=UTF-8''..%2F%2E%2E%2F%E5%90%88.doc", '合.doc'],
    [`attachment; filename="${Buffer.from('ü.txt').toString('latin1')}"`, 'ü.txt'],
    ['attachment; filename=".."', 'from url'],
    ['attachment; filename="unclosed', 'from url'],
  ])('takes one safe name from %s', async ([header, name]) => {
    const server = await mock((_, response) =>
      response.writeHead(200, { 'content-disposition': header }).end(Buffer.from('x')),
    );
    const root = manager().at(scratch());
    await new URLDownload(`${server.url}/from%20url`, { destination: root.locate('a/b/') }).result;
    expect(await snapshot(root)).toEqual({ 'a/': '', 'a/b/': '', [`a/b/${name}`]: 'x' });
  });
});

describe('decoding', () => {
  async function download(name: string, body: Buffer, headers = {}, agree = (type: string) => type !== '') {
    const server = await mock((_, response) => response.writeHead(200, headers).end(body));
    const [asked, directory] = [[] as string[], scratch()];
    const { delegate, heard } = recorder((event, type: string) =>
      event === 'decode?' ? (asked.push(type), agree(type)) : undefined,
    );
    const { location } = await new URLDownload(`${server.url}/${name}`, { destination: `${directory}/`, delegate })
      .result;
    expect(heard()).toEqual(['began', 'response', ...asked.map(() => 'decode?'), 'created', 'data', 'finished']);
    return [
      location.name,
      readFileSync(location.path, 'latin1'),
      asked.map((type) => type.replace('application/', '')),
    ];
  }

  async function encodedBy(program: string) {
    const cwd = scratch();
    writeFileSync(join(cwd, 'f'), 'text');
    return (await clientProgram('macutils', `/usr/bin/${program}`))(['-d', 'f'], { cwd });
  }

  test('asks again for a nested encoding, whether or not the name tells of it', async () => {
    const hqx = await encodedBy('binhex');
    expect(await download('f.hqx.gz', gzipSync(hqx))).toEqual(['f', 'text', ['gzip', 'mac-binhex40']]);
    expect(await download('f.gz', gzipSync(hqx))).toEqual(['f', 'text', ['gzip', 'mac-binhex40']]);
    const outerOnly = (type: string) => type.endsWith('gzip');
    expect(await download('f.hqx.gz', gzipSync(hqx), {}, outerOnly)).toEqual([
      'f.hqx',
      hqx.toString('latin1'),
      ['gzip', 'mac-binhex40'],
    ]);
  });

  test('takes .bin for MacBinary only if it is', async () => {
    const bin = await encodedBy('macstream');
    expect(await download('f.bin', bin, { 'content-type': 'application/x-macbinary' })).toEqual([
      'f',
      'text',
      ['macbinary'],
    ]);
    expect(await download('f.bin', bin)).toEqual(['f.bin', 'text', ['macbinary']]);
    expect(await download('f.bin', Buffer.from('firmware'))).toEqual(['f.bin', 'firmware', ['macbinary']]);
  });

  test('counts gzip once, however many ways it is announced in', async () => {
    const headers = { 'content-encoding': 'gzip', 'content-type': 'application/x-gzip' };
    expect(await download('f.tgz', gzipSync('tar'), headers)).toEqual(['f.tar', 'tar', ['gzip']]);
    expect(await download('f', gzipSync('text'), headers)).toEqual(['f', 'text', ['gzip']]);
  });

  test('publishes nothing that is damaged or too large', async () => {
    const [files, directory] = [manager(), scratch()];
    await files.write('mem://a/cut.gz', PACKED.subarray(0, -1));
    await files.write('mem://a/f.gz', PACKED);
    const options = { files, destination: `${directory}/`, decode: true };
    expect((await fails(new URLDownload('mem://a/cut.gz', options).result, 'EFORMAT')).url).toBe('mem://a/cut.gz');
    await fails(new URLDownload('mem://a/f.gz', { ...options, maxDecodedSize: 1000 }).result, 'EFBIG');
    expect(readdirSync(directory)).toEqual([]);
  });
});

test.for([{ allowOverwrite: 'no' }, { maxDecodedSize: NaN }, { signal: {} }, { destination: '' }, 'file.txt'])(
  'refuses the options %j',
  (options) => {
    expect(() => new URLDownload('mem://a/f', options as never)).toThrow(/EINVAL/);
  },
);
