import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { httpBackend } from '@urlfs/backend-http';
import { localBackend } from '@urlfs/backend-local';
import { FileManager, type FileManagerOptions } from '@urlfs/core';
import { type HttpServer, type HttpServerOptions, startHttp } from '@urlfs/testing';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/** A real server for all tests of the enclosing file or group. */
export function serverForAll(options?: HttpServerOptions): () => HttpServer {
  let server: HttpServer | undefined;
  beforeAll(async () => void (server = await startHttp(options)));
  afterAll(() => server?.stop());
  return () => server!;
}

/** A manager that closes when the test ends. */
export function manager(options?: FileManagerOptions): FileManager {
  const files = new FileManager({ backends: [localBackend(), httpBackend()], ...options });
  onTestFinished(() => files.close());
  return files;
}

/** Puts files on the server's disk, in directories that the server's account may change. */
export function place({ directory }: HttpServer, files: Record<string, string | Uint8Array>): void {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    for (let above = dirname(path); above !== '.'; above = dirname(above)) chmodSync(join(directory, above), 0o777);
    writeFileSync(join(directory, path), contents);
  }
}

/** Every path below a directory on the server's disk, including those that no listing shows. */
export function onDisk({ directory }: HttpServer, path: string): string[] {
  return readdirSync(join(directory, path), { recursive: true, encoding: 'utf8' }).sort();
}

export interface Mock {
  readonly url: string;
  readonly port: number;
  readonly requests: IncomingMessage[];
  /** The method and target of each request so far. */
  log(): string[];
}

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

/** A server on loopback for what no real one will do. It ends with the test. */
export async function mock(handler: Handler): Promise<Mock> {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    // A handler that reads a request which the client abandons has nobody to answer.
    Promise.resolve(handler(request, response)).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  const log = () => requests.map(({ method, url }) => `${method} ${url}`);
  return { url: `http://127.0.0.1:${port}`, port, requests, log };
}

/** A mock that claims WebDAV, and leaves all but OPTIONS to the handler. */
export function webDavMock(handler: Handler): Promise<Mock> {
  return mock((request, response) =>
    request.method === 'OPTIONS' ? response.writeHead(200, { dav: '1' }).end() : handler(request, response),
  );
}

export function multistatus(...responses: string[]): string {
  return `<?xml version="1.0"?><multistatus xmlns="DAV:">${responses.join('')}</multistatus>`;
}

/** Describes a directory if the href ends in a slash, and otherwise a file of one byte. */
export function member(href: string): string {
  const properties = href.endsWith('/')
    ? '<resourcetype><collection/></resourcetype>'
    : '<resourcetype/><getcontentlength>1</getcontentlength><getetag>"1"</getetag>';
  return `<response><href>${href}</href><propstat><prop>${properties}</prop><status>HTTP/1.1 200 OK</status></propstat></response>`;
}

export function failure(href: string, status: number): string {
  return `<response><href>${href}</href><status>HTTP/1.1 ${status} No</status></response>`;
}
