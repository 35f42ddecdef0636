import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { S3 } from '@aws-sdk/client-s3';
import { relayTo, startFtp, startHttp, startS3, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, digest, fails, MiB, noise, scratch } from '#support';

const STARTERS = {
  s3: () => startS3(),
  sftp: () => startSftp(),
  vsftpd: () => startFtp({ server: 'vsftpd' }),
  proftpd: () => startFtp({ server: 'proftpd', config: ['AllowStoreRestart on'] }),
  'proftpd without restarts': () => startFtp({ server: 'proftpd' }),
  nginx: () => startHttp(),
};
const UP = ['s3', 'sftp', 'vsftpd', 'proftpd'];
const DOWN = [...UP, 'nginx'];
const DATA = noise(16 * MiB);
const servers = {};

beforeAll(async () => {
  for (const [name, start] of Object.entries(STARTERS)) servers[name] = await start();
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

/** A fresh directory on a server, as it is reached directly and through a relay, and a local one. */
async function setUp(name) {
  const server = servers[name];
  const relay = await relayTo(server);
  const files = createFileManager();
  const directory = randomUUID();
  const [direct, remote] = [server.url, relay.url].map((url) => files.at(url).at(directory));
  onTestFinished(async () => {
    await direct.remove('', { recursive: true });
    await files.close();
    await relay.stop();
  });
  const local = scratch();
  return {
    relay,
    files,
    direct,
    remote,
    local,
    onDisk: server.directory && join(server.directory, directory),
    urlOf: (path) => relay.url.replace(/\/?(\?|$)/, `/${directory}/${path}$1`),
    async moved(task) {
      const before = relay.bytes.up + relay.bytes.down;
      await task();
      return relay.bytes.up + relay.bytes.down - before;
    },
    leftovers: async () => [...(await direct.clean('', { olderThan: 0, dryRun: true })), ...hiddenIn(local)],
  };
}

const hiddenIn = (directory) => readdirSync(directory).filter((name) => name.startsWith('.urlfs-'));

/** The record and the partial file in a directory. */
function stateIn(directory) {
  const bySize = hiddenIn(directory)
    .map((name) => join(directory, name))
    .sort((a, b) => statSync(a).size - statSync(b).size);
  return { record: bySize.at(-2), partial: bySize.at(-1) };
}

function overwrite(path, position, bytes) {
  const descriptor = openSync(path, 'r+');
  writeSync(descriptor, bytes, 0, bytes.length, position);
  closeSync(descriptor);
}

/** Runs a resumable copy until it has handed on so many bytes. */
async function interrupt(files, from, to, bytes, options = {}) {
  const controller = new AbortController();
  const onProgress = (progress) => progress.bytes >= bytes && controller.abort();
  await fails(files.copy(from, to, { resume: true, signal: controller.signal, onProgress, ...options }), 'ABORT_ERR');
}

function command(...args) {
  const child = spawn(process.execPath, ['dist/urlfs/bin.js', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  const outcome = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return {
    child,
    ended: outcome.then(([[status, signal], stdout, stderr]) => ({ status: status ?? signal, stdout, stderr })),
  };
}

async function killAt(relay, bytes, ...args) {
  const { child, ended } = command(...args);
  // The link goes down with the process, so that nothing in the relay's buffers arrives later.
  relay.after(bytes, () => (child.kill('SIGKILL'), relay.reset()));
  expect(await ended).toMatchObject({ status: 'SIGKILL', stderr: '' });
}

/**
 * The relay counts bytes as it sends them, and on a busy machine tens of MiB can lie in buffers then. So this lets
 * them arrive in a directory before the kill.
 */
async function killOnceArrived(relay, bytes, directory, ...args) {
  const { child, ended } = command(...args);
  await new Promise((resolve) => relay.after(bytes, () => resolve(relay.stall())));
  const reached = (path) => {
    const { size } = statSync(path);
    const isRecord = size < 10_000;
    // FTP has no use for the record's count, and a disk relies on nothing else.
    if (args.at(-1).startsWith('ftp:')) return size;
    return isRecord ? JSON.parse(readFileSync(path, 'utf8')).state.offset : 0;
  };
  const hasArrived = (name) => {
    try {
      return reached(join(directory, name)) > 0.9 * bytes;
    } catch {
      // The record is being replaced.
      return false;
    }
  };
  await vi.waitUntil(() => hiddenIn(directory).some(hasArrived), 120_000);
  child.kill('SIGKILL');
  relay.reset();
  expect(await ended).toMatchObject({ status: 'SIGKILL', stderr: '' });
}

describe('within a run', () => {
  test.each(DOWN)('a stream from %s goes on after more resets than it has retries', async (name) => {
    const { relay, direct, remote } = await setUp(name);
    await direct.write('f', DATA);
    const chunks = [];
    let [received, resets] = [0, 0];
    for await (const chunk of remote.createReadStream('f')) {
      chunks.push(chunk);
      if ((received += chunk.length) > (resets + 1) * MiB && resets < 5) {
        resets++;
        relay.reset();
      }
    }
    expect(digest(Buffer.concat(chunks))).toBe(digest(DATA));
  });

  test.each(DOWN)('a stream from %s never joins two versions', async (name) => {
    const { relay, direct, remote } = await setUp(name);
    await direct.write('f', DATA);
    const stalled = new Promise((resolve) => relay.after(2 * MiB, () => resolve(relay.stall())));
    const reading = collect(remote.createReadStream('f'));
    await stalled;
    // Of the same size, and perhaps of the same second, so that only the bytes tell.
    await direct.write('f', noise(DATA.length, 1));
    relay.reset();
    await fails(reading, 'ECHANGED');
  });

  test.each(UP)('a write to %s goes on from the byte reached', async (name) => {
    const { relay, direct, remote, moved, leftovers } = await setUp(name);
    const data = noise(96 * MiB);
    relay.after(0.9 * data.length, () => relay.reset(), 'up');
    expect(await moved(() => remote.write('f', data))).toBeLessThan(1.6 * data.length);
    expect(digest(await direct.read('f'))).toBe(digest(data));
    expect(await leftovers()).toEqual([]);
  });

  test.each(['proftpd without restarts', 'nginx'])('a write to %s starts over', async (name) => {
    const { relay, direct, remote, leftovers } = await setUp(name);
    relay.after(DATA.length / 2, () => relay.reset(), 'up');
    await remote.write('f', new Blob([DATA]));
    expect(digest(await direct.read('f'))).toBe(digest(DATA));
    expect(await leftovers()).toEqual([]);
  });
});

describe('killed at 80 % of 256 MiB, a copy moves under 40 % of it again', () => {
  const SIZE = 256 * MiB;
  let original;
  beforeAll(() => {
    original = noise(SIZE);
    return () => (original = undefined);
  });

  test.each(UP)(
    'up to %s, and down from it',
    async (name) => {
      const { relay, direct, local, onDisk, urlOf, moved, leftovers } = await setUp(name);
      const [source, copy] = [join(local, 'source'), join(local, 'copy')];
      writeFileSync(source, original, { mode: 0o444 });
      for (const [from, to] of [
        [source, urlOf('f')],
        [urlOf('f'), copy],
      ]) {
        const args = ['cp', '--resume', from, to];
        // S3 and SFTP acknowledge what they get, which bounds the bytes under way.
        const directory = to === copy ? local : name.endsWith('ftpd') && onDisk;
        await (directory ? killOnceArrived(relay, 0.8 * SIZE, directory, ...args) : killAt(relay, 0.8 * SIZE, ...args));
        if (from === source) expect(await direct.exists('f')).toBe(false);
        const again = await moved(async () =>
          expect(await command(...args).ended).toMatchObject({ status: 0, stderr: '' }),
        );
        expect(again).toBeLessThan(0.4 * SIZE);
      }
      expect(readFileSync(copy).equals(original)).toBe(true);
      expect(await leftovers()).toEqual([]);
    },
    300_000,
  );

  test('down from HTTP', async () => {
    const { relay, direct, local, urlOf, moved, leftovers } = await setUp('nginx');
    await direct.write('f', original);
    const args = ['cp', '--resume', urlOf('f'), join(local, 'copy')];
    await killOnceArrived(relay, 0.8 * SIZE, local, ...args);
    const again = await moved(() => command(...args).ended);
    expect(again).toBeLessThan(0.4 * SIZE);
    expect(readFileSync(join(local, 'copy')).equals(original)).toBe(true);
    expect(await leftovers()).toEqual([]);
  }, 300_000);
});

describe.each(['sftp', 'vsftpd'])('a partial file on %s', (name) => {
  const LATER = new Date(Date.now() + 3_600_000);
  const DAMAGE = {
    'is damaged at its start': ({ partial }) => overwrite(partial, 10, Buffer.from('oops')),
    'has lost its end to zeros': ({ partial }) => overwrite(partial, MiB, Buffer.alloc(statSync(partial).size - MiB)),
    'is cut short': ({ partial }) => truncateSync(partial, 1000),
    'is longer than its source': ({ partial }) => truncateSync(partial, 20 * MiB),
    'was changed in one byte, later on': ({ partial }) => {
      overwrite(partial, 300_001, Buffer.from([DATA[300_001] ^ 1]));
      utimesSync(partial, LATER, LATER);
    },
  };

  async function interrupted() {
    const context = await setUp(name);
    const source = join(context.local, 'source');
    writeFileSync(source, DATA);
    const controller = new AbortController();
    const callOff = context.relay.after(12 * MiB, () => context.relay.stall(), 'up');
    const copying = context.files.copy(source, context.remote.locate('f'), { resume: true, signal: controller.signal });
    const sizes = () =>
      hiddenIn(context.onDisk).map((name) => statSync(join(context.onDisk, name), { throwIfNoEntry: false })?.size);
    await vi.waitUntil(() => existsSync(context.onDisk) && sizes().some((size) => size > 10 * MiB), 60_000);
    callOff();
    controller.abort();
    context.relay.reset();
    await fails(copying, 'ABORT_ERR');
    const finish = async (options?) => {
      await context.files.copy(source, context.remote.locate('f'), { resume: true, ...options });
      expect(digest(await context.direct.read('f'))).toBe(digest(readFileSync(source)));
      expect(await context.leftovers()).toEqual([]);
    };
    return { ...context, source, finish, state: stateIn(context.onDisk) };
  }

  test.each(Object.keys(DAMAGE))('that %s does no harm', async (damage) => {
    const { finish, state } = await interrupted();
    DAMAGE[damage](state);
    await finish();
  });

  test('with one wrong byte anywhere starts over under verify', async () => {
    const { finish, state } = await interrupted();
    overwrite(state.partial, 300_001, Buffer.from([DATA[300_001] ^ 1]));
    await finish({ verify: true });
  });

  test('with one wrong byte anywhere starts over in a move', async () => {
    const { files, source, direct, state } = await interrupted();
    overwrite(state.partial, 300_001, Buffer.from([DATA[300_001] ^ 1]));
    await files.move(source, direct.locate('f'), { resume: true });
    expect(digest(await direct.read('f'))).toBe(digest(DATA));
  });

  test('that was touched stays in doubt when its check is interrupted', async () => {
    const { files, source, remote, relay, finish, state } = await interrupted();
    overwrite(state.partial, 300_001, Buffer.from([DATA[300_001] ^ 1]));
    utimesSync(state.record, 1, 1);
    const controller = new AbortController();
    relay.after(MiB, () => controller.abort(), 'down');
    await fails(files.copy(source, remote.locate('f'), { resume: true, signal: controller.signal }), 'ABORT_ERR');
    await finish();
  });

  test('of a source that has changed is dropped', async () => {
    const { finish, source } = await interrupted();
    overwrite(source, 300_001, Buffer.from('changed'));
    await finish();
  });
});

test('the record holds no secret', async () => {
  const { files, direct, remote, local } = await setUp('proftpd');
  await direct.write('f', DATA);
  await interrupt(files, remote.locate('f'), join(local, 'copy'), MiB);
  const record = readFileSync(stateIn(local).record, 'utf8');
  expect(JSON.parse(record).urlfs).toBe(1);
  expect(record).not.toContain(servers.proftpd.password);
});

test.each(UP)('two runs at once to %s leave one whole file', async (name) => {
  const { relay, direct, local, urlOf } = await setUp(name);
  const source = join(local, 'source');
  writeFileSync(source, DATA);
  await killAt(relay, 12 * MiB, 'cp', '--resume', source, urlOf('f'));
  const outcomes = await Promise.all([1, 2].map(() => command('cp', '--resume', source, urlOf('f')).ended));
  expect(outcomes.map(({ status, stderr }) => status + stderr)).toEqual(['0', '0']);
  expect(digest(await direct.read('f'))).toBe(digest(DATA));
});

describe('on S3', () => {
  const sdk = () => {
    const { endpoint, credentials } = servers.s3;
    const client = new S3({ endpoint, credentials, region: 'us-east-1', requestChecksumCalculation: 'WHEN_REQUIRED' });
    onTestFinished(() => client.destroy());
    return client;
  };

  async function killed(...flags) {
    const context = await setUp('s3');
    const source = join(context.local, 'source');
    writeFileSync(source, DATA);
    await killAt(context.relay, 14 * MiB, 'cp', ...flags, source, context.urlOf('f'));
    const [client, Bucket, Key] = [sdk(), servers.s3.bucket, context.direct.locate('f').path.slice(1)];
    const uploads = async () => (await client.listMultipartUploads({ Bucket, Prefix: Key.slice(0, -1) })).Uploads ?? [];
    return { ...context, source, client, uploads, object: { Bucket, Key } };
  }

  test('a part that is not what the source has starts the upload over', async () => {
    const { files, remote, direct, source, client, uploads, object } = await killed('--resume');
    const { UploadId } = (await uploads()).find(({ Key }) => Key === object.Key);
    await client.uploadPart({ ...object, UploadId, PartNumber: 1, Body: noise(5 * MiB, 9) });
    await files.copy(source, remote.locate('f'), { resume: true });
    expect(digest(await direct.read('f'))).toBe(digest(DATA));
    expect(await uploads()).toEqual([]);
  });

  test('clean aborts an old upload of ours, and not that of another program', async () => {
    const { client, uploads, object, urlOf } = await killed();
    const { UploadId } = await client.createMultipartUpload(object);
    expect(await command('clean', urlOf('')).ended).toEqual({ status: 0, stdout: '', stderr: '' });
    expect((await command('clean', '--older-than=0', urlOf('')).ended).stdout).toMatch(/^removed upload f \(.*\)\n$/);
    expect((await uploads()).map((upload) => upload.UploadId)).toEqual([UploadId]);
  });
});
