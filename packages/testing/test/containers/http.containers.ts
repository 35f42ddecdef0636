import { httpBackend } from '@urlfs/backend-http';
import { startHttp } from '@urlfs/testing';
import { describeInContainer } from './support.js';

await describeInContainer('apache2', httpBackend, () => startHttp({ server: 'apache' }));
