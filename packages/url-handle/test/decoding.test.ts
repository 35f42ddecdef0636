import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { clientProgram, collect, digest, fails, inChunks, MiB, noise, scratch } from '#support';
import { StorageError } from '@urlfs/core';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { decodeBinHex } from '../src/decoding/binhex.js';
import { crc16 } from '../src/decoding/crc.js';
import { decodeGzip } from '../src/decoding/gzip.js';
import { decodeLayers } from '../src/decoding/layers.js';
import { decodeMacBinary } from '../src/decoding/macbinary.js';

type Decoder = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** Has what the run-length code finds hard: its own mark, alone and in runs, and runs longer than one count. */
const SAMPLE = Buffer.concat([
  noise(300),
  Buffer.from([0x90, 0, 0x90, 0x90, 1]),
  Buffer.alloc(700, 0x90),
  Buffer.alloc(600, 7),
]);
const RESOURCES = noise(200, 1);

let macstream: Awaited<ReturnType<typeof clientProgram>>;
let binhex: typeof macstream;
beforeAll(async () => {
  macstream = await clientProgram('macutils', '/usr/bin/macstream');
  binhex = await clientProgram('macutils', '/usr/bin/binhex');
});

/** What macutils makes of a file with these forks. */
async function encoded(data: Buffer, resources = Buffer.alloc(0)) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'f.data'), data);
  writeFileSync(join(cwd, 'f.rsrc'), resources);
  const info = (await macstream(['-d', 'f.data'], { cwd })).subarray(0, 128);
  info.writeUInt32BE(resources.length, 87);
  // Fixed dates, so that a seed always gives the same bytes.
  info.fill(0xb0, 91, 99);
  writeFileSync(join(cwd, 'f.info'), info);
  return { macBinary: await macstream(['f.info'], { cwd }), binHex: await binhex(['f.info'], { cwd }) };
}

/** Macutils writes only MacBinary I. This adds the version, a secondary header and the checksum of II. */
function asMacBinaryII(first: Buffer, extra = 0): Buffer {
  const header = Buffer.from(first.subarray(0, 128)).fill(129, 122, 124);
  header.writeUInt16BE(extra, 120);
  header.writeUInt16BE(crc16(header.subarray(0, 124)), 124);
  return Buffer.concat([header, Buffer.alloc(Math.ceil(extra / 128) * 128, 1), first.subarray(128)]);
}

async function decode(decoder: Decoder, bytes: Uint8Array, chunkSize = 1000): Promise<Buffer> {
  return Buffer.concat(await collect(decoder(inChunks(bytes, chunkSize))));
}

const everything =
  (maxDecodedSize?: number): Decoder =>
  (chunks) =>
    decodeLayers(chunks, {
      layers: [],
      shouldDecode: async () => true,
      settled: async () => undefined,
      maxDecodedSize,
    });

test('the checksum has the check value of CRC-16/XMODEM', () => {
  expect(crc16(Buffer.from('123456789'))).toBe(0x31c3);
});

test.for([
  ['no data', Buffer.alloc(0), RESOURCES],
  ['one block', noise(128), undefined],
  ['runs and marks', SAMPLE, RESOURCES],
  ['a long run', Buffer.alloc(200_000), undefined],
] as const)('gives the data fork of what macutils encodes: %s', async ([, data, resources]) => {
  const { macBinary, binHex } = await encoded(data, resources);
  expect(macBinary.length).toBeGreaterThanOrEqual(128 + data.length + (resources?.length ?? 0));
  for (const size of [data.length > 10_000 ? 77 : 1, MiB]) {
    expect(digest(await decode(decodeBinHex, binHex, size))).toBe(digest(data));
    for (const bytes of [macBinary, asMacBinaryII(macBinary), asMacBinaryII(macBinary, 130)])
      expect(digest(await decode(decodeMacBinary, bytes, size))).toBe(digest(data));
  }
});

test('reads BinHex below mail headers, with the line ends of any system', async () => {
  const text = `Subject: a file\n:-) for you\n\n${(await encoded(SAMPLE)).binHex}\n-- \nregards`;
  for (const end of ['\r', '\r\n'])
    expect(await decode(decodeBinHex, Buffer.from(text.replaceAll('\n', end)))).toEqual(SAMPLE);
});

