// Wires the service together, and runs it until a signal arrives.
import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { container } from 'tsyringe';
import { registerRoots, rootToken } from 'urlfs/tsyringe';
import { createUploadServer, stop } from './server.js';
import { Uploads } from './uploads.js';

const UPLOADS = rootToken('uploads');
const host = process.env.HOST || '127.0.0.1';
const port = wholeNumber('PORT', 3000);
const maxBytes = wholeNumber('MAX_UPLOAD_BYTES', 100 * 2 ** 20);

registerRoots(container, [{ token: UPLOADS, env: 'UPLOADS_URL' }]);
container.register(Uploads, { useFactory: (scope) => new Uploads(scope.resolve(UPLOADS), maxBytes) });

const signalled = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
const server = createUploadServer(container.resolve(Uploads));
await once(server.listen(port, host), 'listening');
console.log(`Listening on ${host}, port ${(server.address() as AddressInfo).port}`);

await signalled;
const stopped = stop(server);
console.log('Stopping');
await stopped;
await container.dispose();

function wholeNumber(variable: string, fallback: number): number {
  const text = process.env[variable] ?? String(fallback);
  if (!/^\d+$/.test(text)) throw new Error(`${variable} must be a whole number`);
  return Number(text);
}
