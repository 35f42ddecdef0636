import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { digest, fails } from '#support';
import { StorageError } from '@urlfs/core';
import { DataReader, DataWriter } from '@urlfs/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { heldRoot, liveSocket, memoryRoot, trickle } from './support.js';

/** What fixtures/Records.java writes. */
const JAVA_VALUES = [
  ['Boolean', true, false],
  ['Int8', -128, -1, 0, 127],
  ['Uint8', 255],
  ['Int16', -32768, -2, 32767],
  ['Uint16', 65535],
  ['Int32', -(2 ** 31), -2, 0x01020304, 2 ** 31 - 1],
  ['Uint32', 2 ** 32 - 1],
  ['Int64', -(2n ** 63n), -1n, 9007199254740993n, 2n ** 63n - 1n],
  ['Uint64', 2n ** 64n - 1n],
  ['Float', 1.5, Math.fround(0.1), -0, NaN, 2 ** -149, 3.4028234663852886e38, Infinity, -Infinity],
  ['Double', Math.PI, -0, NaN, Number.MIN_VALUE, Number.MAX_VALUE, Infinity, -Infinity],
  ['UTF', '', 'A\0é😀', '\x7f\x80\u07ff\u0800\uffff', '\ud800', '\udc00x\ud800', '\ufeff'],
  ['UTF', 'a'.repeat(65535), '€'.repeat(21845)],
  ['Bytes', Buffer.of(0, 1, 255)],
].flatMap(([type, ...values]) => values.map((value) => [type, value]));
const JAVA_BYTES = gunzipSync(readFileSync(new URL('fixtures/records.bin.gz', import.meta.url)));

async function bytesOf(values, options) {
  const { handle, received } = liveSocket();
  const writer = new DataWriter(handle, options);
  await Promise.all([...values.map(([type, value]) => writer[`write${type}`](value)), writer.close()]);
  return received();
}

const readAs = (reader, [type, value]) => reader[`read${type}`](value.length);
const readerOf = (hex, options) => new DataReader(trickle(Buffer.from(hex, 'hex'), 1), options);

describe("Java's records", () => {
  it.each([
    ['UTF', 'A\u0000é😀', '000b41c080c3a9eda0bdedb880'],
    ['Int32', -2, 'fffffffe'],
    ['Float', 1.5, '3fc00000'],
    ['Int64', 9007199254740993n, '0020000000000001'],
  ])('spells the %s %s as OpenJDK does', async (type, value, hex) => {
    expect((await bytesOf([[type, value]])).toString('hex')).toBe(hex);
    expect(await readAs(readerOf(hex), [type, value])).toBe(value);
  });

  it('writes the bytes that DataOutputStream wrote', async () => {
    expect(digest(await bytesOf(JAVA_VALUES))).toBe(digest(JAVA_BYTES));
  });

  it.each([7, 1e6])(
    'reads what DataOutputStream wrote, in pieces of %i and without waiting in between',
    async (size) => {
      const reader = new DataReader(trickle(JAVA_BYTES, size));
      const values = await Promise.all(JAVA_VALUES.map((each) => readAs(reader, each)));
      expect(values).toEqual(JAVA_VALUES.map(([, value]) => value));
      expect(await reader.atEnd()).toBe(true);
    },
  );

  it('writes one NaN, whatever its bits were', async () => {
    const nan = Buffer.from('fff8000000000123', 'hex').readDoubleBE();
    expect(
      (
        await bytesOf([
          ['Float', nan],
          ['Double', nan],
        ])
      ).toString('hex'),
    ).toBe('7fc000007ff8000000000000');
  });

  it.each(['000180', '0001c3', '0002e282', '0002c341', '0004f09f9880'])('refuses the string %s', async (hex) => {
    expect((await fails(readerOf(hex).readUTF(), 'EILSEQ')).message).toContain('offset 0');
  });
});

describe("Apple's records", () => {
  const apple = { dialect: 'apple' };

  it('are little-endian, with plain UTF-8', async () => {
    const values = [
      ['Int32', -2],
      ['Float', 1.5],
      ['Int64', 258n],
      ['UTF', 'A\0é😀'],
    ];
    const hex = 'feffffff' + '0000c03f' + '0201000000000000' + '08004100c3a9f09f9880';
    expect((await bytesOf(values, apple)).toString('hex')).toBe(hex);
  });

  it('have no half of a surrogate pair', async () => {
    await fails(bytesOf([['UTF', '\ud800']], apple), 'EILSEQ');
    await fails(readerOf('0300eda080', apple).readUTF(), 'EILSEQ');
  });
});

