import { isUtf8 } from 'node:buffer';
import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Socket, TcpNetConnectOpts } from 'node:net';
import type { Readable } from 'node:stream';
import type { SecureContext } from 'node:tls';
import { type Call, StorageError } from '@urlfs/core';
import { hasCode, keepBytesOf, stopOf, wideSocket } from '@urlfs/core/internal';
import { bounded } from './reply-size.js';

/** The part of a call that one request needs. */
export type Deadline = Pick<Call, 'signal' | 'timeout' | 'watch'>;

export interface Message {
  readonly origin: { readonly protocol: string; readonly hostname: string; readonly port?: string | number };
  readonly method: string;
  /** Escaped, as is `search`, which has no question mark. */
  readonly path: string;
  readonly search: string;
  /** Their names are in lower case. */
  readonly headers: Record<string, string>;
  readonly blocks: readonly Buffer[];
}

export interface Reply {
  readonly statusCode: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Readable;
}

export interface RequestOptions {
  /** Absent in the requests that the SDK makes by itself, to get credentials. */
  readonly call?: Deadline;
  /** The user decides how long the reply holds its connection. */
  readonly download?: boolean;
}

/** Idle connections go before AWS would close them. */
const IDLE_TIME = 15_000;
const CREDENTIALS_TIMEOUT = 30_000;
/** The system's buffers hide the progress of an upload, so it gets one more timeout for each so many bytes sent. */
const BYTES_PER_EXTRA_TIMEOUT = 256 * 1024;
const MOST_EXTRA_TIMEOUTS = 2;
const BEYOND_ASCII = /[\x80-\uffff]/;

class WideReadingAgent extends http.Agent {
  override createConnection(options: http.ClientRequestArgs): Socket {
    return wideSocket(options as TcpNetConnectOpts);
  }
}

/** Carries all requests. Unlike the SDK's own handler, it shows core their progress, and never holds the process. */
export class Transport {
  readonly #options: https.AgentOptions;
  readonly #agents = new Map<string, http.Agent>();

  constructor(connections: number, secureContext: SecureContext | undefined) {
    this.#options = { keepAlive: true, maxSockets: connections, timeout: IDLE_TIME, secureContext };
  }

  send(message: Message, { call, download = false }: RequestOptions = {}): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const stop = call && stopOf(call);
      if (stop?.reason) throw cancelled();
      const agent = this.#agent(message.origin.protocol, download);
      const request = open(message, agent);
      const upload = { sent: 0, at: 0 };
      request.on('error', (error) => {
        if (!stop?.reason) dropIdle(agent);
        reject(error);
      });
      request.on('response', (body) => {
        if (agent instanceof WideReadingAgent) keepBytesOf(body);
        // Whoever reads the body learns of its failure from the stream's state.
        body.on('error', () => undefined);
        // A store that answers before it has the whole request wants no more of it.
        body.on('end', () => request.writableEnded || request.destroy());
        const { statusCode = 0 } = body;
        const isContents = download && statusCode < 300;
        resolve({ statusCode, headers: headersOf(body), body: isContents ? body : bounded(body) });
      });
      if (call && stop) {
        const stopListening = stop.listen((reason) => {
          if (hasCode(reason, 'ETIMEDOUT')) this.#agents.forEach(dropIdle);
          request.destroy();
          reject(cancelled());
        });
        request.on('close', stopListening);
        request.on('socket', (socket) => socket.unref());
        call.watch(() => (request.socket?.bytesRead ?? traffic(agent)) + upload.sent + draining(upload, call.timeout));
      } else {
        request.setTimeout(CREDENTIALS_TIMEOUT, () => request.destroy(new StorageError('ETIMEDOUT')));
      }
      transmit(request, message.blocks, upload);
    });
  }

  destroy(): void {
    for (const agent of this.#agents.values()) agent.destroy();
  }

  /** Downloads have connections of their own, so that unread streams cannot block the requests that would end them. */
  #agent(protocol: string, download: boolean): http.Agent {
    const key = `${protocol}${download}`;
    const Agent = protocol === 'https:' ? https.Agent : download ? WideReadingAgent : http.Agent;
    const agent = this.#agents.get(key) ?? new Agent(this.#options);
    this.#agents.set(key, agent);
    return agent;
  }
}

interface Upload {
  /** The bytes that the system has taken, and when it took the last. */
  sent: number;
  at: number;
}

function open({ origin, method, path, search, headers }: Message, agent: http.Agent): ClientRequest {
  // Node sends each character of a header as one byte, and recodes a Content-Disposition that follows the length.
  const { 'content-length': length, ...fields } = headers;
  for (const [name, value] of Object.entries(fields)) {
    if (BEYOND_ASCII.test(value)) fields[name] = Buffer.from(value).toString('latin1');
  }
  if (length !== undefined) fields['content-length'] = length;
  return (origin.protocol === 'https:' ? https : http).request({
    agent,
    host: origin.hostname.replace(/^\[(.*)\]$/, '$1'),
    port: origin.port,
    method,
    path: search ? `${path}?${search}` : path,
    headers: fields,
  });
}

function headersOf({ headers }: IncomingMessage): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const [name, value] of Object.entries(headers)) {
    const text = String(value);
    const bytes = BEYOND_ASCII.test(text) && Buffer.from(text, 'latin1');
    fields[name] = bytes && isUtf8(bytes) ? bytes.toString() : text;
  }
  return fields;
}

/** One block at a time, since a socket counts the bytes in its queue as written. */
function transmit(request: ClientRequest, blocks: readonly Buffer[], upload: Upload, index = 0): void {
  const block = blocks[index];
  if (!block) return void request.end();
  request.write(block, (error) => {
    if (error || request.destroyed) return;
    upload.sent += block.length;
    upload.at = performance.now();
    if (!request.writableEnded) transmit(request, blocks, upload, index + 1);
  });
  if (index === blocks.length - 1) request.end();
}

/** Changes for as long as the bytes sent may still be on their way. */
function draining({ sent, at }: Upload, timeout: number): number {
  return Math.min(performance.now() - at, timeout * Math.min(sent / BYTES_PER_EXTRA_TIMEOUT, MOST_EXTRA_TIMEOUTS));
}

/** A request may wait for a connection for as long as the connections work. */
function traffic(agent: http.Agent): number {
  const sockets = Object.values(agent.sockets).flat();
  return sockets.reduce((sum, socket) => sum + (socket ? socket.bytesRead + socket.bytesWritten : 0), 0);
}

/** What broke one connection has probably broken its idle neighbours, and the next attempt should not find out. */
function dropIdle(agent: http.Agent): void {
  for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
}

/** Not the signal's own reason, which the SDK would write on. */
function cancelled(): StorageError {
  return new StorageError('ABORT_ERR');
}
