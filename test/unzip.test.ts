import { execFile } from 'node:child_process';
import { closeSync, linkSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { crc32, deflateRawSync } from 'node:zlib';
import { MiB } from '#support';
import { startRelay } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { beforeAll, expect, test } from 'vitest';
import { useStores } from './stores.js';

const TEXT = 'The one member that is wanted.\n'.repeat(100);
const stores = useStores();

function littleEndian(layout, ...values) {
  return Buffer.concat(
    values.map((value, index) => {
      const field = Buffer.alloc(Number(layout[index]));
      field.writeUIntLE(value, 0, field.length);
      return field;
    }),
  );
}

/** An archive of 256 stored members of 4 MiB, which are holes in the file, and a deflated one in their midst. */
function writeArchive(path) {
  const filler = { method: 0, size: 4 * MiB, stored: 4 * MiB, crc: crc32(Buffer.alloc(4 * MiB)) };
  const data = deflateRawSync(TEXT);
  const members = Array.from({ length: 256 }, (_, index) => ({ ...filler, name: `filler/${index}` }));
  members.splice(128, 0, {
    name: 'wanted.txt',
    method: 8,
    size: TEXT.length,
    stored: data.length,
    crc: crc32(TEXT),
    data,
  });
  const file = openSync(path, 'w');
  const directory = [];
  let offset = 0;
  for (const { name, method, size, stored, crc, data = Buffer.alloc(0) } of members) {
    const common = littleEndian('2222244422', 20, 0, method, 0, 33, crc, stored, size, name.length, 0);
    const header = Buffer.concat([littleEndian('4', 0x04034b50), common, Buffer.from(name)]);
    writeSync(file, Buffer.concat([header, data]), 0, undefined, offset);
    directory.push(
      littleEndian('42', 0x02014b50, 20),
      common,
      littleEndian('22244', 0, 0, 0, 0, offset),
      Buffer.from(name),
    );
    offset += header.length + stored;
  }
  const index = Buffer.concat(directory);
  const end = littleEndian('42222442', 0x06054b50, 0, 0, members.length, members.length, index.length, offset, 0);
  writeSync(file, Buffer.concat([index, end]), 0, undefined, offset);
  closeSync(file);
}

beforeAll(async () => {
  const archive = join(stores.file.url, 'big.zip');
  writeArchive(archive);
  expect(statSync(archive).size).toBeGreaterThan(1024 * MiB);
  for (const kind of ['sftp', 'ftp', 'webdav']) linkSync(archive, join(stores[kind].directory, 'big.zip'));
  await using files = createFileManager();
  await files.copy(archive, files.at(stores.s3.url).locate('big.zip'));
});

async function unzip(url) {
  const archive = url.replace(/\/?(\?|$)/, '/big.zip$1');
  return (await promisify(execFile)(process.execPath, ['build/examples/unzip.js', archive, 'wanted.txt'])).stdout;
}

test.each(['s3', 'sftp', 'webdav'])('the example fetches under 2 MiB of a 1 GiB archive on %s', async (kind) => {
  const { url, port } = stores[kind];
  await using relay = await startRelay({ port });
  expect(await unzip(url.replace(new RegExp(`(:|%3A)${port}\\b`), `$1${relay.port}`))).toBe(TEXT);
  expect(relay.bytes.down).toBeGreaterThan(0);
  expect(relay.bytes.down).toBeLessThan(2 * MiB);
});

test('the example reads from the archive on ftp', async () => {
  expect(await unzip(stores.ftp.url)).toBe(TEXT);
});