describe('writing', () => {
  it.each([
    ['Int8', 128],
    ['Int8', -129],
    ['Uint8', -1],
    ['Uint8', 256],
    ['Int16', 32768],
    ['Uint16', 65536],
    ['Int32', 2 ** 31],
    ['Int32', 1.5],
    ['Int32', NaN],
    ['Int32', '1'],
    ['Int32', 1n],
    ['Uint32', 2 ** 32],
    ['Int64', 2n ** 63n],
    ['Int64', 2 ** 53],
    ['Int64', '1'],
    ['Uint64', -1n],
    ['Uint64', 2n ** 64n],
    ['Float', 1e39],
    ['Float', undefined],
    ['Double', '1'],
    ['Boolean', 1],
    ['UTF', null],
    ['Bytes', 'ab'],
  ])('refuses the %s %s, and writes nothing of it', async (type, value) => {
    const { handle, received } = liveSocket();
    const writer = new DataWriter(handle);
    await writer.writeUint8(1);
    expect(await fails(writer[`write${type}`](value), 'EINVAL')).toMatchObject({
      operation: `write${type}`,
      url: 'socket',
    });
    await writer.writeUint8(2);
    await writer.flush();
    expect([...received()]).toEqual([1, 2]);
  });

  it('refuses a string of 65,536 bytes', async () => {
    await fails(bytesOf([['UTF', `${'a'.repeat(65534)}\0`]]), 'EFBIG');
  });

  it('refuses what is no handle, a dialect that it lacks, a handle for reading, and use after close', async () => {
    expect(() => new DataWriter('file')).toThrow(/EINVAL.*files\.open/);
    expect(() => new DataReader(trickle(Buffer.alloc(0), 1), { dialect: 'c' })).toThrow(/EINVAL.*java or apple/);
    await fails(new DataWriter(trickle(Buffer.alloc(0), 1)).writeInt8(1), 'EBADF');
    const writer = new DataWriter(liveSocket().handle);
    await writer.close();
    await fails(writer.writeInt8(1), 'EBADF');
  });

  it('publishes on close, and not on abort', async () => {
    const root = heldRoot();
    for (const ending of ['close', 'abort']) {
      const writer = new DataWriter(await root.open(ending, 'w'));
      await writer.writeUTF('x');
      await writer[ending]();
    }
    expect([await root.exists('close'), await root.exists('abort')]).toEqual([true, false]);
  });

  it('writes nothing more once a write has failed, and says so on close', async () => {
    let writes = 0;
    const root = memoryRoot((store) => ({
      async open(...request) {
        const file = await store.open(...request);
        const write = (...all) => (++writes === 2 ? Promise.reject(new StorageError('ENOSPC')) : file.write(...all));
        return { write, size: (call) => file.size(call), close: (call) => file.close(call) };
      },
    }));
    const writer = new DataWriter(await root.open('f', 'w'));
    await writer.writeUint8(1).then(() => writer.flush());
    await fails(
      writer.writeUint8(2).then(() => writer.flush()),
      'ENOSPC',
    );
    await fails(writer.writeUint8(3), 'ENOSPC');
    await fails(writer.close(), 'ENOSPC');
    expect([...(await root.read('f'))]).toEqual([1]);
  });
});

