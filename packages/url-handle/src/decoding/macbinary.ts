import { ByteReader, type Chunks, malformed } from './byte-reader.js';
import { crc16 } from './crc.js';

const FORMAT = 'MacBinary';
const BLOCK = 128;
const LONGEST_NAME = 63;
/** Where the fields of the header are. */
const AT = { nameLength: 1, name: 2, dataLength: 83, resourceLength: 87, later: 101, extraLength: 120, crc: 124 };
const ALWAYS_ZERO = [0, 74, 82];

/** The data fork of a MacBinary I, II or III file. The format has a checksum only for its header, and only from II on. */
export async function* decodeMacBinary(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const reader = new ByteReader(chunks, FORMAT);
  try {
    const header = await reader.read(BLOCK);
    if (!isWellFormed(header)) throw malformed(FORMAT, 'has no valid header');
    if (!passesCheck(header)) throw malformed(FORMAT, 'fails the checksum of its header', 'EINTEGRITY');
    const [data, resources] = [header.readUInt32BE(AT.dataLength), header.readUInt32BE(AT.resourceLength)];
    const extra = header.readUInt16BE(AT.extraLength);
    await reader.skip(extra + paddingAfter(extra));
    yield* reader.take(data);
    // Some encoders do not pad the last fork.
    if (resources > 0) await reader.skip(paddingAfter(data) + resources);
    await reader.skip(Infinity);
  } finally {
    await reader.close();
  }
}

export function looksLikeMacBinary(start: Buffer): boolean {
  if (start.length < BLOCK || !isWellFormed(start) || !passesCheck(start)) return false;
  const name = start.subarray(AT.name, AT.name + start.readUInt8(AT.nameLength));
  return !name.includes(0) && start.readUInt32BE(AT.dataLength) + start.readUInt32BE(AT.resourceLength) > 0;
}

function isWellFormed(header: Buffer): boolean {
  const nameLength = header.readUInt8(AT.nameLength);
  return nameLength > 0 && nameLength <= LONGEST_NAME && ALWAYS_ZERO.every((at) => header[at] === 0);
}

/** MacBinary I leaves all the fields of the later versions zero. */
function passesCheck(header: Buffer): boolean {
  const first = header.subarray(AT.later, AT.crc + 2).every((byte) => byte === 0);
  return first || crc16(header.subarray(0, AT.crc)) === header.readUInt16BE(AT.crc);
}

function paddingAfter(length: number): number {
  return (BLOCK - (length % BLOCK)) % BLOCK;
}
