// The requests that carry a file's bytes. ssh2's own allocate for each, and collecting that costs more than the cipher.
import type { SFTPWrapper } from 'ssh2';
import type { Spares } from '../spares.js';
import { type Allocate, type ChannelInternals, insideChannel, type Reply } from './internals.js';

export type { Allocate };

interface Place {
  readonly handle: Buffer;
  readonly position: number;
}

const READ = 5;
const WRITE = 6;
const EOF = 1;
const NOTHING = Buffer.alloc(0);

/** The reply is what `allocate` gave, filled. At the end of the file it is empty. */
export function sendRead(
  channel: SFTPWrapper,
  place: Place,
  longest: number,
  allocate: Allocate,
  reply: Reply<Buffer>,
): void {
  const inside = insideChannel(channel);
  let given: Buffer | undefined;
  const cb: Reply<Buffer> = (error, bytes = NOTHING) => {
    if (error && !('code' in error && error.code === EOF)) reply(error);
    else if (bytes.length === 0 || bytes === given) reply(undefined, bytes);
    else reply(new Error('the reply to a read has the wrong length'));
  };
  const id = nextId(inside);
  inside._requests[id] = { cb, longest, allocate: (length) => (given = allocate(length)) };
  sendOrQueue(inside, headOf(READ, id, place, longest));
}

/** Is done with `bytes` when it returns. Only what has to wait for the server's window is copied. */
export function sendWrite(channel: SFTPWrapper, place: Place, bytes: Buffer, spares: Spares, reply: Reply): void {
  const inside = insideChannel(channel);
  const id = nextId(inside);
  const head = headOf(WRITE, id, place, bytes.length);
  const joined = head.length + bytes.length <= inside.outgoing.packetSize;
  sendOrQueue(inside, joined ? Buffer.concat([head, bytes]) : head);
  const rest = joined ? NOTHING : sendWhatFits(inside, bytes);
  const kept = rest.length > 0 ? spares.take(rest.length) : undefined;
  if (kept) {
    kept.set(rest);
    sendOrQueue(inside, kept);
  }
  inside._requests[id] = {
    cb(error) {
      // A server may refuse a write before it has all of it.
      if (kept && !error) spares.give(kept);
      reply(error);
    },
  };
}

export function copyData(channel: SFTPWrapper, ...request: Parameters<ChannelInternals['ext_copy_data']>): void {
  insideChannel(channel).ext_copy_data(...request);
}

function nextId(channel: ChannelInternals): number {
  return (channel._writeReqid = (channel._writeReqid + 1) >>> 0);
}

function headOf(type: number, id: number, { handle, position }: Place, length: number): Buffer {
  const head = Buffer.allocUnsafe(25 + handle.length);
  let at = head.writeUInt32BE(head.length - 4 + (type === WRITE ? length : 0));
  at = head.writeUInt8(type, at);
  at = head.writeUInt32BE(id, at);
  at = head.writeUInt32BE(handle.length, at);
  at += handle.copy(head, at);
  at = head.writeBigUInt64BE(BigInt(position), at);
  head.writeUInt32BE(length, at);
  return head;
}

/** The queue is the one that ssh2's requests wait in, so all keep their order. It is empty while the window is open. */
function sendOrQueue(channel: ChannelInternals, bytes: Buffer): void {
  const rest = sendWhatFits(channel, bytes);
  if (rest.length === 0) return;
  channel._buffer.push(rest);
  channel._waitWindow = true;
  channel._chunkcb = () => channel._buffer.splice(0).forEach((queued) => sendOrQueue(channel, queued));
}

/** Gives the rest. */
function sendWhatFits({ outgoing, _protocol }: ChannelInternals, bytes: Buffer): Buffer {
  let sent = 0;
  while (sent < bytes.length && outgoing.window > 0 && outgoing.state === 'open') {
    const part = bytes.subarray(sent, sent + Math.min(outgoing.window, Math.max(outgoing.packetSize, 1)));
    outgoing.window -= part.length;
    sent += part.length;
    _protocol.channelData(outgoing.id, part);
  }
  return bytes.subarray(sent);
}
