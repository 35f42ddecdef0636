import { httpBackend } from '@urlfs/backend-http';
import { startHttp } from '@urlfs/testing';
import { describeInContainer } from './support.js';

await describeInContainer('nginx', httpBackend, () => startHttp(), /^\./);