describe('reading', () => {
  it('tells a clean end from one inside a value, and uses up nothing when it fails', async () => {
    const reader = readerOf('0005616263');
    expect((await fails(reader.readUTF(), 'EFORMAT')).message).toContain('after 5 of 7 bytes');
    await fails(reader.readDouble(), 'EFORMAT');
    await fails(reader.readBytes(-1), 'EINVAL');
    expect(await reader.readInt32()).toBe(0x00056162);
    expect(await reader.atEnd()).toBe(false);
    expect(await reader.readUint8()).toBe(0x63);
    expect(await reader.atEnd()).toBe(true);
    await fails(reader.readInt32(), 'EOF');
    await fails(reader.readUTF(), 'EOF');
    expect(await reader.readBytes(0)).toHaveLength(0);
  });

  it('mixes with direct use of the handle', async () => {
    const root = memoryRoot();
    await root.write('f', Buffer.of(0, 1, 0, 2, 0, 3, 0, 4));
    const handle = await root.open('f', 'r+');
    const reader = new DataReader(handle);
    expect([await reader.readInt16(), handle.offset, [...(await handle.read(2))]]).toEqual([1, 2, [0, 2]]);
    await handle.writeAt(4, Buffer.of(0, 9));
    expect(await reader.readInt16()).toBe(9);
    await handle.seek(0);
    expect(await reader.readInt16()).toBe(1);
  });

  it('needs a handful of requests for a million integers', async () => {
    let requests = 0;
    const root = memoryRoot((store) => ({ open: undefined, read: (...all) => (requests++, store.read(...all)) }));
    const writer = new DataWriter(await root.open('f', 'w'));
    for (let value = 0; value < 1e6; value++) await writer.writeInt32(value);
    await writer.close();
    await using reader = new DataReader(await root.open('f'));
    let right = 0;
    for (let value = 0; value < 1e6; value++) if ((await reader.readInt32()) === value) right++;
    expect(right).toBe(1e6);
    expect(requests).toBeLessThanOrEqual(5);
  });
});

describe.each(['java', 'apple'])('any values in the dialect %s', (dialect) => {
  const range = (min, max) => fc.integer({ min, max });
  const units = fc.array(range(0, 0xffff)).map((all) => String.fromCharCode(...all));
  const value = fc.oneof(
    ...Object.entries({
      Boolean: fc.boolean(),
      Int8: range(-128, 127),
      Uint8: range(0, 255),
      Int16: range(-32768, 32767),
      Uint16: range(0, 65535),
      Int32: fc.integer(),
      Uint32: range(0, 2 ** 32 - 1),
      Int64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      Uint64: fc.bigInt(0n, 2n ** 64n - 1n),
      Float: fc.float(),
      Double: fc.double(),
      UTF: dialect === 'java' ? units : fc.string({ unit: 'binary' }),
      Bytes: fc.uint8Array({ minLength: 1, maxLength: 2000, size: 'max' }).map((bytes) => Buffer.from(bytes)),
    }).map(([type, values]) => fc.tuple(fc.constant(type), values)),
  );
  const values = fc.array(value, { minLength: 1, maxLength: 20 });
  const check = (...all) => fc.assert(fc.asyncProperty(...all), { seed: 4, numRuns: 150 });

  it('come back as they were', () =>
    check(values, range(1, 300), async (list, size) => {
      const reader = new DataReader(trickle(await bytesOf(list, { dialect }), size), { dialect });
      for (const each of list) expect(await readAs(reader, each)).toEqual(each[1]);
      expect(await reader.atEnd()).toBe(true);
    }));

  it('come back up to a cut, which is reported', () =>
    check(values, fc.nat(), async (list, where) => {
      const bytes = await bytesOf(list, { dialect });
      const handle = trickle(bytes.subarray(0, where % bytes.length), 50);
      const reader = new DataReader(handle, { dialect });
      const all = async () => {
        for (const each of list) expect(await readAs(reader, each)).toEqual(each[1]);
      };
      const error = await all().catch((failure) => failure);
      expect(error?.code).toBe(handle.offset === where % bytes.length ? 'EOF' : 'EFORMAT');
    }));

  it('give a value or a named error when a byte is damaged', () =>
    check(values, fc.nat(), range(1, 255), async (list, where, bits) => {
      const bytes = await bytesOf(list, { dialect });
      bytes[where % bytes.length] ^= bits;
      const reader = new DataReader(trickle(bytes, 50), { dialect });
      for (const each of list) {
        const outcome = await readAs(reader, each).then(
          (read) => typeof read,
          (error) => error.code,
        );
        expect([typeof each[1], 'EOF', 'EFORMAT', 'EILSEQ']).toContain(outcome);
      }
    }));
});

it('flushes in its place among direct calls on the handle', async () => {
  const root = memoryRoot();
  const handle = await root.open('f', 'w');
  const writer = new DataWriter(handle);
  await Promise.all([writer.writeInt8(1), writer.flush(), handle.write(Buffer.of(2)), handle.close()]);
  expect([...(await root.read('f'))]).toEqual([1, 2]);
});
