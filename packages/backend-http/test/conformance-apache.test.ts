import { httpBackend } from '@urlfs/backend-http';
import { describeBackend } from '@urlfs/testing';
import { serverForAll } from './support.js';

const server = serverForAll({ server: 'apache', authentication: 'digest' });

await describeBackend('http: on Apache with WebDAV and Digest', { backend: httpBackend, root: () => server().url });
