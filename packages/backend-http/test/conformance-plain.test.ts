import { httpBackend } from '@urlfs/backend-http';
import { describeBackend } from '@urlfs/testing';
import { place, serverForAll } from './support.js';

const server = serverForAll({ webdav: false, tls: true });

await describeBackend('https: on plain nginx', {
  backend: httpBackend,
  root: () => server().url,
  // A plain server does not tell beforehand that it takes no PUT.
  options: () => ({ ...server().options, readOnly: true }),
  put: async (path, bytes) => place(server(), { [path]: bytes }),
});