test('verifies the checksums', async () => {
  const { macBinary, binHex } = await encoded(noise(300), RESOURCES);
  const start = binHex.indexOf('\n:') + 2;
  for (const [offset, part] of [
    [5, 'header'],
    [100, 'data fork'],
    [600, 'resource fork'],
  ] as const) {
    const damaged = Buffer.from(binHex).fill(
      binHex[start + offset] === 0x41 ? 'B' : 'A',
      start + offset,
      start + offset + 1,
    );
    expect((await fails(decode(decodeBinHex, damaged), 'EINTEGRITY')).message).toContain(part);
  }
  await fails(decode(decodeMacBinary, asMacBinaryII(macBinary).fill(1, 86, 87)), 'EINTEGRITY');
  const gzip = gzipSync(SAMPLE);
  await fails(decode(decodeGzip, gzip.fill(0, gzip.length - 8, gzip.length - 4)), 'EINTEGRITY');
});

test.for([1, 1000])(
  'gzip takes several members and zero padding, and drops nothing else (chunks of %i)',
  async (size) => {
    const [a, b, zeros] = [gzipSync('a'), gzipSync('b'), Buffer.alloc(3000)];
    expect(String(await decode(decodeGzip, Buffer.concat([a, b, zeros]), size))).toBe('ab');
    for (const parts of [[], [a, Buffer.from('junk')], [a, zeros, b]])
      await fails(decode(decodeGzip, Buffer.concat(parts), size), 'EFORMAT');
  },
);

test('a source that fails after the encoded data fails the decoding', async () => {
  const { macBinary, binHex } = await encoded(SAMPLE);
  for (const bytes of [macBinary, binHex, Buffer.concat([gzipSync(SAMPLE), Buffer.alloc(100_000)])]) {
    async function* source() {
      yield* inChunks(bytes, 1000);
      throw new StorageError('ECHANGED');
    }
    await fails(collect(everything()(source())), 'ECHANGED');
  }
});

test('limits the expansion and the depth', async () => {
  expect((await decode(everything(MiB), gzipSync(Buffer.alloc(MiB)))).length).toBe(MiB);
  await fails(decode(everything(MiB), gzipSync(Buffer.alloc(MiB + 1))), 'EFBIG');
  const bomb = gzipSync(Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(10 * MiB)))));
  let size = 0;
  await fails(
    (async () => {
      for await (const chunk of everything()(inChunks(bomb, 1000))) size += chunk.length;
    })(),
    'EFBIG',
  );
  expect(size).toBeLessThanOrEqual(256 * MiB);
  await fails(
    decode(
      everything(),
      Array.from({ length: 9 }).reduce<Buffer>((inner) => gzipSync(inner), SAMPLE),
    ),
    'EFBIG',
  );
});

describe('damaged input', () => {
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(140), fc.nat(3000)), fc.nat(2), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const damage = (bytes: Buffer, [at, removed, added]: [number, number, Uint8Array]) =>
    Buffer.concat([bytes.subarray(0, at % bytes.length), added, bytes.subarray((at % bytes.length) + removed)]);
  const samples = async () => {
    const { macBinary, binHex } = await encoded(SAMPLE, RESOURCES);
    return {
      gzip: [decodeGzip, gzipSync(SAMPLE)],
      BinHex: [decodeBinHex, binHex],
      MacBinary: [decodeMacBinary, asMacBinaryII(macBinary)],
      nested: [everything(), gzipSync(binHex)],
    } as const;
  };

  test.for(['gzip', 'BinHex', 'MacBinary', 'nested'] as const)(
    'to %s gives a clear error or a sound result',
    async (name) => {
      const [decoder, whole] = (await samples())[name];
      let refused = 0;
      const property = fc.asyncProperty(edits, fc.integer({ min: 20, max: 2000 }), async (changes, size) => {
        const damaged = changes.reduce(damage, whole);
        const outcome = await decode(decoder, damaged, size).catch((error: unknown) => error as Error);
        if (outcome instanceof Error) {
          refused++;
          expect(outcome).toBeInstanceOf(StorageError);
          expect(outcome.message).toMatch(/^(EFORMAT|EINTEGRITY): (download: )?the \w+ data /);
        } else if (name === 'MacBinary')
          expect(outcome.length).toBe(SAMPLE.length); // Its forks have no checksum.
        else expect(name === 'nested' ? [SAMPLE, damaged] : [SAMPLE]).toContainEqual(outcome);
      });
      await fc.assert(property, { seed: 6, numRuns: 400 });
      expect(refused).toBeGreaterThan(100);
    },
  );

  test.for(['gzip', 'BinHex', 'MacBinary'] as const)('that is %s cut short is refused', async (name) => {
    const [decoder, whole] = (await samples())[name];
    const needed = { gzip: whole.length, BinHex: whole.lastIndexOf(':') + 1, MacBinary: whole.length - 56 }[name];
    for (let length = needed - 1; length >= 0; length -= 7)
      await fails(decode(decoder, whole.subarray(0, length)), 'EFORMAT');
  });
});
