import { httpBackend } from '@urlfs/backend-http';
import { describeBackend } from '@urlfs/testing';
import { serverForAll } from './support.js';

const server = serverForAll({ server: 'nginx' });

await describeBackend('http: on nginx with WebDAV', {
  backend: httpBackend,
  root: () => server().url,
  refusedNames: /^\./,
});
