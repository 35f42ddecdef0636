import { s3Backend } from '@urlfs/backend-s3';
import { startS3 } from '@urlfs/testing';
import { describeInContainer } from './support.js';

await describeInContainer('radosgw', s3Backend, () => startS3());
