import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { createFileManager, type FileManager, type FileManagerOptions } from 'urlfs';
import { onTestFinished } from 'vitest';

export function manager(options?: FileManagerOptions): FileManager {
  const files = createFileManager(options);
  onTestFinished(() => files.close());
  return files;
}

/** A server on loopback that does what a test needs. It logs each request's method, target and body. */
export async function mock(handler: (request: IncomingMessage, response: ServerResponse, count: number) => unknown) {
  const log: string[] = [];
  const server = createServer(async (request, response) => {
    if (request.method === 'OPTIONS') return void response.end();
    log.push(`${request.method} ${request.url} ${await text(request)}`.trim());
    await handler(request, response, log.length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, log };
}

/** A promise that the test resolves. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

/** Events with each run of equal ones as one, since nothing promises how data is cut into chunks. */
export function runs(events: string[]): string[] {
  return events.filter((event, index) => event !== events[index - 1] || event !== 'data');
}
