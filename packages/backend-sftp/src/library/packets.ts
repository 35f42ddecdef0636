import { randomFillSync } from 'node:crypto';
import type { Socket } from 'node:net';
import type { Client } from 'ssh2';
import { insideClient } from './internals.js';

/** A packet's length and that of its padding. The payload and the padding follow. */
const HEAD = 5;
const WORTH_REUSING = 16 * 1024;
const MOST_PACKETS = 128;

const entropy = Buffer.alloc(4096);
let entropyUsed = entropy.length;

/**
 * ssh2 allocates each packet that it sends, which comes to two fifths of an upload's CPU time. This has it fill the
 * longest ones again once the socket has let go of them. Call it after each key exchange, which brings a new cipher.
 */
export function reusePackets(client: Client, socket: Socket): void {
  const cipher = insideClient(client)._protocol._cipher;
  const allocate = cipher.allocPacket.bind(cipher);
  /** These all have one length, and so one head, which encryption writes over. */
  let packets: Buffer[] = [];
  let payloadLength = WORTH_REUSING;
  const head = Buffer.alloc(HEAD);
  let inUse = 0;

  cipher.allocPacket = (length) => {
    if (length > payloadLength) [payloadLength, packets, inUse] = [length, [], 0];
    // ssh2 writes each packet before it asks for the next.
    if (socket.writableLength === 0) inUse = 0;
    if (length < payloadLength || inUse === MOST_PACKETS) return allocate(length);
    const used = packets[inUse++];
    if (used) {
      used.set(head);
      fillRandomly(used, HEAD + length, head.readUInt8(HEAD - 1));
      return used;
    }
    const fresh = allocate(length);
    fresh.copy(head);
    packets.push(fresh);
    return fresh;
  };
}

/** A call to the generator costs the same for a few bytes as for a few thousand. */
function fillRandomly(target: Buffer, offset: number, length: number): void {
  if (entropyUsed + length > entropy.length) {
    randomFillSync(entropy);
    entropyUsed = 0;
  }
  entropyUsed += entropy.copy(target, offset, entropyUsed, entropyUsed + length);
}
